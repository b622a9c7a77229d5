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
        "Действительные потери в открытом клапане, {drop}, должны быть учтены в расчёте сети\xa0[@guide].",
        "Дійсні втрати у відкритому клапані, {drop}, мають бути враховані в розрахунку мережі\xa0[@guide].",
    ),
    "order": (
        "With the maker’s temperature rating, the code to order is {code}.",
        "В заказе указывается температура, допускаемая изготовителем: {code}.",
        "У замовленні зазначається температура, яку допускає виробник: {code}.",
    ),
    "order-field": (
        "An order has {rating} in place of the temperature {printed}.",
        "В заказе температуру {printed} заменяют на {rating}.",
        "У замовленні температуру {printed} замінюють на {rating}.",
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
        "Для малых расходов параллельно ставится клапан {code}: {size}.",
        "Для малих витрат паралельно ставиться клапан {code}: {size}.",
    ),
    "low-flows": (
        "Parallel valve for low flows",
        "Параллельный клапан для малых расходов",
        "Паралельний клапан для малих витрат",
    ),
    "to-order": (
        "– to order",
        "– для заказа",
        "– для замовлення",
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
        "the margin over Kv is as advised, at",
        "запас по Kv отвечает рекомендуемому и составляет",
        "запас за Kv відповідає рекомендованому й становить",
    ),
    "above-window": (
        "the margin over Kv is larger than advised, at",
        "запас по Kv больше рекомендуемого и составляет",
        "запас за Kv більший за рекомендований і становить",
    ),
    "below-window": (
        "the margin over Kv is smaller than advised, at",
        "запас по Kv меньше рекомендуемого и составляет",
        "запас за Kv менший за рекомендований і становить",
    ),
    "below-kv": (
        "the chosen Kvs is below the required Kv by",
        "принятое Kvs меньше требуемого Kv на",
        "прийняте Kvs менше за потрібне Kv на",
    ),
    "other-series": (
        "the guide’s series has no size large enough, so the valve is from",
        "заданный ряд не содержит нужного типоразмера, поэтому клапан взят из серии",
        "заданий ряд не містить потрібного типорозміру, тому клапан узято із серії",
    ),
    "real-losses": (
        "the open valve’s loss, which the network’s calculation must take, is",
        "потери в открытом клапане, которые следует учесть в расчёте сети, равны",
        "втрати у відкритому клапані, які слід урахувати в розрахунку мережі, дорівнюють",
    ),
    "short-range": (
        "the condition r\xa0<\xa0{limit} is not met, since",
        "условие r\xa0<\xa0{limit} не выполняется, так как",
        "умова r\xa0<\xa0{limit} не виконується, оскільки",
    ),
    "short-range-paired": (
        "a second valve is installed for low flows, because one alone fails the condition r\xa0<\xa0{limit}:",
        "для малых расходов предусмотрен второй клапан, так как для одного не выполняется условие r\xa0<\xa0{limit}:",
        "для малих витрат передбачено другий клапан, оскільки для одного не виконується умова r\xa0<\xa0{limit}:",
    ),
    "oversized": (
        "a smaller size replaces the one that is too large to control the flow,",
        "меньшим типоразмером заменена арматура, слишком большая для заданного расхода:",
        "меншим типорозміром замінено арматуру, завелику для заданої витрати:",
    ),
    "rated": (
        "The temperature of {temp} is permitted: the maker{maker} allows up to {rating} for {series}{place}.",
        "Температура {temp} допустима: изготовитель{maker} допускает для серии {series} до {rating}{place}.",
        "Температура {temp} припустима: виробник{maker} допускає для серії {series} до {rating}{place}.",
    ),
    "rated-too": (
        "For {series} the limit is {rating}{place}.",
        "Для {series} предел равен {rating}{place}.",
        "Для {series} межа становить {rating}{place}.",
    ),
    "square-law": (
        "the losses at minimum flow are scaled by the square of the flow\xa0[@handbook,\xa0§2.9]; the figures of the example in\xa0[@guide] do not follow that law.",
        "потери при минимальном расходе пересчитаны по квадрату расхода\xa0[@handbook,\xa0п.\xa02.9]; числа примера в\xa0[@guide] этому закону не отвечают.",
        "втрати за мінімальної витрати перераховано за квадратом витрати\xa0[@handbook,\xa0п.\xa02.9]; числа прикладу в\xa0[@guide] цьому закону не відповідають.",
    ),
    "guides-limit": (
        "The valve’s rangeability of 50 is from\xa0[@guide].",
        "Регулирующее отношение клапана, равное 50, принято по\xa0[@guide].",
        "Діапазон регулювання клапана, що дорівнює 50, прийнято за\xa0[@guide].",
    ),
    "guides-limit-borrowed": (
        "The rangeability of 50, which\xa0[@guide] gives for RV\xa0111\xa0R, is taken for {series} too.",
        "Регулирующее отношение 50 дано в\xa0[@guide] для RV\xa0111\xa0R и принято также для {series}.",
        "Діапазон регулювання 50 подано в\xa0[@guide] для RV\xa0111\xa0R і прийнято також для {series}.",
    ),
    "maker": (" {name}", " {name}", " {name}"),
    "temperature-field": (
        "The type code has {printed} in its temperature field, {place}.",
        "В поле температуры записано {printed}, {place}.",
        "У полі температури записано {printed}, {place}.",
    ),
    "no-gauge-digit": (
        "The example in\xa0[@guide] calls V14 a regulator with a gauge, but by\xa0[@handbook,\xa0table\xa04.5] the digit after V gives the pressure inlet, and the last one the setting range.",
        "В примере\xa0[@guide] номер с V14 присвоен регулятору с манометром, однако по\xa0[@handbook,\xa0таблица\xa04.5] первая цифра после V означает способ отбора импульса, а вторая\xa0– диапазон настройки.",
        "У прикладі\xa0[@guide] номер із V14 присвоєно регулятору з манометром, однак за\xa0[@handbook,\xa0таблиця\xa04.5] перша цифра після V означає спосіб відбору імпульсу, а друга\xa0– діапазон налаштування.",
    ),
    "in-handbook-4-5": (
        "\xa0[@handbook,\xa0table\xa04.5]",
        "\xa0[@handbook,\xa0таблица\xa04.5]",
        "\xa0[@handbook,\xa0таблиця\xa04.5]",
    ),
    "in-handbook-4-3": (
        "\xa0[@handbook,\xa0table\xa04.3]",
        "\xa0[@handbook,\xa0таблица\xa04.3]",
        "\xa0[@handbook,\xa0таблиця\xa04.3]",
    ),
    "in-sheet-08-12": ("\xa0[@rv111]", "\xa0[@rv111]", "\xa0[@rv111]"),
    "in-sheet-02-14": ("\xa0[@rv113]", "\xa0[@rv113]", "\xa0[@rv113]"),
    "in-catalogue": (" in its catalogue", " по каталогу", " за каталогом"),
    "in-guide": ("\xa0[@guide]", "\xa0[@guide]", "\xa0[@guide]"),
    "in-guide-chapter": (
        "\xa0[@guide,\xa0chapter\xa0{chapter}]",
        "\xa0[@guide,\xa0раздел\xa0{chapter}]",
        "\xa0[@guide,\xa0розділ\xa0{chapter}]",
    ),
    "range-nearer": (
        "We take range {code} ({span}): the set point, {point}, stands at {here}\xa0% of its scale, nearer the middle than in range {rival} ({there}\xa0%).",
        "Принимаем диапазон {code} ({span}): уставка {point} приходится на {here}\xa0% его шкалы, ближе к середине, чем в диапазоне {rival} ({there}\xa0%).",
        "Приймаємо діапазон {code} ({span}): уставка {point} припадає на {here}\xa0% його шкали, ближче до середини, ніж у діапазоні {rival} ({there}\xa0%).",
    ),
    "range-narrower": (
        "As a share of the scale, the set point, {point}, is equally far from the middle of range {code} ({here}\xa0%) and of range {rival} ({there}\xa0%). We take the narrower, {code} ({span}).",
        "В долях шкалы уставка {point} одинаково удалена от середины диапазонов {code} ({here}\xa0%) и {rival} ({there}\xa0%). Принимаем более узкий, {code} ({span}).",
        "У частках шкали уставка {point} однаково віддалена від середини діапазонів {code} ({here}\xa0%) і {rival} ({there}\xa0%). Приймаємо вужчий, {code} ({span}).",
    ),
    "range-taken": (
        "For the set point of {point} we take range {code} ({span}).",
        "Для уставки {point} принимаем диапазон {code} ({span}).",
        "Для уставки {point} приймаємо діапазон {code} ({span}).",
    ),
    "nearest": (
        "The value nearest the window\xa0[@guide], Kvs = {kvs} (DN\xa0{dn}), has a margin of {margin}\xa0% where {least}\xa0% is required, so the larger is taken.",
        "Ближайшее к интервалу значение\xa0[@guide], Kvs = {kvs} (DN\xa0{dn}), даёт запас {margin}\xa0% при требуемых {least}\xa0%, поэтому принято большее.",
        "Найближче до інтервалу значення\xa0[@guide], Kvs = {kvs} (DN\xa0{dn}), дає запас {margin}\xa0% за потрібних {least}\xa0%, тому прийнято більше.",
    ),
    "as-in-example": ("as in\xa0[@guide]", "как в\xa0[@guide]", "як у\xa0[@guide]"),
    "as-in-table-2-3": (
        "as in\xa0[@guide,\xa0table\xa02.3]",
        "как в\xa0[@guide,\xa0таблица\xa02.3]",
        "як у\xa0[@guide,\xa0таблиця\xa02.3]",
    ),
    "hot-water": (
        "the water is hotter than the type code says, but within the maker’s limit of",
        "температура воды выше указанной в типовом номере, но не выше предела изготовителя, равного",
        "температура води вища за вказану в типовому номері, але виробник допускає до",
    ),
}
