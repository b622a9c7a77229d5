"""What the four water methods share."""

MESSAGES = {
    "flow": ("Nominal flow", "Номинальный расход", "Номінальна витрата"),
    "flow_min": ("Minimum flow", "Минимальный расход", "Мінімальна витрата"),
    "temp": ("Water temperature", "Температура воды", "Температура води"),
    "p_static": ("Static pressure", "Статическое давление", "Статичний тиск"),
    "dp_available": (
        "Available pressure drop",
        "Располагаемый перепад давления",
        "Наявний перепад тиску",
    ),
    "dp_pipe": ("Loss in the pipes", "Потери в трубопроводе", "Втрати в трубопроводі"),
    "dp_consumer": ("Loss in the consumer", "Потери в теплообменнике", "Втрати в теплообміннику"),
    "dp_valve": (
        "Drop left for the valve",
        "Перепад давления на клапане",
        "Перепад тиску на клапані",
    ),
    "dp_open": (
        "Drop across the fully open valve",
        "Потери в полностью открытом клапане",
        "Втрати в повністю відкритому клапані",
    ),
    "kv": (
        "Required flow coefficient",
        "Требуемая пропускная способность",
        "Потрібна пропускна здатність",
    ),
    "kvs": (
        "Rated flow coefficient",
        "Условная пропускная способность",
        "Умовна пропускна здатність",
    ),
    "kvs_min": (
        "Lower end of the Kvs window",
        "Нижняя граница интервала Kvs",
        "Нижня межа інтервалу Kvs",
    ),
    "kvs_max": (
        "Upper end of the Kvs window",
        "Верхняя граница интервала Kvs",
        "Верхня межа інтервалу Kvs",
    ),
    "margin_min": (
        "Least safety factor",
        "Наименьший коэффициент запаса",
        "Найменший коефіцієнт запасу",
    ),
    "margin_max": (
        "Largest safety factor",
        "Наибольший коэффициент запаса",
        "Найбільший коефіцієнт запасу",
    ),
    "dn": ("Nominal size", "Условный диаметр", "Умовний діаметр"),
    "authority": ("Valve authority", "Авторитет клапана", "Авторитет клапана"),
    "phi": (
        "Relative flow coefficient",
        "Относительная пропускная способность",
        "Відносна пропускна здатність",
    ),
    "stroke": ("Relative stroke", "Относительный ход", "Відносний хід"),
    "dp_limit": (
        "Largest permitted drop",
        "Наибольший допустимый перепад",
        "Найбільший допустимий перепад",
    ),
    "thrust": ("Actuator thrust", "Усилие привода", "Зусилля привода"),
    "p_atm": ("Atmospheric pressure", "Атмосферное давление", "Атмосферний тиск"),
    "p1_abs": (
        "Absolute pressure before the valve",
        "Абсолютное давление перед клапаном",
        "Абсолютний тиск перед клапаном",
    ),
    "p_sat": ("Vapour pressure of the water", "Давление насыщенного пара", "Тиск насиченої пари"),
    "factor": ("Cavitation factor", "Коэффициент начала кавитации", "Коефіцієнт початку кавітації"),
    "dp_cavitation": (
        "Drop at which cavitation starts",
        "Перепад, при котором начинается кавитация",
        "Перепад, за якого починається кавітація",
    ),
    "if97": ("by IAPWS-IF97", "по IAPWS-IF97", "за IAPWS-IF97"),
    "choice": (
        "Size from the catalogue",
        "Выбор типоразмера по каталогу",
        "Вибір типорозміру за каталогом",
    ),
    "series": ("Series", "Серия", "Серія"),
    "ratio": ("Kvs/Kv", "Kvs/Kv", "Kvs/Kv"),
    "took-above": (
        "Take the smallest Kvs that is at least {low}: Kvs = {kvs}, DN {dn}.",
        "Принимаем наименьшее Kvs не ниже {low}: Kvs = {kvs}, DN {dn}.",
        "Приймаємо найменше Kvs, не нижче за {low}: Kvs = {kvs}, DN {dn}.",
    ),
    "took-nearest": (
        "Take the Kvs nearest the window that starts at {low}, but not below Kv: Kvs = {kvs}, DN {dn}.",
        "Принимаем Kvs, ближайшее к интервалу от {low}, но не ниже Kv: Kvs = {kvs}, DN {dn}.",
        "Приймаємо Kvs, найближче до інтервалу від {low}, але не нижче за Kv: Kvs = {kvs}, DN {dn}.",
    ),
    "largest": (
        "The largest Kvs, {kvs}, is below {low}.",
        "Наибольшее Kvs, {kvs}, меньше {low}.",
        "Найбільше Kvs, {kvs}, менше за {low}.",
    ),
    "need-kvs": (
        "a valve with Kvs from {low} to {high}, or several in parallel",
        "клапан с Kvs от {low} до {high} или несколько клапанов параллельно",
        "клапан із Kvs від {low} до {high} або кілька клапанів паралельно",
    ),
    "other-series": (
        "{first} ends at Kvs {kvs}, which is too small, so the valve is from {next}.",
        "Ряд {first} заканчивается на Kvs {kvs}, этого недостаточно, поэтому клапан взят из серии {next}.",
        "Ряд {first} закінчується на Kvs {kvs}, цього недостатньо, тому клапан узято із серії {next}.",
    ),
    "bad-margin": (
        "“{text}” is not a margin. Give factors from 1 to 5 in rising order, such as 1.1:1.3, or 10%:30%.",
        "«{text}» не подходит как запас. Укажите коэффициенты от 1 до 5 по возрастанию, например 1,1:1,3 или 10%:30%.",
        "«{text}» не підходить як запас. Укажіть коефіцієнти від 1 до 5 за зростанням, наприклад 1,1:1,3 або 10%:30%.",
    ),
    "setting": ("Setting range", "Выбор диапазона настройки", "Вибір діапазону налаштування"),
    "holds": ("Fits", "Подходит", "Підходить"),
    "drop-too-high": (
        "no: only up to a drop of {limit}",
        "нет: только при перепаде до {limit}",
        "ні: лише за перепаду до {limit}",
    ),
    "took-range": (
        "The set point, {point}, lies nearest the middle of range {code} ({span}).",
        "Уставка {point} ближе всего к середине диапазона {code} ({span}).",
        "Уставка {point} найближча до середини діапазону {code} ({span}).",
    ),
    "only-range": (
        "The set point, {point}, fits range {code} alone ({span}).",
        "Для уставки {point} подходит только диапазон {code} ({span}).",
        "Для уставки {point} підходить лише діапазон {code} ({span}).",
    ),
    "no-range": (
        "No range fits the set point, {point}.",
        "Для уставки {point} не подходит ни один диапазон.",
        "Для уставки {point} не підходить жоден діапазон.",
    ),
    "need-range": (
        "a regulator of Kvs {kvs} that can be set to {point}",
        "регулятор с Kvs {kvs}, настраиваемый на {point}",
        "регулятор із Kvs {kvs}, що налаштовується на {point}",
    ),
    "other-ranges": (
        "Also valid: {codes}.",
        "Допустимы также диапазоны: {codes}.",
        "Допустимі також діапазони: {codes}.",
    ),
    "no-gauges": (
        "No range with gauges holds this set point, so the regulator has none.",
        "Диапазона с манометрами для такой уставки нет, регулятор выбран без них.",
        "Діапазону з манометрами для такої уставки немає, регулятор вибрано без них.",
    ),
    "option-not-made": (
        "{series} is not made with the option “{choice}”.",
        "У серии {series} нет исполнения «{choice}».",
        "Серія {series} не має виконання «{choice}».",
    ),
    "designation": ("Designation", "Типовой номер", "Типовий номер"),
    "order-code": ("Order code", "Номер для заказа", "Номер для замовлення"),
    "two-codes": (
        "The guide prints {guide} in the temperature field. The maker’s rating is {rating}, so order {code}.",
        "В указаниях в поле температуры стоит {guide}. Изготовитель допускает {rating}, поэтому для заказа служит номер {code}.",
        "У вказівках у полі температури стоїть {guide}. Виробник допускає {rating}, тому для замовлення слугує номер {code}.",
    ),
    "least-thrust": (
        "the least in the catalogue that closes the valve; good to {limit}",
        "наименьшее по каталогу, закрывающее клапан; до {limit}",
        "найменше за каталогом, що закриває клапан; до {limit}",
    ),
    "seat-wear": (
        "A lasting drop above 0.4 MPa shortens the life of the seat and the plug.",
        "Постоянный перепад выше 0,4 МПа сокращает срок службы седла и затвора.",
        "Постійний перепад понад 0,4 МПа скорочує строк служби сідла й затвора.",
    ),
    "kpa-meant": (
        "A drop of {drop} is above the valve’s PN. If you meant kPa, write {typed}kPa.",
        "Перепад {drop} больше PN клапана. Если это кПа, напишите {typed}кПа.",
        "Перепад {drop} більший за PN клапана. Якщо це кПа, напишіть {typed}кПа.",
    ),
}
