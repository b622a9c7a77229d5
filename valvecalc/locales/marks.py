"""A group's marks: why a work is held, the teacher's decisions, and the mark sheet."""

MESSAGES = {
    "uploader": (
        "The file {file} bears another student’s name: {name}.",
        "В файле {file} указан другой студент: {name}.",
        "У файлі {file} вказано іншого студента: {name}.",
    ),
    "given-to": (
        "The work is for variant {variant}, which was given to “{owner}”.",
        "Работа выполнена по варианту {variant}, а он выдан студенту «{owner}».",
        "Роботу виконано за варіантом {variant}, а його видано студентові «{owner}».",
    ),
    "only-decided": (
        "only your decisions name these students, so check the spelling: {names}.",
        "эти студенты есть только в ваших решениях, проверьте написание: {names}.",
        "ці студенти є лише у ваших рішеннях, перевірте написання: {names}.",
    ),
    "wrong-variant": (
        "The work is for variant {variant}, and the list gives this student variant {due}.",
        "Работа выполнена по варианту {variant}, а по списку у студента вариант {due}.",
        "Роботу виконано за варіантом {variant}, а за списком у студента варіант {due}.",
    ),
    "line-of": ("{file}, line {line}", "{file}, строка {line}", "{file}, рядок {line}"),
    "in-words": (
        "Answered in words: {answers}.",
        "Ответ дан словами: {answers}.",
        "Відповідь дано словами: {answers}.",
    ),
    "answer": ("{label} “{text}”", "{label} – «{text}»", "{label} – «{text}»"),
    "unread-size": (
        "A size could not be read: {answers}.",
        "Не удалось прочитать размер: {answers}.",
        "Не вдалося прочитати розмір: {answers}.",
    ),
    "formula": (
        "A formula could not be worked out: {labels}.",
        "Не удалось вычислить формулу: {labels}.",
        "Не вдалося обчислити формулу: {labels}.",
    ),
    "unread": (
        "Handed in, and not read: {files}.",
        "Сдано, но не прочитано: {files}.",
        "Здано, але не прочитано: {files}.",
    ),
    "fewer-questions": (
        "The table lacks {lacking} of the {usual} questions that most of the group’s works have.",
        "В таблице нет части вопросов, которые есть в большинстве работ группы: {lacking} из {usual}.",
        "У таблиці немає частини запитань, що є в більшості робіт групи: {lacking} із {usual}.",
    ),
    "no-table": (
        "this is no table, so a person must read it.",
        "это не таблица, файл нужно просмотреть самому.",
        "це не таблиця, файл треба переглянути самому.",
    ),
    "no-results-table": (
        "the document has no table of answers, so a person must read it.",
        "в документе нет таблицы с ответами, его нужно просмотреть самому.",
        "у документі немає таблиці з відповідями, його треба переглянути самому.",
    ),
    "spare-paper": (
        "the student’s sheet of answers is marked, and not this document.",
        "оценён бланк ответов студента, а не этот документ.",
        "оцінено бланк відповідей студента, а не цей документ.",
    ),
    "bad-zip": (
        "the zip is damaged. Download it again, or unpack it and give the folder.",
        "архив повреждён. Скачайте его заново или распакуйте и укажите папку.",
        "архів пошкоджено. Завантажте його знову або розпакуйте та вкажіть теку.",
    ),
    "is-marks": (
        "this is a list of marks, and is not marked. If it holds your decisions, give it with --decisions.",
        "это список оценок, он не оценивается. Если в нём ваши решения, укажите его в --decisions.",
        "це список оцінок, він не оцінюється. Якщо в ньому ваші рішення, вкажіть його в --decisions.",
    ),
    "answered-by-one": (
        "only {name} answered {method}, so the others’ totals leave it out. If all owe it, give --counted.",
        "задание {method} есть только у одного студента ({name}), в итог остальных оно не входит. Если оно обязательно для всех, задайте --counted.",
        "завдання {method} є лише в одного студента ({name}), до підсумку решти воно не входить. Якщо воно обов’язкове для всіх, задайте --counted.",
    ),
    "not-counted": (
        "these assignments are not in --counted, so their works are left out: {methods}.",
        "этих заданий нет в --counted, работы по ним пропущены: {methods}.",
        "цих завдань немає в --counted, роботи з них пропущено: {methods}.",
    ),
    "in-cell": ("cell {cell}: {cause}", "ячейка {cell}: {cause}", "клітинка {cell}: {cause}"),
    "bad-mark": (
        "“{text}” is no mark. Type 2, 3, 4 or 5, or leave the cell empty. Words go in the comment.",
        "«{text}» — не оценка. Впишите 2, 3, 4 или 5 либо оставьте ячейку пустой. Пояснения пишите в комментарии.",
        "«{text}» — не оцінка. Впишіть 2, 3, 4 або 5 чи залиште клітинку порожньою. Пояснення пишіть у коментарі.",
    ),
    "not-text": (
        "it holds a date, or a formula with no value. Give the cell the format Text, and type it again.",
        "в ней дата или формула без значения. Задайте ячейке текстовый формат и введите заново.",
        "у ній дата або формула без значення. Задайте клітинці текстовий формат і введіть заново.",
    ),
    "whose": (
        "the row has a mark or a comment, and no student. Type the name.",
        "в строке есть оценка или комментарий, но не указан студент. Впишите имя.",
        "у рядку є оцінка або коментар, але не вказано студента. Впишіть ім’я.",
    ),
    "wrong-column": (
        "this column shows the last result. Move your mark to the column “Mark”, and empty this cell.",
        "в этом столбце показан прежний результат. Перенесите оценку в столбец «Оценка», а эту ячейку очистите.",
        "у цьому стовпці показано попередній результат. Перенесіть оцінку до стовпця «Оцінка», а цю клітинку очистьте.",
    ),
    "name-in-parts": (
        "the name is in several columns. Put it in one, headed “student”.",
        "имя разнесено по нескольким столбцам. Запишите его в одном столбце «Студент».",
        "ім’я рознесено по кількох стовпцях. Запишіть його в одному стовпці «Студент».",
    ),
    "two-marks": (
        "{name} has another mark for the same work in {file}, line {line}. Leave one of them.",
        "{name}: за ту же работу стоит другая оценка ({file}, строка {line}). Оставьте одну.",
        "{name}: за ту саму роботу стоїть інша оцінка ({file}, рядок {line}). Залиште одну.",
    ),
    "no-decisions": (
        "no table of decisions was found. It needs the columns student and mark, and may have method and comment.",
        "таблица решений не найдена. Нужны столбцы «Студент» и «Оценка»; можно добавить «Задание» и «Комментарий».",
        "таблицю рішень не знайдено. Потрібні стовпці «Студент» і «Оцінка»; можна додати «Завдання» та «Коментар».",
    ),
    "unapplied": (
        "a decision is not applied, since it fits no one student or assignment: {whose}. Check the spelling.",
        "решение не учтено, так как не найден студент или задание либо имя неоднозначно: {whose}. Проверьте написание.",
        "рішення не враховано, бо не знайдено студента чи завдання або ім’я неоднозначне: {whose}. Перевірте написання.",
    ),
    "decisions-help": (
        "Your own marks and comments: the workbook of marks, or a table of student, method, mark, comment",
        "Ваши оценки и комментарии: книга оценок или таблица «Студент, Задание, Оценка, Комментарий»",
        "Ваші оцінки та коментарі: книга оцінок або таблиця «Студент, Завдання, Оцінка, Коментар»",
    ),
    "counted-help": (
        "The assignments that make up a total, such as 1-4; by default, those that were answered",
        "Задания, из которых складывается итог, например 1-4; по умолчанию те, что сданы",
        "Завдання, з яких складається підсумок, наприклад 1-4; типово ті, що здано",
    ),
    "mark-sheet-help": (
        "Also write a mark sheet to sign, such as sheet.docx",
        "Записать ещё и ведомость на подпись, например ведомость.docx",
        "Записати ще й відомість на підпис, наприклад відомість.docx",
    ),
    "gradebook-help": (
        "Also write a CSV for Moodle’s gradebook",
        "Записать ещё и CSV для журнала оценок Moodle",
        "Записати ще й CSV для журналу оцінок Moodle",
    ),
    "how-to-decide": (
        "Works that wait for your mark: {count}. Type it on the sheet “Decisions” of {file}, and run the command again.",
        "Работ, которые ждут вашей оценки: {count}. Впишите её на листе «Решения» в {file} и повторите команду.",
        "Робіт, що чекають на вашу оцінку: {count}. Впишіть її на аркуші «Рішення» у {file} і повторіть команду.",
    ),
    "decisions": ("Decisions", "Решения", "Рішення"),
    "total": ("Total", "Итог", "Підсумок"),
    "standing": ("Now", "Сейчас", "Зараз"),
    "comment": ("Comment", "Комментарий", "Коментар"),
    "why": ("Why", "Причина", "Причина"),
    "with-detail": ("{mark} ({detail})", "{mark} ({detail})", "{mark} ({detail})"),
    "by-teacher": ("teacher", "преподаватель", "викладач"),
    "no-mark": ("no mark yet", "оценки пока нет", "оцінки поки немає"),
    "not-applied": ("not applied", "не учтено", "не враховано"),
    "decided": (
        "The teacher set the mark {mark}.",
        "Оценку {mark} поставил преподаватель.",
        "Оцінку {mark} поставив викладач.",
    ),
    "calculated": (
        "The answers earn a {mark}.",
        "По ответам выходит {mark}.",
        "За відповідями виходить {mark}.",
    ),
    "commented": ("Comment: {text}", "Комментарий: {text}", "Коментар: {text}"),
    "starred": (
        "* The teacher set this mark.",
        "* Оценку поставил преподаватель.",
        "* Оцінку поставив викладач.",
    ),
    "teachers-word": (
        "The teacher’s decisions",
        "Решения преподавателя",
        "Рішення викладача",
    ),
    "unread-files": ("Files that were not read", "Непрочитанные файлы", "Непрочитані файли"),
    "sender-unknown": ("Student unknown", "Студент не определён", "Студента не визначено"),
    "notes": ("Notes", "Примечания", "Примітки"),
    "steps": ("Steps", "Шаги", "Кроки"),
    "failed-steps": (
        "Steps that the group fails",
        "Шаги, на которых ошибается группа",
        "Кроки, на яких помиляється група",
    ),
    "step": ("Step", "Шаг", "Крок"),
    "failed": ("Not credited", "Не засчитано", "Не зараховано"),
    "out-of": ("{count} of {all}", "{count} из {all}", "{count} із {all}"),
}
