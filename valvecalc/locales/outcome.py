"""The conclusion of a water assignment in a document."""

MESSAGES = {
    "regulator": ("regulator", "регулятор", "регулятор"),
    "valve": ("valve", "клапан", "клапан"),
    "size": ("DN\xa0{dn}, Kvs = {kvs}", "DN\xa0{dn}, Kvs = {kvs}", "DN\xa0{dn}, Kvs = {kvs}"),
    "with-range": (
        "{size}, range {span}",
        "{size}, настройка {span}",
        "{size}, налаштування {span}",
    ),
    "needed": (
        "The required flow coefficient is Kv = {kv}.",
        "Требуемая пропускная способность составляет Kv = {kv}.",
        "Потрібна пропускна здатність становить Kv = {kv}.",
    ),
    "taken": (
        "The {device} {code} is chosen: {size}, a margin of {margin}\xa0%.",
        "Принят {device} {code}: {size}, запас {margin}\xa0%.",
        "Прийнято {device} {code}: {size}, запас {margin}\xa0%.",
    ),
    "setting": (
        "It is set to {point} in the range {span}.",
        "Он настраивается на {point} в диапазоне {span}.",
        "Він налаштовується на {point} у діапазоні {span}.",
    ),
    "open": (
        "Fully open, the valve loses {drop}; this real loss must be carried into the calculation of the network\xa0[@guide].",
        "Действительные потери в полностью открытом клапане, {drop}, должны быть учтены в расчёте сети\xa0[@guide].",
        "Дійсні втрати в повністю відкритому клапані, {drop}, мають бути враховані в розрахунку мережі\xa0[@guide].",
    ),
    "order": (
        "With the maker’s temperature rating, the code to order is {code}.",
        "В заказе указывается температура, допускаемая изготовителем: {code}.",
        "У замовленні зазначається температура, яку допускає виробник: {code}.",
    ),
    "rejected": (
        "The {device} that the calculation gives, {code}, is unfit for this duty.",
        "Полученный по расчёту {device} {code} для заданных условий непригоден.",
        "Отриманий за розрахунком {device} {code} для заданих умов непридатний.",
    ),
    "instead": (
        "It is replaced by {valve}.",
        "Взамен принят {valve}.",
        "Натомість прийнято {valve}.",
    ),
    "none": (
        "The catalogue has no fit replacement.",
        "Пригодной замены в каталоге нет.",
        "Придатної заміни в каталозі немає.",
    ),
    "parallel": (
        "For low flows, {code} goes in parallel: {size}.",
        "Для малых расходов параллельно устанавливается клапан {code}: {size}.",
        "Для малих витрат паралельно встановлюється клапан {code}: {size}.",
    ),
    "low-flows": (
        "Parallel valve for low flows",
        "Параллельный клапан для малых расходов",
        "Паралельний клапан для малих витрат",
    ),
    "parallel-order": (
        "Its code to order is {code}.",
        "Его номер для заказа – {code}.",
        "Його номер для замовлення – {code}.",
    ),
    "thrust": (
        "It needs an actuator of at least {thrust}.",
        "Требуется привод с усилием не менее {thrust}.",
        "Потрібен привод із зусиллям щонайменше {thrust}.",
    ),
    "actuator": (
        "Its actuator is specified separately.",
        "Привод выбирается отдельно.",
        "Привод вибирається окремо.",
    ),
    "taken-below": (
        "The {device} {code} is chosen: {size}, which is {margin}\xa0% below Kv.",
        "Принят {device} {code}: {size}, что на {margin}\xa0% меньше Kv.",
        "Прийнято {device} {code}: {size}, що на {margin}\xa0% менше за Kv.",
    ),
    "too-large": (
        "The {device} that the calculation gives, {code}, is too large to control this flow.",
        "Полученный по расчёту {device} {code} слишком велик для регулирования такого расхода.",
        "Отриманий за розрахунком {device} {code} завеликий для регулювання такої витрати.",
    ),
    "would-help": (
        "What would help: {advice}.",
        "Возможное решение: {advice}.",
        "Можливе рішення: {advice}.",
    ),
    "ratio": (
        "The rangeability needed is {needed}.",
        "Требуемое регулирующее отношение составляет {needed}.",
        "Потрібний діапазон регулювання становить {needed}.",
    ),
    "ratio-met": (
        "The rangeability needed, {needed}, is below the valve’s {limit}.",
        "Требуемое регулирующее отношение {needed} меньше допустимого, равного {limit}.",
        "Потрібний діапазон регулювання {needed} менший за допустимий, що дорівнює {limit}.",
    ),
    "ratio-unmet": (
        "The condition r\xa0<\xa0{limit} is not met, since {needed}.",
        "Условие r\xa0<\xa0{limit} не выполняется, так как {needed}.",
        "Умова r\xa0<\xa0{limit} не виконується, оскільки {needed}.",
    ),
    "margin": (
        "The margin over Kv is ({kvs}/{kv}\xa0−\xa01)\xa0·\xa0100\xa0≈\xa0{margin}\xa0%.",
        "Запас по Kv равен ({kvs}/{kv}\xa0−\xa01)\xa0·\xa0100\xa0≈\xa0{margin}\xa0%.",
        "Запас за Kv дорівнює ({kvs}/{kv}\xa0−\xa01)\xa0·\xa0100\xa0≈\xa0{margin}\xa0%.",
    ),
    "shortfall": (
        "It falls short of Kv by (1\xa0−\xa0{kvs}/{kv})\xa0·\xa0100\xa0≈\xa0{margin}\xa0%.",
        "Пропускная способность меньше требуемой на (1\xa0−\xa0{kvs}/{kv})\xa0·\xa0100\xa0≈\xa0{margin}\xa0%.",
        "Пропускна здатність менша за потрібну на (1\xa0−\xa0{kvs}/{kv})\xa0·\xa0100\xa0≈\xa0{margin}\xa0%.",
    ),
    "percent": ("{number}\xa0%", "{number}\xa0%", "{number}\xa0%"),
    "in-window": (
        "The chosen Kvs lies in the window, with a margin of",
        "Принятое Kvs лежит в расчётном интервале, и запас составляет",
        "Прийняте Kvs лежить у розрахунковому інтервалі, і запас становить",
    ),
    "above-window": (
        "Where the chosen Kvs lies above the window, the margin is larger than advised:",
        "Там, где принятое Kvs выше расчётного интервала, запас больше рекомендуемого:",
        "Там, де прийняте Kvs вище за розрахунковий інтервал, запас більший за рекомендований:",
    ),
    "below-window": (
        "Where the chosen Kvs lies below the window, the margin is smaller than advised:",
        "Там, где принятое Kvs ниже расчётного интервала, запас меньше рекомендуемого:",
        "Там, де прийняте Kvs нижче за розрахунковий інтервал, запас менший за рекомендований:",
    ),
    "below-kv": (
        "The chosen Kvs is below the required Kv by",
        "Принятое Kvs меньше требуемого Kv на",
        "Прийняте Kvs менше за потрібне Kv на",
    ),
    "other-series": (
        "The guide’s series has no size large enough, so the valve is from",
        "В заданном ряду нет нужного типоразмера, поэтому клапан взят из серии",
        "У заданому ряді немає потрібного типорозміру, тому клапан узято із серії",
    ),
    "real-losses": (
        "The network’s calculation must take the real loss of each open valve:",
        "В расчёте сети следует учесть действительные потери при полном открытии:",
        "У розрахунку мережі слід урахувати дійсні втрати за повного відкриття:",
    ),
    "short-range": (
        "The condition r\xa0<\xa0{limit} is not met, since",
        "Условие r\xa0<\xa0{limit} не выполняется, так как",
        "Умова r\xa0<\xa0{limit} не виконується, оскільки",
    ),
    "short-range-paired": (
        "A second valve is installed for low flows, because one alone fails the condition r\xa0<\xa0{limit}:",
        "Для малых расходов предусмотрен второй клапан, так как для одного не выполняется условие r\xa0<\xa0{limit}:",
        "Для малих витрат передбачено другий клапан, оскільки для одного не виконується умова r\xa0<\xa0{limit}:",
    ),
    "oversized": (
        "A smaller size replaces the one that the calculation gives, which is too large to control the flow:",
        "Меньшим типоразмером заменена арматура, слишком большая для заданного расхода:",
        "Меншим типорозміром замінено арматуру, завелику для заданої витрати:",
    ),
    "rated": (
        "The temperature of {temp} is permitted: the maker{maker} allows up to {rating} for {series}{place}.",
        "Температура {temp} допустима: изготовитель{maker} допускает для серии {series} до {rating}{place}.",
        "Температура {temp} припустима: виробник{maker} допускає для серії {series} до {rating}{place}.",
    ),
    "rated-too": (
        "For {series} the limit is {rating}{place}.",
        "Для серии {series} допускается до {rating}{place}.",
        "Для серії {series} допускається до {rating}{place}.",
    ),
    "maker": (" {name}", " {name}", " {name}"),
    "temperature-field": (
        "The type code has {printed} in its temperature field, as in\xa0[@guide]; an order gives {rating} there.",
        "В поле температуры типового номера записано {printed}, как в\xa0[@guide]; при заказе там указывают {rating}.",
        "У полі температури типового номера записано {printed}, як у\xa0[@guide]; у замовленні там зазначають {rating}.",
    ),
    "no-gauge-digit": (
        "The example in\xa0[@guide] calls V14 a regulator with a gauge, but by\xa0[@handbook,\xa0table\xa04.5] the digit after V gives the pressure inlet, and the last one the setting range.",
        "В примере\xa0[@guide] номер с V14 присвоен регулятору с манометром, однако по\xa0[@handbook,\xa0таблица\xa04.5] первая цифра после V означает способ отбора импульса, а вторая\xa0– диапазон настройки.",
        "У прикладі\xa0[@guide] номер із V14 присвоєно регулятору з манометром, однак за\xa0[@handbook,\xa0таблиця\xa04.5] перша цифра після V означає спосіб відбору імпульсу, а друга\xa0– діапазон налаштування.",
    ),
    "in-table-4-5": (
        "\xa0[@handbook,\xa0table\xa04.5]",
        "\xa0[@handbook,\xa0таблица\xa04.5]",
        "\xa0[@handbook,\xa0таблиця\xa04.5]",
    ),
    "in-table-4-3": (
        "\xa0[@handbook,\xa0table\xa04.3]",
        "\xa0[@handbook,\xa0таблица\xa04.3]",
        "\xa0[@handbook,\xa0таблиця\xa04.3]",
    ),
    "in-sheet-08-12": ("\xa0[@rv111]", "\xa0[@rv111]", "\xa0[@rv111]"),
    "in-sheet-02-14": ("\xa0[@rv113]", "\xa0[@rv113]", "\xa0[@rv113]"),
    "in-catalogue": (" in its catalogue", " по каталогу", " за каталогом"),
}
