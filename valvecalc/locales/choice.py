"""A size that the window did not choose: the user’s own, or one below Kv."""

MESSAGES = {
    "no-such-kvs": (
        "Kvs {kvs} is not made in {series}. The nearest are {nearest}; another maker’s valve needs --catalog.",
        "Kvs {kvs} нет в сериях {series}. Ближайшие значения: {nearest}; для клапана другого изготовителя укажите --catalog.",
        "Kvs {kvs} немає в серіях {series}. Найближчі значення: {nearest}; для клапана іншого виробника вкажіть --catalog.",
    ),
    "no-such-dn": (
        "DN “{dn}” is not made in {series}. Take one of: {made}.",
        "DN «{dn}» нет в сериях {series}. Выберите из ряда: {made}.",
        "DN «{dn}» немає в серіях {series}. Виберіть із ряду: {made}.",
    ),
    "no-such-pair": (
        "Kvs {kvs} is not made in DN “{dn}”. It comes in DN {made}.",
        "Kvs {kvs} не выпускается с DN «{dn}». Есть DN {made}.",
        "Kvs {kvs} не випускається з DN «{dn}». Є DN {made}.",
    ),
    "window-points": (
        "The window points to Kvs = {kvs}, DN {dn}. It is compared with the other sizes below.",
        "По интервалу получается Kvs = {kvs}, DN {dn}. Ниже он сравнивается с другими типоразмерами.",
        "За інтервалом виходить Kvs = {kvs}, DN {dn}. Нижче його порівняно з іншими типорозмірами.",
    ),
    "took-own": (
        "We check the size that was given: Kvs = {kvs}, DN {dn}.",
        "Проверяем заданный типоразмер: Kvs = {kvs}, DN {dn}.",
        "Перевіряємо заданий типорозмір: Kvs = {kvs}, DN {dn}.",
    ),
    "took-below": (
        "We take the next Kvs below Kv, as the handbook advises for heating: Kvs = {kvs}, DN {dn}.",
        "Принимаем ближайшее к Kv меньшее значение, как справочник рекомендует для отопления: Kvs = {kvs}, DN {dn}.",
        "Приймаємо найближче до Kv менше значення, як довідник радить для опалення: Kvs = {kvs}, DN {dn}.",
    ),
    "none-below": (
        "No Kvs is below Kv, so we take the smallest: Kvs = {kvs}, DN {dn}.",
        "Значений меньше Kv в серии нет, поэтому принимаем наименьшее: Kvs = {kvs}, DN {dn}.",
        "Значень, менших за Kv, у серії немає, тому приймаємо найменше: Kvs = {kvs}, DN {dn}.",
    ),
    "window": ("Within the window", "Попадание в интервал", "Потрапляння в інтервал"),
    "window-failed": ("Outside the window", "Kvs вне интервала", "Kvs поза інтервалом"),
    "window-flag": (
        "The size that is taken lies outside the window for Kvs.",
        "Принятое Kvs лежит вне расчётного интервала.",
        "Прийняте Kvs лежить поза розрахунковим інтервалом.",
    ),
    "flow_reached": (
        "Flow that the fully open valve reaches",
        "Расход при полностью открытом клапане",
        "Витрата за повністю відкритого клапана",
    ),
    "capacity": (
        "Passing the design flow",
        "Пропуск расчётного расхода",
        "Пропускання розрахункової витрати",
    ),
    "capacity-remedy": (
        "It takes a larger size.",
        "Требуется больший типоразмер.",
        "Потрібен більший типорозмір.",
    ),
    "capacity-flag": (
        "The valve does not pass the design flow.",
        "Клапан не пропускает расчётный расход.",
        "Клапан не пропускає розрахункову витрату.",
    ),
    "short-by-choice": (
        "That is the price of the smaller size. The handbook accepts some shortfall in heating alone, whose output depends little on the flow: judge whether this much will do.",
        "Это следствие выбора меньшего типоразмера. Справочник допускает некоторый недобор расхода только в отоплении, где теплоотдача мало от него зависит: оцените, приемлем ли такой.",
        "Це наслідок вибору меншого типорозміру. Довідник допускає певний недобір витрати лише в опаленні, де тепловіддача мало від неї залежить: оцініть, чи прийнятний такий.",
    ),
    "least_drop": (
        "Least drop across the open valve",
        "Наименьший перепад на открытом клапане",
        "Найменший перепад на відкритому клапані",
    ),
    "least_drop-remedy": (
        "At under 3 kPa, gravity and the neighbouring circuits move the flow more than the valve does.",
        "При перепаде менее 3 кПа на расход сильнее клапана влияют естественная циркуляция и соседние контуры.",
        "За перепаду менш як 3 кПа на витрату сильніше за клапан впливають природна циркуляція та сусідні контури.",
    ),
    "least_drop-flag": (
        "The open valve takes less than 3 kPa.",
        "Перепад на открытом клапане меньше 3 кПа.",
        "Перепад на відкритому клапані менший за 3 кПа.",
    ),
    "window-remedy": (
        "The size was not chosen by the window.",
        "Типоразмер выбран не по интервалу.",
        "Типорозмір вибрано не за інтервалом.",
    ),
    "no-fit": (
        "Nothing in {series} fits. Needed: {needed}.",
        "Подходящего типоразмера в {series} нет. Требуется: {needed}.",
        "Відповідного типорозміру в {series} немає. Потрібно: {needed}.",
    ),
    "no-fit-flag": (
        "Nothing in the series fits.",
        "Подходящего типоразмера в серии нет.",
        "Відповідного типорозміру в серії немає.",
    ),
    "needed": (
        "No size of {series} fits. Needed",
        "В {series} подходящего типоразмера нет. Требуется",
        "У {series} придатного типорозміру немає. Потрібен",
    ),
}
