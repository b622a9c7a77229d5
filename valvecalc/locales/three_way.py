"""The three-way valve."""

MESSAGES = {
    "title": (
        "Three-way mixing valve",
        "Трёхходовой смесительный клапан",
        "Триходовий змішувальний клапан",
    ),
    "help": (
        "Three-way mixing valve (chapter 4)",
        "Трёхходовой смесительный клапан (глава 4)",
        "Триходовий змішувальний клапан (розділ 4)",
    ),
    "task": (
        "The task is to size a three-way mixing valve: find Kv, choose Kvs and DN, find the drop when fully open, and write the type code.",
        "Требуется подобрать трёхходовой смесительный клапан: рассчитать Kv, выбрать Kvs и DN, определить потери при полном открытии, составить типовой номер.",
        "Потрібно підібрати триходовий змішувальний клапан: розрахувати Kv, вибрати Kvs і DN, визначити втрати за повного відкриття, скласти типовий номер.",
    ),
    "ports": (
        "The pressures at ports A and B must be close: a difference distorts the "
        "characteristic. If the valve is fed straight from the primary network, a two-way valve"
        " with a fixed bypass is better.",
        "Давления на штуцерах A и B должны быть близки: их разность искажает характеристику. "
        "При прямом подключении к первичной сети применяют двухходовой клапан с перемычкой.",
        "Тиски на штуцерах A і B мають бути близькими: їхня різниця спотворює характеристику. "
        "За прямого підключення до первинної мережі застосовують двоходовий клапан із "
        "перемичкою.",
    ),
    "short": (
        "three-way",
        "Трёхходовой",
        "Триходовий",
    ),
}
