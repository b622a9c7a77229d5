"""Rosters, and giving their students variants."""

MESSAGES = {
    "namesakes": (
        "namesakes are told apart by their addresses: {names}.",
        "полные тёзки различаются по адресу почты: {names}.",
        "повних тезок розрізнено за адресою пошти: {names}.",
    ),
    "no-group": (
        "these have no group, though the others have one: {names}. Moodle lists teachers too: "
        "delete the row of anyone who is not a student.",
        "группа указана у всех, кроме: {names}. Moodle включает в список и преподавателей: "
        "удалите строки тех, кто не учится в группе.",
        "групу вказано в усіх, крім: {names}. Moodle додає до списку й викладачів: "
        "видаліть рядки тих, хто не навчається в групі.",
    ),
    "unknown-variant": (
        "“{name}” is given variant “{variant}”, which {method} does not have. Choose from {known}, "
        "or name the table of variants with --file.",
        "студенту «{name}» назначен вариант «{variant}», которого нет в задании {method}. "
        "Выберите из {known} или укажите таблицу вариантов в --file.",
        "студентові «{name}» призначено варіант «{variant}», якого немає в завданні {method}. "
        "Виберіть із {known} або вкажіть таблицю варіантів у --file.",
    ),
}
