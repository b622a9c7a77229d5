"""The two-way valve."""

MESSAGES = {
    "dp_pipe_min": (
        "Loss in the pipes at minimum flow",
        "Потери в трубопроводе при минимальном расходе",
        "Втрати в трубопроводі за мінімальної витрати",
    ),
    "dp_consumer_min": (
        "Loss in the consumer at minimum flow",
        "Потери в теплообменнике при минимальном расходе",
        "Втрати в теплообміннику за мінімальної витрати",
    ),
    "dp_valve_min": (
        "Drop across the valve at minimum flow",
        "Перепад на клапане при минимальном расходе",
        "Перепад на клапані за мінімальної витрати",
    ),
    "kv_min": (
        "Flow coefficient at minimum flow",
        "Пропускная способность при минимальном расходе",
        "Пропускна здатність за мінімальної витрати",
    ),
    "rangeability": (
        "Required rangeability",
        "Требуемое регулирующее отношение",
        "Потрібний діапазон регулювання",
    ),
    "stroke_nominal": (
        "Stroke at nominal flow",
        "Ход при номинальном расходе",
        "Хід за номінальної витрати",
    ),
    "stroke_min": (
        "Stroke at minimum flow",
        "Ход при минимальном расходе",
        "Хід за мінімальної витрати",
    ),
    "on-curve": (
        "{curve} characteristic at {kv}/Kvs = {phi}",
        "характеристика {curve}, {kv}/Kvs = {phi}",
        "характеристика {curve}, {kv}/Kvs = {phi}",
    ),
    "below-curve": (
        "{kv}/Kvs = {phi} is below the start of the characteristic, 0.0183: no stroke holds this flow.",
        "{kv}/Kvs = {phi} ниже начала характеристики (0,0183): такой расход не удерживается ни при каком ходе.",
        "{kv}/Kvs = {phi} нижче за початок характеристики (0,0183): така витрата не утримується за жодного ходу.",
    ),
    "authority-remedy": (
        "The open valve should take at least {drop}. Lower the other losses or raise the available drop, and size again.",
        "На открытом клапане должно теряться не менее {drop}. Снизьте прочие потери или повысьте располагаемый перепад и повторите подбор.",
        "На відкритому клапані має втрачатися щонайменше {drop}. Зменште інші втрати або підвищте наявний перепад і повторіть підбір.",
    ),
    "parallel-remedy": (
        "Add a smaller valve in parallel to control the minimum flow (handbook, §2.9.4.1): {code}, Kvs {kvs}, for which r = {ratio}.",
        "Для минимального расхода установите параллельно меньший клапан (справочник, п. 2.9.4.1): {code}, Kvs {kvs}; для него r = {ratio}.",
        "Для мінімальної витрати встановіть паралельно менший клапан (довідник, п. 2.9.4.1): {code}, Kvs {kvs}; для нього r = {ratio}.",
    ),
    "range-remedy": (
        "Add a smaller valve of another series in parallel (handbook, §2.9.4.1), or raise the minimum flow.",
        "Установите параллельно меньший клапан другой серии (справочник, п. 2.9.4.1) или увеличьте минимальный расход.",
        "Встановіть паралельно менший клапан іншої серії (довідник, п. 2.9.4.1) або збільште мінімальну витрату.",
    ),
}
