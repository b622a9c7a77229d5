"""What the `kv` commands share."""

MESSAGES = {
    "flow": ("Volume flow", "Объёмный расход", "Об’ємна витрата"),
    "mass_flow": ("Mass flow", "Массовый расход", "Масова витрата"),
    "p1": ("Inlet pressure", "Давление перед клапаном", "Тиск перед клапаном"),
    "p2": ("Outlet pressure", "Давление за клапаном", "Тиск за клапаном"),
    "dp": ("Drop across the valve", "Перепад давления на клапане", "Перепад тиску на клапані"),
    "p2_abs": (
        "Absolute pressure after the valve",
        "Абсолютное давление за клапаном",
        "Абсолютний тиск за клапаном",
    ),
    "kv_check": (
        "Proof: Kv at this drop",
        "Пропускная способность при найденном перепаде",
        "Пропускна здатність за знайденого перепаду",
    ),
    "by-iteration": (
        "found by iteration, so that the result below equals it",
        "подобрана итерациями до совпадения с результатом",
        "підібрана ітераціями до збігу з результатом",
    ),
    "by-search": (
        "found numerically, and proved below",
        "найден численно, проверка ниже",
        "знайдено чисельно, перевірка нижче",
    ),
    "next-standard": (
        "the next value of the standard series",
        "ближайшее большее значение стандартного ряда",
        "найближче більше значення стандартного ряду",
    ),
    "beyond-series": (
        "The standard series of Kvs, 0.01 to 6300, has no value near this Kv.",
        "В стандартном ряду Kvs от 0,01 до 6300 нет близкого значения.",
        "У стандартному ряді Kvs від 0,01 до 6300 немає близького значення.",
    ),
    "need-kvs": ("a Kvs of at least {kv}", "Kvs не менее {kv}", "Kvs щонайменше {kv}"),
    "table-in-bar": (
        "handbook, table 2.2, restated for bar",
        "справочник, таблица 2.2, в пересчёте на бары",
        "довідник, таблиця 2.2, у перерахунку на бари",
    ),
    "regime": ("Regime", "Режим", "Режим"),
    "subcritical": ("subcritical", "докритический", "докритичний"),
    "supercritical": ("supercritical", "сверхкритический", "надкритичний"),
    "choked": ("choked", "критический (запирание потока)", "критичний (запирання потоку)"),
    "not-choked": ("not choked", "докритический (без запирания)", "докритичний (без запирання)"),
    "subcritical-note": (
        "The drop is less than half the absolute inlet pressure: the flow is subcritical.",
        "Перепад меньше половины абсолютного входного давления: режим докритический.",
        "Перепад менший за половину абсолютного вхідного тиску: режим докритичний.",
    ),
    "supercritical-note": (
        "The drop reaches the critical one, about half the absolute inlet pressure: the flow does not depend on the outlet pressure.",
        "Перепад достигает критического, около половины абсолютного входного давления: расход не зависит от давления за клапаном.",
        "Перепад сягає критичного, близько половини абсолютного вхідного тиску: витрата не залежить від тиску за клапаном.",
    ),
    "choked-note": (
        "The drop reaches the choking limit, so the valve is sized at that limit.",
        "Перепад достигает критического, поэтому расчёт ведётся по критическому.",
        "Перепад сягає критичного, тому розрахунок ведеться за критичним.",
    ),
    "not-choked-note": (
        "The drop is below the choking limit.",
        "Перепад ниже критического.",
        "Перепад нижчий за критичний.",
    ),
    "two-of-three": (
        "give exactly two of --flow, --kv (or --cv) and the drop (--dp, or --p1 with --p2); the third is calculated.",
        "задайте ровно две величины из трёх: --flow, --kv (либо --cv) и перепад (--dp либо --p1 и --p2); третья будет найдена.",
        "задайте рівно дві величини з трьох: --flow, --kv (або --cv) і перепад (--dp або --p1 і --p2); третю буде знайдено.",
    ),
    "too-small": (
        "a valve of {size} is too small for this duty. Give a larger one.",
        "клапан размером {size} для таких условий слишком мал. Возьмите больший.",
        "клапан розміром {size} для таких умов замалий. Візьміть більший.",
    ),
    "flow-too-high": (
        "the valve chokes at {most}, whatever the drop. Lower the flow, or raise {flag} or --p1.",
        "при любом перепаде клапан пропустит не более {most}. Уменьшите расход либо увеличьте {flag} или --p1.",
        "за будь-якого перепаду клапан пропустить щонайбільше {most}. Зменште витрату або збільште {flag} чи --p1.",
    ),
    "kv": ("Flow coefficient Kv", "Пропускная способность Kv", "Пропускна здатність Kv"),
    "cv": ("Flow coefficient Cv", "Коэффициент расхода Cv", "Коефіцієнт витрати Cv"),
    "choking-drop": (
        "the least at which the flow chokes; any larger drop gives the same flow",
        "наименьший, при котором поток запирается; при большем расход тот же",
        "найменший, за якого потік запирається; за більшого витрата та сама",
    ),
    "no-drop-enough": (
        "no possible drop drives this flow through the valve. Lower the flow or raise {flag}.",
        "такой расход не проходит через клапан ни при каком возможном перепаде. Уменьшите расход или увеличьте {flag}.",
        "така витрата не проходить через клапан за жодного можливого перепаду. Зменште витрату або збільште {flag}.",
    ),
    "turbulent": ("turbulent", "турбулентный", "турбулентний"),
    "turbulent-note": (
        "The flow is turbulent, so viscosity does not affect it.",
        "Течение турбулентное, вязкость на расход не влияет.",
        "Течія турбулентна, в’язкість на витрату не впливає.",
    ),
    "viscous": ("not turbulent", "ламинарный или переходный", "ламінарний або перехідний"),
    "viscous-note": (
        "Re is below 10 000, so viscosity lowers the flow.",
        "Число Re меньше 10 000, поэтому вязкость снижает расход.",
        "Число Re менше за 10 000, тому в’язкість знижує витрату.",
    ),
}
