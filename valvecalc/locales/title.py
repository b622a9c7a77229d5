"""The title of each calculation."""

MESSAGES = {
    "pressure-reg": (
        "Outlet pressure regulator",
        "Регулятор выходного давления («после себя»)",
        "Регулятор вихідного тиску («після себе»)",
    ),
    "diff-reg": (
        "Differential pressure regulator",
        "Регулятор дифференциального давления",
        "Регулятор диференційного тиску",
    ),
    "two-way": (
        "Two-way control valve",
        "Двухходовой регулирующий клапан",
        "Двоходовий регулювальний клапан",
    ),
    "three-way": (
        "Three-way mixing valve",
        "Трёхходовой смесительный клапан",
        "Триходовий змішувальний клапан",
    ),
    "grp": ("Gas regulator station", "Газорегуляторный пункт", "Газорегуляторний пункт"),
    "kv liquid": (
        "Valve sizing for a liquid",
        "Расчёт клапана для жидкости",
        "Розрахунок клапана для рідини",
    ),
    "kv gas": ("Valve sizing for a gas", "Расчёт клапана для газа", "Розрахунок клапана для газу"),
    "kv steam": (
        "Valve sizing for steam",
        "Расчёт клапана для пара",
        "Розрахунок клапана для пари",
    ),
    "convert": (
        "Flow and loss coefficients",
        "Коэффициенты расхода и сопротивления",
        "Коефіцієнти витрати й опору",
    ),
    "combine": ("Valves working together", "Совместная работа клапанов", "Спільна робота клапанів"),
    "cavitation": ("Cavitation in a valve", "Кавитация в клапане", "Кавітація в клапані"),
    "actuator": ("Pneumatic actuator force", "Усилие пневмопривода", "Зусилля пневмопривода"),
    "characteristic": (
        "Flow characteristic of a valve",
        "Расходная характеристика клапана",
        "Витратна характеристика клапана",
    ),
    "mixing": (
        "Mixing valve under a primary pressure difference",
        "Смесительный клапан под перепадом первичного контура",
        "Змішувальний клапан під перепадом первинного контуру",
    ),
    "nomogram": (
        "Valve selection by nomogram",
        "Выбор клапана по номограмме",
        "Вибір клапана за номограмою",
    ),
    "gate-valve": (
        "Flow characteristic of a gate valve",
        "Пропускная характеристика шиберной задвижки",
        "Пропускна характеристика шиберної засувки",
    ),
    "catalog": ("Catalogue", "Каталог", "Каталог"),
    "decode": (
        "Reading a type code",
        "Расшифровка типового номера",
        "Розшифрування типового номера",
    ),
}
