"""Captions and labels of figures."""

MESSAGES = {
    "station": (
        "Diagram of the station",
        "Схема газорегуляторного пункта",
        "Схема газорегуляторного пункту",
    ),
    "regulator": ("Regulator", "Регулятор", "Регулятор"),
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
    "help": (
        "Which picture --plot, --plot-file, SVG and PNG give",
        "Какой рисунок дают --plot, --plot-file, SVG и PNG",
        "Який рисунок дають --plot, --plot-file, SVG і PNG",
    ),
    "no-place": (
        "this output has no place for one picture. Add --plot or --plot-file, or write to an SVG or PNG file.",
        "в этом выводе нет места для отдельного рисунка. Добавьте --plot или --plot-file либо запишите результат в файл SVG или PNG.",
        "у цьому виводі немає місця для окремого рисунка. Додайте --plot чи --plot-file або запишіть результат у файл SVG чи PNG.",
    ),
    "no-valve": (
        "only a water valve that is ordered has this picture. Solve without --figure to see what was chosen.",
        "такой рисунок есть только у подобранного водяного клапана. Что выбрано, покажет расчёт без --figure.",
        "такий рисунок є лише в підібраного водяного клапана. Що вибрано, покаже розрахунок без --figure.",
    ),
}
