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
        "Fully open, it loses {drop}.",
        "Потери давления в полностью открытом клапане равны {drop}.",
        "Втрати тиску в повністю відкритому клапані дорівнюють {drop}.",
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
        "One valve cannot control the minimum flow, so {code} goes in parallel: {size}.",
        "Минимальный расход лежит вне диапазона регулирования этого клапана, поэтому "
        "параллельно ему устанавливается клапан {code}: {size}.",
        "Мінімальна витрата лежить поза діапазоном регулювання цього клапана, тому паралельно "
        "йому встановлюється клапан {code}: {size}.",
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
}
