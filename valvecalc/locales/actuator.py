"""`actuator`."""

MESSAGES = {
    "area": (
        "Effective area of the diaphragm",
        "Эффективная площадь мембраны",
        "Ефективна площа мембрани",
    ),
    "spring_min": (
        "Start of the spring range",
        "Начало диапазона пружин",
        "Початок діапазону пружин",
    ),
    "spring_max": ("End of the spring range", "Конец диапазона пружин", "Кінець діапазону пружин"),
    "p_supply": (
        "Air supply pressure",
        "Давление управляющего воздуха",
        "Тиск керувального повітря",
    ),
    "p_needed": (
        "Least supply pressure for the full stroke",
        "Наименьшее давление воздуха для полного хода",
        "Найменший тиск повітря для повного ходу",
    ),
    "force_spring": (
        "Closing force of the springs",
        "Запорное усилие пружин",
        "Запірне зусилля пружин",
    ),
    "force_air": (
        "Closing force of the air",
        "Запорное усилие от давления воздуха",
        "Запірне зусилля від тиску повітря",
    ),
    "force": ("Closing force", "Запорное усилие", "Запірне зусилля"),
    "nc": (
        "Normally closed: the springs close the valve. 1 bar on 1 cm² gives 10 N.",
        "Привод нормально закрытый: клапан закрывают пружины. 1 бар на 1 см² даёт 10 Н.",
        "Привід нормально закритий: клапан закривають пружини. 1 бар на 1 см² дає 10 Н.",
    ),
    "no": (
        "Normally open: the air closes the valve against the springs. 1 bar on 1 cm² gives 10 N.",
        "Привод нормально открытый: воздух закрывает клапан, преодолевая пружины. 1 бар на 1 см² даёт 10 Н.",
        "Привід нормально відкритий: повітря закриває клапан, долаючи пружини. 1 бар на 1 см² дає 10 Н.",
    ),
    "three-way": (
        "Three-way: the springs close one port and the air the other, so the two forces should be about equal.",
        "Клапан трёхходовой: один ход закрывают пружины, другой — воздух, поэтому усилия должны быть примерно равны.",
        "Клапан триходовий: один хід закривають пружини, інший — повітря, тому зусилля мають бути приблизно однаковими.",
    ),
    "supply-remedy": (
        "Raise the supply pressure, or choose weaker springs.",
        "Повысьте давление воздуха или выберите более слабые пружины.",
        "Підвищте тиск повітря або виберіть слабші пружини.",
    ),
}
