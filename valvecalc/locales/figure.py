"""Captions and labels of figures."""

MESSAGES = {
    "circuit": ("Circuit diagram", "Схема включения", "Схема підключення"),
    "station": (
        "Diagram of the station",
        "Схема газорегуляторного пункта",
        "Схема газорегуляторного пункту",
    ),
    "regulator": ("Regulator", "Регулятор", "Регулятор"),
    "valve": ("Control valve", "Клапан", "Клапан"),
    "consumer": ("Consumer", "Потребитель", "Споживач"),
    "pump": ("Pump", "Насос", "Насос"),
    "filter": ("Filter", "Фильтр", "Фільтр"),
    "meter": ("Meter", "Счётчик", "Лічильник"),
    "sizing": (
        "Flow against pressure drop for each Kvs",
        "Зависимость расхода от перепада давления для ряда Kvs",
        "Залежність витрати від перепаду тиску для ряду Kvs",
    ),
    "capacity": (
        "Regulator capacity against inlet pressure",
        "Пропускная способность регуляторов в зависимости от входного давления",
        "Пропускна здатність регуляторів залежно від вхідного тиску",
    ),
    "flow": ("Flow", "Расход", "Витрата"),
    "drop": ("Pressure drop", "Перепад давления", "Перепад тиску"),
    "duty": ("Duty point", "Расчётная точка", "Розрахункова точка"),
    "chosen": (
        "Chosen size, Kvs {kvs}",
        "Выбранный типоразмер, Kvs {kvs}",
        "Вибраний типорозмір, Kvs {kvs}",
    ),
    "open": (
        "Kvs {kvs} fully open",
        "Kvs {kvs} при полном открытии",
        "Kvs {kvs} за повного відкриття",
    ),
    "needed": (
        "Capacity needed for a load of 85 %",
        "Требуется при загрузке 85 %",
        "Потрібно за завантаження 85 %",
    ),
    "point": ("{name}: {x}; {y}", "{name}: {x}; {y}", "{name}: {x}; {y}"),
}
