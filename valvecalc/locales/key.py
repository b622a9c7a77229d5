"""The answer key, and what each flag on a variant means."""

MESSAGES = {
    "title": ("Answer key", "Ответы", "Відповіді"),
    "number": ("No.", "№", "№"),
    "flags": ("Flags", "Замечания", "Зауваження"),
    "status": ("Status", "Статус", "Статус"),
    "error": ("Error", "Ошибка", "Помилка"),
    "invalid": ("The row has an error.", "В строке ошибка.", "У рядку помилка."),
    "no-fit": (
        "Nothing in the catalogue fits.",
        "В каталоге нет подходящего оборудования.",
        "У каталозі немає придатного обладнання.",
    ),
    "window": (
        "No catalogue Kvs lies in the window.",
        "Ни одно Kvs каталога не попадает в интервал.",
        "Жодне Kvs каталогу не потрапляє в інтервал.",
    ),
    "other-series": (
        "The series is too small, so the next one is used.",
        "Типоразмеров серии не хватает, взята следующая.",
        "Типорозмірів серії не вистачає, узято наступну.",
    ),
    "rangeability": (
        "One valve cannot control the minimum flow.",
        "Один клапан не регулирует минимальный расход.",
        "Один клапан не регулює мінімальну витрату.",
    ),
    "authority": (
        "The authority is below 0.3.",
        "Авторитет клапана ниже 0,3.",
        "Авторитет клапана нижчий за 0,3.",
    ),
    "nominal_drop": (
        "The nominal drop exceeds p1 − p2.",
        "Номинальный перепад больше p1 − p2.",
        "Номінальний перепад більший за p1 − p2.",
    ),
    "temperature": (
        "The temperature exceeds the rating.",
        "Температура выше допустимой.",
        "Температура вища за допустиму.",
    ),
    "pn": ("The pressure exceeds PN.", "Давление выше PN.", "Тиск вищий за PN."),
    "dp_max": (
        "The valve will not close against the drop.",
        "Клапан не закроется при таком перепаде.",
        "Клапан не закриється за такого перепаду.",
    ),
    "cavitation": ("Cavitation is likely.", "Возможна кавитация.", "Можлива кавітація."),
    "filter_pressure": (
        "The inlet pressure exceeds the filter’s rating.",
        "Входное давление выше рабочего давления фильтра.",
        "Вхідний тиск вищий за робочий тиск фільтра.",
    ),
    "filter_reserve": (
        "The filter has too little reserve.",
        "Запас фильтра недостаточен.",
        "Запас фільтра недостатній.",
    ),
    "regulator_load": (
        "The regulator is overloaded.",
        "Регулятор перегружен.",
        "Регулятор перевантажений.",
    ),
    "meter_load": ("The meter is overloaded.", "Счётчик перегружен.", "Лічильник перевантажений."),
    "glycol-size": (
        "The cautious glycol correction needs a larger size.",
        "При поправке на гликоль в запас нужен больший типоразмер.",
        "За поправки на гліколь у запас потрібен більший типорозмір.",
    ),
    "kpa-meant": (
        "The drop looks like kPa typed as bar.",
        "Похоже, перепад в кПа записан как бары.",
        "Схоже, перепад у кПа записано як бари.",
    ),
    "no-gauges": (
        "The range is not made with gauges.",
        "Диапазон не выпускается с манометрами.",
        "Діапазон не випускається з манометрами.",
    ),
    "option-not-made": (
        "The series is not made with the chosen option.",
        "У серии нет заданного исполнения.",
        "Серія не має заданого виконання.",
    ),
}
