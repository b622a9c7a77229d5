"""`gate-valve`."""

MESSAGES = {
    "title": (
        "Flow characteristic of a gate valve",
        "Пропускная характеристика шиберной задвижки",
        "Пропускна характеристика шиберної засувки",
    ),
    "help": (
        "Kv of a regulating gate valve, calculated or measured\nGive --area, or a measured --flow and --dp, or a --file of either.",
        "Kv шиберной задвижки по расчёту и по замерам\nЗадайте --area, замер (--flow и --dp) или таблицу --file.",
        "Kv шиберної засувки за розрахунком і за вимірами\nЗадайте --area, вимір (--flow і --dp) або таблицю --file.",
    ),
    "area": ("Open area at the gate", "Площадь узкого сечения", "Площа вузького перерізу"),
    "bore_area": ("Area of the bore", "Площадь прохода", "Площа проходу"),
    "area_ratio": ("Area ratio", "Относительная площадь", "Відносна площа"),
    "epsilon": (
        "Contraction coefficient",
        "Коэффициент сжатия струи",
        "Коефіцієнт стиснення струменя",
    ),
    "zeta_entry": (
        "Entry loss coefficient",
        "Коэффициент сопротивления входа",
        "Коефіцієнт опору входу",
    ),
    "mu": ("Discharge coefficient", "Коэффициент расхода", "Коефіцієнт витрати"),
    "stroke": ("Stroke of the gate", "Ход шибера", "Хід шибера"),
    "travel": ("Lift of the gate", "Подъём шибера", "Підйом шибера"),
    "dp": ("Measured drop", "Измеренный перепад", "Виміряний перепад"),
    "length": (
        "Pipe length between the gauges",
        "Длина трубы между манометрами",
        "Довжина труби між манометрами",
    ),
    "friction": (
        "Friction factor",
        "Коэффициент гидравлического трения",
        "Коефіцієнт гідравлічного тертя",
    ),
    "viscosity": ("Kinematic viscosity", "Кинематическая вязкость", "Кінематична в’язкість"),
    "velocity": ("Velocity in the pipe", "Скорость в трубе", "Швидкість у трубі"),
    "reynolds": ("Reynolds number", "Число Рейнольдса", "Число Рейнольдса"),
    "dp_friction": (
        "Friction loss in the pipe",
        "Потери на трение в трубе",
        "Втрати на тертя в трубі",
    ),
    "kv_measured": (
        "Measured flow coefficient",
        "Пропускная способность по замеру",
        "Пропускна здатність за виміром",
    ),
    "deviation": (
        "Deviation of the calculation from the measurement",
        "Отклонение расчёта от замера",
        "Відхилення розрахунку від виміру",
    ),
    "fit": (
        "a fit to the paper’s table 1, as it gives no formula",
        "аппроксимация таблицы 1 статьи, формулы в ней нет",
        "апроксимація таблиці 1 статті, формули в ній немає",
    ),
    "worked-row": (
        "One row of the table is worked in full; the others follow the same steps.",
        "Одна строка таблицы рассчитана подробно, остальные — по тем же формулам.",
        "Один рядок таблиці розраховано докладно, решту — за тими самими формулами.",
    ),
    "calculated": ("Calculated", "Расчёт", "Розрахунок"),
    "measured": ("Measured", "Замеры", "Виміри"),
    "no-length": (
        "No friction is subtracted, as the length between the gauges is not given.",
        "Трение не учтено, так как длина трубы между манометрами не задана.",
        "Тертя не враховано, бо довжину труби між манометрами не задано.",
    ),
    "low-reynolds": (
        "A measurement has Re below 10 000, where Kv depends on viscosity. It needs repeating "
        "at a higher flow.",
        "При Re ниже 10 000 значение Kv зависит от вязкости, поэтому такой замер требуется "
        "повторить при большем расходе.",
        "За Re нижче 10 000 значення Kv залежить від в’язкості, тому таке вимірювання потрібно "
        "повторити за більшої витрати.",
    ),
    "too-open": (
        "the opening, {area}, is larger than the bore, {bore}. Check the area and --dn.",
        "сечение {area} больше прохода {bore}. Проверьте площадь и --dn.",
        "переріз {area} більший за прохід {bore}. Перевірте площу і --dn.",
    ),
    "all-friction": (
        "the pipe’s friction, {friction}, takes the whole measured drop, {drop}. Check the flow, the drop and the pipe’s length and friction factor, or leave this measurement out.",
        "трение в трубе ({friction}) поглощает весь измеренный перепад ({drop}). Проверьте расход, перепад, длину трубы и коэффициент трения либо исключите это измерение.",
        "тертя в трубі ({friction}) поглинає весь виміряний перепад ({drop}). Перевірте витрату, перепад, довжину труби й коефіцієнт тертя або вилучіть це вимірювання.",
    ),
    "calibrated": ("Calibrated constant", "Уточнённая постоянная", "Уточнена стала"),
    "calibrated-help": (
        "Use 0.45, which the paper fitted to its measurements, in place of 0.57",
        "Взять вместо 0,57 постоянную 0,45, подобранную в статье по замерам",
        "Узяти замість 0,57 сталу 0,45, підібрану в статті за вимірами",
    ),
    "file-help": (
        "A table with the columns stroke and area, or flow and dp, or all four",
        "Таблица со столбцами stroke и area, или flow и dp, или всеми четырьмя",
        "Таблиця зі стовпцями stroke і area, або flow і dp, або всіма чотирма",
    ),
    "low-reynolds-flag": (
        "The measured flow is not fully turbulent.",
        "Течение при замере не вполне турбулентное.",
        "Течія під час виміру не цілком турбулентна.",
    ),
}
