"""A size that the window did not choose: the user’s own, or one below Kv."""

MESSAGES = {
    "no-such-kvs": (
        "Kvs {kvs} is not made in {series}. The nearest are {nearest}; another maker’s valve needs --valve or --catalog.",
        "Kvs {kvs} нет в сериях {series}. Ближайшие значения: {nearest}; для клапана другого изготовителя укажите --valve или --catalog.",
        "Kvs {kvs} немає в серіях {series}. Найближчі значення: {nearest}; для клапана іншого виробника вкажіть --valve або --catalog.",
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
    "flow_max": (
        "Largest flow",
        "Наибольший расход",
        "Найбільша витрата",
    ),
    "mass_flow_max": (
        "Largest mass flow",
        "Наибольший массовый расход",
        "Найбільша масова витрата",
    ),
    "flow_max_corrected": (
        "Equivalent largest flow of water",
        "Скорректированный наибольший расход",
        "Скоригована найбільша витрата",
    ),
    "dp_available_min": (
        "Least available drop",
        "Наименьший располагаемый перепад",
        "Найменший наявний перепад",
    ),
    "dp_available_max": (
        "Largest available drop",
        "Наибольший располагаемый перепад",
        "Найбільший наявний перепад",
    ),
    "dp_valve_peak": (
        "Drop left for the valve at the largest flow and the least available drop",
        "Перепад на клапане при наибольшем расходе и наименьшем располагаемом перепаде",
        "Перепад на клапані за найбільшої витрати й найменшого наявного перепаду",
    ),
    "kv_max": (
        "Largest flow coefficient required",
        "Наибольшая требуемая пропускная способность",
        "Найбільша потрібна пропускна здатність",
    ),
    "no-drop-at-peak": (
        "At {flow} the pipes and the consumer lose {losses}, which leaves nothing of the available {available} for the valve. Give a smaller flow or a larger drop.",
        "При расходе {flow} потери в трубопроводах и у потребителя равны {losses}, и из располагаемых {available} на клапан ничего не остаётся. Задайте меньший расход или больший перепад.",
        "За витрати {flow} втрати в трубопроводах і в споживача становлять {losses}, і з наявних {available} на клапан нічого не лишається. Задайте меншу витрату або більший перепад.",
    ),
    "largest-is-less": (
        "The largest figure, {largest}, is below the nominal one, {nominal}. Raise it, or leave it out.",
        "Наибольшее значение, {largest}, меньше номинального, {nominal}. Увеличьте его или не задавайте.",
        "Найбільше значення, {largest}, менше за номінальне, {nominal}. Збільште його або не задавайте.",
    ),
    "pipe_dn": (
        "Nominal size of the pipe",
        "Условный проход трубопровода",
        "Умовний прохід трубопроводу",
    ),
    "pipe_size": (
        "DN suited to the pipe",
        "Соответствие DN трубопроводу",
        "Відповідність DN трубопроводу",
    ),
    "pipe_size-remedy": (
        "By our own limit, a valve should be no larger than its pipe.",
        "По нашему правилу клапан не должен быть больше трубопровода.",
        "За нашим правилом клапан не має бути більшим за трубопровід.",
    ),
    "pipe_size-flag": (
        "The DN is larger than the pipe’s.",
        "DN больше, чем у трубопровода.",
        "DN більший, ніж у трубопроводу.",
    ),
    "erosion": (
        "Velocity that does not erode",
        "Допустимая по эрозии скорость",
        "Допустима за ерозією швидкість",
    ),
    "erosion-remedy": (
        "At this velocity the seat and the body wear out early. It takes a larger DN.",
        "При такой скорости седло и корпус быстро изнашиваются. Требуется больший DN.",
        "За такої швидкості сідло й корпус швидко зношуються. Потрібен більший DN.",
    ),
    "erosion-flag": (
        "The velocity at this DN is above 5 m/s, and erodes the valve.",
        "Скорость в сечении DN выше 5 м/с, возможен эрозионный износ.",
        "Швидкість у перерізі DN вища за 5 м/с, можливе ерозійне зношування.",
    ),
    "small_trim": (
        "Rangeability at a Kvs below 1",
        "Диапазон регулирования при Kvs меньше 1",
        "Діапазон регулювання за Kvs, меншого за 1",
    ),
    "small_trim-remedy": (
        "So small a valve may hunt near its seat (handbook, §2.4). Ask the maker for a trim made for very small flows.",
        "Столь малый клапан может колебаться у закрытого положения (справочник, п. 2.4). Запросите у изготовителя исполнение для микрорасходов.",
        "Такий малий клапан може коливатися біля закритого положення (довідник, п. 2.4). Запитайте у виробника виконання для мікровитрат.",
    ),
    "small_trim-flag": (
        "Below Kvs 1, a rangeability above 30 is doubtful.",
        "При Kvs меньше 1 диапазон регулирования выше 30 достигается не всегда.",
        "За Kvs, меншого за 1, діапазон регулювання понад 30 досягається не завжди.",
    ),
    "no-control": (
        "With an authority of {authority}, below 0.1, the valve cannot control: it only opens and shuts the flow (handbook, §2.5).",
        "При авторитете {authority}, то есть ниже 0,1, клапан не способен регулировать: он лишь открывает и перекрывает поток (справочник, п. 2.5).",
        "За авторитету {authority}, тобто нижче за 0,1, клапан не здатний регулювати: він лише відкриває й перекриває потік (довідник, п. 2.5).",
    ),
    "no-control-flag": (
        "The valve cannot control the flow: its authority is below 0.1.",
        "Клапан не способен регулировать расход: его авторитет ниже 0,1.",
        "Клапан не здатний регулювати витрату: його авторитет нижчий за 0,1.",
    ),
    "better": (
        "The designated valve is fit, but another fails fewer checks, so that one is ordered.",
        "Подобранный клапан пригоден, но к другому меньше замечаний, поэтому заказываем его.",
        "Підібраний клапан придатний, але до іншого менше зауважень, тому замовляємо його.",
    ),
    "better-flag": (
        "The designated valve is fit, but the one to order fails fewer checks.",
        "Подобранный по методике клапан пригоден, но к заказываемому меньше замечаний.",
        "Підібраний за методикою клапан придатний, але до замовленого менше зауважень.",
    ),
    "to-order": (
        "To order",
        "К заказу",
        "До замовлення",
    ),
    "by-the-guide": (
        "For comparison, and for a student to hand in, by the course guide’s method:",
        "По методике пособия — для сравнения и для учебной работы:",
        "За методикою посібника — для порівняння та для навчальної роботи:",
    ),
    "none-by-the-guide": (
        "The order above stands. Only the course guide’s method finds no valve:",
        "Заказ остаётся в силе. Типоразмер не нашёлся только по методике пособия:",
        "Замовлення чинне. Типорозміру не знайдено лише за методикою посібника:",
    ),
    "exit-of-guide": (
        "The order is complete. Exit code 1 says only that the course guide’s method found no valve.",
        "Заказ полный. Код завершения 1 означает лишь, что типоразмер не нашёлся по методике пособия.",
        "Замовлення повне. Код завершення 1 означає лише, що типорозміру не знайдено за методикою посібника.",
    ),
    "with-drive": (
        "{valve}; actuator: {drive}",
        "{valve}; привод: {drive}",
        "{valve}; привод: {drive}",
    ),
    "none-confirmed": (
        "The catalogue lacks a rating on which this duty depends, so nothing is ordered.",
        "В каталоге нет показателя, от которого зависит пригодность в этих условиях, поэтому заказать ничего нельзя.",
        "У каталозі немає показника, від якого залежить придатність за цих умов, тому замовити нічого не можна.",
    ),
    "not-until-confirmed": (
        "none, until the maker confirms a rating",
        "нет, пока изготовитель не подтвердит пригодность",
        "немає, доки виробник не підтвердить придатність",
    ),
    "smaller-share": (
        "With the usual share of {usual} the pair would not control the minimum flow, so we take {share}.",
        "При обычной доле {usual} пара клапанов не отрегулирует минимальный расход, поэтому принимаем {share}.",
        "За звичайної частки {usual} пара клапанів не відрегулює мінімальну витрату, тому приймаємо {share}.",
    ),
    "smaller-share-flag": (
        "The small valve’s share is below the usual 30 %, so that it controls the minimum flow.",
        "Доля меньшего клапана принята ниже обычных 30 %, чтобы он регулировал минимальный расход.",
        "Частку меншого клапана прийнято нижчою за звичайні 30 %, щоб він регулював мінімальну витрату.",
    ),
    "valve": (
        "Valve",
        "Клапан",
        "Клапан",
    ),
    "valve-help": (
        "Check a valve that no catalogue has, with its --kvs and --dn",
        "Проверить клапан, которого нет в каталоге, по его --kvs и --dn",
        "Перевірити клапан, якого немає в каталозі, за його --kvs і --dn",
    ),
    "pn": (
        "Its PN",
        "Его PN",
        "Його PN",
    ),
    "pn-help": (
        "The PN of that --valve",
        "PN клапана, заданного через --valve",
        "PN клапана, заданого через --valve",
    ),
    "dp_max": (
        "The drop that it closes against",
        "Его допустимый перепад",
        "Його допустимий перепад",
    ),
    "dp_max-help": (
        "The drop that it closes against, bar",
        "Допустимый перепад на нём в закрытом положении, бар",
        "Допустимий перепад на ньому в закритому положенні, бар",
    ),
    "temp_max": (
        "Its highest temperature",
        "Его наибольшая температура",
        "Його найбільша температура",
    ),
    "temp_max-help": (
        "Its highest temperature, °C",
        "Его наибольшая температура, °C",
        "Його найбільша температура, °C",
    ),
    "rangeability": (
        "Its rangeability",
        "Его диапазон регулирования",
        "Його діапазон регулювання",
    ),
    "rangeability-help": (
        "Its rangeability, such as 50",
        "Его диапазон регулирования, например 50",
        "Його діапазон регулювання, наприклад 50",
    ),
    "needs-valve": (
        "This is a rating of a valve that you type in. Add --valve NAME, --kvs and --dn.",
        "Это показатель клапана, который задаётся вручную. Добавьте --valve с его названием, --kvs и --dn.",
        "Це показник клапана, який задають вручну. Додайте --valve з його назвою, --kvs і --dn.",
    ),
    "needs-name": (
        "Give the valve a name, such as its type code.",
        "Укажите название клапана, например его типовой номер.",
        "Укажіть назву клапана, наприклад його типовий номер.",
    ),
    "needs-size": (
        "A valve that you type in needs both --kvs and --dn.",
        "Для клапана, заданного вручную, нужны и --kvs, и --dn.",
        "Для клапана, заданого вручну, потрібні і --kvs, і --dn.",
    ),
    "whole-dn": (
        "A DN is a whole number, such as 25.",
        "DN — целое число, например 25.",
        "DN — ціле число, наприклад 25.",
    ),
    "closes-above-pn": (
        "A valve of PN {pn} cannot close against {drop}. If you meant kPa, add the unit.",
        "Клапан на PN {pn} не может закрываться при перепаде {drop}. Если это кПа, допишите единицу.",
        "Клапан на PN {pn} не може закриватися за перепаду {drop}. Якщо це кПа, допишіть одиницю.",
    ),
    "given-way": (
        "The {device} that the calculation gives, {code}, is fit, but another fails fewer checks.",
        "Полученный по расчёту {device} {code} пригоден, но к другому меньше замечаний.",
        "Отриманий за розрахунком {device} {code} придатний, але до іншого менше зауважень.",
    ),
    "unconfirmed": (
        "The {device} that the calculation gives, {code}, is not known to be fit: its catalogue lacks a rating on which this duty depends.",
        "Пригодность полученного по расчёту изделия ({device} {code}) не подтверждена: в каталоге нет нужного для этих условий показателя.",
        "Придатність отриманого за розрахунком виробу ({device} {code}) не підтверджено: у каталозі немає потрібного для цих умов показника.",
    ),
    "set-to": (
        "It is set to {point}.",
        "Его настраивают на {point}.",
        "Його налаштовують на {point}.",
    ),
    "dp_open_peak": (
        "Drop across the fully open valve at the largest flow",
        "Потери на полностью открытом клапане при наибольшем расходе",
        "Втрати на повністю відкритому клапані за найбільшої витрати",
    ),
    "help-authority": (
        "a smaller Kvs, or a larger share of the available drop for the valve",
        "меньший Kvs или большая доля располагаемого перепада на клапане",
        "менший Kvs або більша частка наявного перепаду на клапані",
    ),
    "no-such-pipe": (
        "No pipe has DN {dn}; the nearest are {nearest}. Give the nominal size, and not the outer diameter.",
        "Труб с DN {dn} не бывает; ближайшие: {nearest}. Укажите условный проход, а не наружный диаметр.",
        "Труб із DN {dn} не буває; найближчі: {nearest}. Укажіть умовний прохід, а не зовнішній діаметр.",
    ),
}
