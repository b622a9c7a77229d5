"""Catalogue pages, and errors in catalogue files and type codes."""

MESSAGES = {
    "name": ("Name", "Название", "Назва"),
    "kind": ("Kind", "Вид", "Вид"),
    "extent": ("Sizes", "Типоразмеры", "Типорозміри"),
    "maker": ("Maker", "Изготовитель", "Виробник"),
    "made-by": ("Maker: {maker}.", "Изготовитель: {maker}.", "Виробник: {maker}."),
    "alternative": (
        "This series is an alternative to the default ones. --series chooses it by name.",
        "Эта серия — альтернатива основным. Выбрать именно её можно параметром --series.",
        "Ця серія — альтернатива основним. Вибрати саме її можна параметром --series.",
    ),
    "sample-code": (
        "A type code: {code}.",
        "Пример типового номера: {code}.",
        "Приклад типового номера: {code}.",
    ),
    "cavitation-factor": ("Cavitation factor", "Коэффициент кавитации", "Коефіцієнт кавітації"),
    "pressure-by-temp": (
        "Pressure by temperature",
        "Давление в зависимости от температуры",
        "Тиск залежно від температури",
    ),
    "pressure": (
        "Highest pressure, bar",
        "Допустимое давление, бар",
        "Допустимий тиск, бар",
    ),
    "unknown-limits": (
        "Not known, and so not checked: {limits}.",
        "Нет данных, поэтому не проверяются: {limits}.",
        "Немає даних, тому не перевіряються: {limits}.",
    ),
    "lowest-temperature": ("lowest temperature", "наименьшая температура", "найменша температура"),
    "glycol": ("share of glycol", "доля гликоля", "частка гліколю"),
    "largest-drop": ("largest drop", "наибольший перепад", "найбільший перепад"),
    "rangeability": ("rangeability", "регулирующее отношение", "діапазон регулювання"),
    "characteristic": ("characteristic", "расходная характеристика", "витратна характеристика"),
    "series": ("Series", "Серии", "Серії"),
    "sizes": ("{name}: {kind}", "{name}: {kind}", "{name}: {kind}"),
    "rated": (
        "{title}; PN {pn}, up to {temp}",
        "{title}; PN {pn}, до {temp}",
        "{title}; PN {pn}, до {temp}",
    ),
    "source": ("Source: {source}.", "Источник: {source}.", "Джерело: {source}."),
    "at": ("{pressure}", "{pressure}", "{pressure}"),
    "thrusts": (
        "Largest closing drop in bar, by actuator thrust",
        "Наибольший перепад закрытия, бар, по усилию привода",
        "Найбільший перепад закриття, бар, за зусиллям привода",
    ),
    "outer": ("Outer diameter, mm", "Наружный диаметр, мм", "Зовнішній діаметр, мм"),
    "wall": ("Wall, mm", "Стенка, мм", "Стінка, мм"),
    "turndowns": ("Turndown classes", "Динамические диапазоны", "Динамічні діапазони"),
    "no-kind": (
        "the catalogue has no series for this calculation. Add one whose “kind” is {kinds}.",
        "в каталоге нет серий для этого расчёта. Добавьте серию, у которой «kind» — {kinds}.",
        "у каталозі немає серій для цього розрахунку. Додайте серію, у якої «kind» — {kinds}.",
    ),
    "name-one": (
        "name the series to write out, as in “valvecalc catalog RV111 -o own.yaml”.",
        "укажите серию, например «valvecalc catalog RV111 -o own.yaml».",
        "укажіть серію, наприклад «valvecalc catalog RV111 -o own.yaml».",
    ),
    "unknown-code": (
        "“{text}” is not the type code of any series. Compare it with “valvecalc catalog”, or add --catalog.",
        "«{text}» не похоже на типовой номер ни одной серии. Сверьтесь с «valvecalc catalog» или добавьте --catalog.",
        "«{text}» не схоже на типовий номер жодної серії. Звіртеся з «valvecalc catalog» або додайте --catalog.",
    ),
    "broken-code": (
        "“{text}” lacks a part of the type code, or has one too many. Compare it with {samples}.",
        "в «{text}» не хватает части типового номера или есть лишняя. Сверьте с образцом: {samples}.",
        "у «{text}» бракує частини типового номера або є зайва. Звірте зі зразком: {samples}.",
    ),
    "no-such-size": (
        "{series} is not made in DN {dn} with Kvs {kvs}. That DN has Kvs {made}.",
        "{series} не выпускается с DN {dn} и Kvs {kvs}. Для этого DN есть Kvs {made}.",
        "{series} не випускається з DN {dn} і Kvs {kvs}. Для цього DN є Kvs {made}.",
    ),
    "bad-code": (
        "{series} has no “{text}” in the field {field}. It may be {choices}.",
        "у {series} в поле {field} не бывает «{text}». Допустимы: {choices}.",
        "у {series} в полі {field} не буває «{text}». Допустимі: {choices}.",
    ),
    "not-made": (
        "{series} is not made in this combination: {fields}. See its sizes in “valvecalc catalog”.",
        "{series} не выпускается в таком сочетании: {fields}. Типоразмеры покажет «valvecalc catalog».",
        "{series} не випускається в такому поєднанні: {fields}. Типорозміри покаже «valvecalc catalog».",
    ),
    "no-such-field": (
        "{series} has no such choice. Leave the option out.",
        "у {series} нет такого выбора. Уберите параметр.",
        "{series} не має такого вибору. Приберіть параметр.",
    ),
    "repeated": (
        "“{text}” repeats. Keep one entry.",
        "«{text}» повторяется. Оставьте одну запись.",
        "«{text}» повторюється. Залиште один запис.",
    ),
    "bad-continuation": (
        "name a series of the same kind that comes later in this file. Both must be alternatives, or neither.",
        "укажите серию того же вида, стоящую ниже в этом файле. Пометка «alternative» должна быть у обеих или ни у одной.",
        "укажіть серію того самого виду, що стоїть нижче в цьому файлі. Позначку «alternative» повинні мати обидві або жодна.",
    ),
    "bad-characteristic": (
        "a size has a characteristic with no code. Give each size one that the field “characteristic” lists.",
        "у одного из типоразмеров характеристика без кода. Задайте каждому одну из перечисленных в поле «characteristic».",
        "один із типорозмірів має характеристику без коду. Задайте кожному одну з перелічених у полі «characteristic».",
    ),
    "bad-field": (
        "a field needs at least one code, and a name other than {names}.",
        "полю нужны хотя бы один код и имя, отличное от {names}.",
        "полю потрібні принаймні один код та ім’я, відмінне від {names}.",
    ),
    "comma-in-list": (
        "“{text}” may be one number or two. Use a decimal point, and put a space after each comma of the list.",
        "«{text}» — то ли одно число, то ли два. Дробную часть отделяйте точкой, а после запятых списка ставьте пробел.",
        "«{text}» — чи то одне число, чи то два. Дробову частину відокремлюйте крапкою, а після ком у списку ставте пробіл.",
    ),
    "column-of-list": (
        "a column stands for one Kvs. Give each Kvs an entry of its own.",
        "столбец обозначает одно значение Kvs. Заведите для каждого Kvs отдельную запись.",
        "стовпець позначає одне значення Kvs. Зробіть для кожного Kvs окремий запис.",
    ),
    "pressure-rises": (
        "the pressure may not exceed PN {pn}, nor rise with the temperature. Write pairs of “°C: bar”.",
        "давление не может превышать PN {pn} и расти с температурой. Запишите пары «°C: бар».",
        "тиск не може перевищувати PN {pn} і зростати з температурою. Запишіть пари «°C: бар».",
    ),
    "pressure-ends-early": (
        "the pressures stop short of “temp_max”. Add the pressure at {temp}.",
        "давления заданы не до «temp_max». Добавьте давление при {temp}.",
        "тиски задано не до «temp_max». Додайте тиск за {temp}.",
    ),
    "thick-wall": (
        "the wall leaves no bore. Give both sizes in mm.",
        "при такой стенке не остаётся прохода. Укажите оба размера в мм.",
        "за такої стінки не лишається проходу. Укажіть обидва розміри в мм.",
    ),
    "need-rising": (
        "the values must rise. Put them in order, without repeats.",
        "значения должны возрастать. Упорядочите их и уберите повторы.",
        "значення мають зростати. Упорядкуйте їх і приберіть повтори.",
    ),
    "need-mapping": (
        "pairs of “name: value” are expected. “valvecalc catalog RV111 -o own.yaml” writes a sample.",
        "ожидаются пары «имя: значение». Образец создаёт «valvecalc catalog RV111 -o own.yaml».",
        "очікуються пари «ім’я: значення». Зразок створює «valvecalc catalog RV111 -o own.yaml».",
    ),
    "need-key": (
        "“{key}” is missing. Add it.",
        "не задано «{key}». Добавьте его.",
        "не задано «{key}». Додайте його.",
    ),
    "need-list": (
        "a list is expected. Give at least one item.",
        "ожидается список. Укажите хотя бы один элемент.",
        "очікується список. Укажіть принаймні один елемент.",
    ),
    "need-whole": ("give a whole number.", "укажите целое число.", "укажіть ціле число."),
    "need-count": (
        "the row has {found} values and needs {count}. Write ~ where there is no figure, and use decimal points.",
        "значений в строке: {found}, а нужно {count}. На месте пропусков ставьте ~, дробную часть отделяйте точкой.",
        "значень у рядку: {found}, а потрібно {count}. На місці пропусків ставте ~, дробову частину відокремлюйте крапкою.",
    ),
    "title": ("Catalogue", "Каталог", "Каталог"),
    "decode-title": (
        "Reading a type code",
        "Расшифровка типового номера",
        "Розшифрування типового номера",
    ),
    "limits": (
        "Limits: {limits}.",
        "Пределы применения: {limits}.",
        "Межі застосування: {limits}.",
    ),
    "limit": (
        "{symbol} {relation} {value}",
        "{symbol} {relation} {value}",
        "{symbol} {relation} {value}",
    ),
}
