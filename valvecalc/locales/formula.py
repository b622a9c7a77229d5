"""A formula of an assignment file: what is wrong with it, and the sentences of its working."""

MESSAGES = {
    "too-long": (
        "the formula is longer than {limit} characters. Split it into several steps.",
        "формула длиннее {limit} знаков. Разбейте её на несколько шагов.",
        "формула довша за {limit} знаків. Розбийте її на кілька кроків.",
    ),
    "too-many-operations": (
        "the formula has more than {limit} operations. Split it into several steps.",
        "в формуле больше {limit} действий. Разбейте её на несколько шагов.",
        "у формулі понад {limit} дій. Розбийте її на кілька кроків.",
    ),
    "too-deep": (
        "brackets and powers are nested more than {limit} deep. Split the formula into several steps.",
        "вложенность скобок и степеней больше {limit}. Разбейте формулу на несколько шагов.",
        "вкладеність дужок і степенів більша за {limit}. Розбийте формулу на кілька кроків.",
    ),
    "large-exponent": (
        "an exponent must lie between −{limit} and {limit}. Check the brackets after ^.",
        "показатель степени должен быть от −{limit} до {limit}. Проверьте скобки после ^.",
        "показник степеня має бути від −{limit} до {limit}. Перевірте дужки після ^.",
    ),
    "out-of-range": (
        "a number is beyond the range from 1e−{power} to 1e{power}. Check the powers and the units.",
        "число выходит за пределы от 1e−{power} до 1e{power}. Проверьте степени и единицы.",
        "число виходить за межі від 1e−{power} до 1e{power}. Перевірте степені й одиниці.",
    ),
    "decimal-comma": (
        "“{text}” has a decimal comma. Write {fixed}, or put a space after the comma if these are two numbers.",
        "в «{text}» десятичная запятая. Напишите {fixed}, а если это два числа, поставьте после запятой пробел.",
        "у «{text}» десяткова кома. Напишіть {fixed}, а якщо це два числа, поставте після коми пробіл.",
    ),
    "equals": (
        "“=” has no place here. A formula is the right-hand side alone, and a check uses <, <=, > or >=.",
        "знак «=» здесь не нужен. В формуле пишут только правую часть, а в проверке – знаки <, <=, > или >=.",
        "знак «=» тут зайвий. У формулі пишуть лише праву частину, а в перевірці – знаки <, <=, > або >=.",
    ),
    "division": (
        "“{sign}” is not a sign of a formula. Write / to divide.",
        "знака «{sign}» в формулах нет. Деление пишут через /.",
        "знака «{sign}» у формулах немає. Ділення пишуть через /.",
    ),
    "bars": (
        "“|” is not a sign of a formula. Write an absolute value as abs(x).",
        "знака «|» в формулах нет. Модуль пишут так: abs(x).",
        "знака «|» у формулах немає. Модуль пишуть так: abs(x).",
    ),
    "stray": (
        "“{sign}” is not a sign of a formula. Use numbers, ids, + - * / ^ and round brackets.",
        "знака «{sign}» в формулах нет. Допустимы числа, имена, + - * / ^ и круглые скобки.",
        "знака «{sign}» у формулах немає. Припустимі числа, імена, + - * / ^ і круглі дужки.",
    ),
    "one-relation": (
        "a check is two formulas with one of <, <=, > or >= between them. For a range, write two checks.",
        "проверка – это две формулы и один знак между ними: <, <=, > или >=. Для интервала напишите две проверки.",
        "перевірка – це дві формули й один знак між ними: <, <=, > або >=. Для інтервалу напишіть дві перевірки.",
    ),
    "relation": (
        "“{sign}” compares, and a formula cannot. Write “check:” in place of “formula:”.",
        "«{sign}» – знак сравнения, в формуле его быть не может. Напишите «check:» вместо «formula:».",
        "«{sign}» – знак порівняння, у формулі його бути не може. Напишіть «check:» замість «formula:».",
    ),
    "bare-fraction": (
        "a fraction in an exponent needs brackets. Write x^(1/4), since x^1/4 is a quarter of x.",
        "дробный показатель берут в скобки. Напишите x^(1/4): запись x^1/4 означает четверть x.",
        "дробовий показник беруть у дужки. Напишіть x^(1/4): запис x^1/4 означає чверть x.",
    ),
    "unknown-function": (
        "there is no function “{name}”. The functions are {known}.",
        "нет функции «{name}». Есть такие: {known}.",
        "немає функції «{name}». Є такі: {known}.",
    ),
    "needs-brackets": (
        "{name} is a function. Write its argument in brackets: {name}(x).",
        "{name} – функция. Напишите аргумент в скобках: {name}(x).",
        "{name} – функція. Напишіть аргумент у дужках: {name}(x).",
    ),
    "several-arguments": (
        "{name} takes two values or more. Write {name}(a, b).",
        "функции {name} нужно не меньше двух значений. Напишите {name}(a, b).",
        "функції {name} потрібно щонайменше два значення. Напишіть {name}(a, b).",
    ),
    "one-argument": (
        "{name} takes one value. Remove the comma, or write a decimal point for it.",
        "у функции {name} один аргумент. Уберите запятую или замените её десятичной точкой.",
        "функція {name} має один аргумент. Приберіть кому або замініть її десятковою крапкою.",
    ),
    "unclosed": (
        "a bracket is not closed. Add “)”.",
        "скобка не закрыта. Добавьте «)».",
        "дужку не закрито. Додайте «)».",
    ),
    "unopened": (
        "there is a closing bracket too many. Remove it, or add “(”.",
        "лишняя закрывающая скобка. Уберите её или добавьте «(».",
        "зайва дужка, що закриває. Приберіть її або додайте «(».",
    ),
    "empty": (
        "a formula is missing. Write one, such as flow / sqrt(drop).",
        "формула пропущена. Напишите её, например flow / sqrt(drop).",
        "формулу пропущено. Напишіть її, наприклад flow / sqrt(drop).",
    ),
    "nothing-before": (
        "there is nothing before “{sign}”. Add a number or an id.",
        "перед «{sign}» ничего нет. Добавьте число или имя.",
        "перед «{sign}» нічого немає. Додайте число або ім’я.",
    ),
    "nothing-after": (
        "a number or an id is missing after “{sign}”. Add it, or remove the sign.",
        "после «{sign}» пропущено число или имя. Добавьте его или уберите знак.",
        "після «{sign}» пропущено число або ім’я. Додайте його або приберіть знак.",
    ),
    "stray-comma": (
        "a comma parts only the values of a function such as max. In a number, write a point: 0.25.",
        "запятая разделяет только аргументы функции, например max. В числах пишите точку: 0.25.",
        "кома розділяє лише аргументи функції, наприклад max. У числах пишіть крапку: 0.25.",
    ),
    "letter-x": (
        "the letter x is no sign. Write * to multiply.",
        "буква «х» – не знак умножения. Напишите *.",
        "літера «х» – не знак множення. Напишіть *.",
    ),
    "no-sign": (
        "there is no sign between “{first}” and “{second}”. Write * to multiply, and leave units out of a formula.",
        "между «{first}» и «{second}» нет знака. Для умножения поставьте *, а единицы в формуле не пишите.",
        "між «{first}» і «{second}» немає знака. Для множення поставте *, а одиниці у формулі не пишіть.",
    ),
    "zero-divisor": (
        "division by zero. Check the divisor and the figures in it.",
        "деление на ноль. Проверьте знаменатель и входящие в него величины.",
        "ділення на нуль. Перевірте знаменник і величини в ньому.",
    ),
    "negative-root": (
        "a root of the negative number {value}. Check the figures, and the order of the terms in a difference.",
        "корень из отрицательного числа {value}. Проверьте исходные данные и порядок вычитания.",
        "корінь із від’ємного числа {value}. Перевірте вихідні дані й порядок віднімання.",
    ),
    "bad-logarithm": (
        "a logarithm of {value}, which is not above zero. Check the figures, and the order of the terms in a difference.",
        "логарифм числа {value}, которое не больше нуля. Проверьте исходные данные и порядок вычитания.",
        "логарифм числа {value}, яке не більше за нуль. Перевірте вихідні дані й порядок віднімання.",
    ),
    "no-boiling": (
        "p_sat takes a temperature from 0 to 373.9 °C, and got {value}. Check the figure and its unit.",
        "p_sat определена для температуры от 0 до 373,9 °C, а получено {value}. Проверьте значение и единицу.",
        "p_sat визначена для температури від 0 до 373,9 °C, а отримано {value}. Перевірте значення й одиницю.",
    ),
    "use-cases": (
        "there is no function “{name}”. Write “cases:” in place of “formula:”, and under it a line for each case, with its “if” and its “formula”. The last has no “if”.",
        "функции «{name}» нет. Вместо «formula:» напишите «cases:», а под ним по строке на каждый случай, с ключами «if» и «formula». У последнего случая «if» не пишут.",
        "функції «{name}» немає. Замість «formula:» напишіть «cases:», а під ним по рядку на кожен випадок, із ключами «if» і «formula». В останнього випадку «if» не пишуть.",
    ),
    "use-table": (
        "there is no function “{name}”. Put the rows under “tables”, and write TABLE.COLUMN(x), such as water.nu(t).",
        "функции «{name}» нет. Запишите строки в «tables» и пишите ТАБЛИЦА.СТОЛБЕЦ(x), например water.nu(t).",
        "функції «{name}» немає. Запишіть рядки в «tables» і пишіть ТАБЛИЦЯ.СТОВПЕЦЬ(x), наприклад water.nu(t).",
    ),
    "bad-condition": (
        "a condition compares formulas by <, <=, > or >=, as in re < 2300. Join several by “and”. To go by a word, put the figures in a table and use “row_of”.",
        "условие сравнивает формулы знаком <, <=, > или >=, например re < 2300. Несколько условий соединяют словом «and». Чтобы выбирать по слову, запишите числа в таблицу и примените «row_of».",
        "умова порівнює формули знаком <, <=, > або >=, наприклад re < 2300. Кілька умов з’єднують словом «and». Щоб вибирати за словом, запишіть числа в таблицю й застосуйте «row_of».",
    ),
    "no-or": (
        "a condition has no “{word}”. Write two cases with the same formula.",
        "слова «{word}» в условиях нет. Напишите два случая с одной формулой.",
        "слова «{word}» в умовах немає. Напишіть два випадки з однією формулою.",
    ),
    "one-equals": (
        "an equation is two formulas with one “=” between them, such as pump.head(flow) = lift + s * flow^2.",
        "уравнение – это две формулы и один знак «=» между ними, например pump.head(flow) = lift + s * flow^2.",
        "рівняння – це дві формули й один знак «=» між ними, наприклад pump.head(flow) = lift + s * flow^2.",
    ),
    "rounding-arguments": (
        "{name} takes a value and, if you wish, a step. Write {name}(x) or {name}(x, 10).",
        "у функции {name} один аргумент или два: значение и шаг. Напишите {name}(x) или {name}(x, 10).",
        "функція {name} має один аргумент або два: значення і крок. Напишіть {name}(x) або {name}(x, 10).",
    ),
    "bad-rounding-step": (
        "the step of a rounding must be above zero, and is {value}. For two decimals, write round(x, 0.01).",
        "шаг округления должен быть больше нуля, а получено {value}. Для двух знаков после запятой пишите round(x, 0.01).",
        "крок округлення має бути більшим за нуль, а отримано {value}. Для двох знаків після коми пишіть round(x, 0.01).",
    ),
    "pressure-and-temperature": (
        "{name} takes an absolute pressure and a temperature. Write {name}(p, t), or at boiling {name}_water(p) or {name}_steam(p).",
        "функции {name} нужны абсолютное давление и температура. Напишите {name}(p, t), а на линии насыщения – {name}_water(p) или {name}_steam(p).",
        "функції {name} потрібні абсолютний тиск і температура. Напишіть {name}(p, t), а на лінії насичення – {name}_water(p) або {name}_steam(p).",
    ),
    "no-tangent": (
        "an angle of {value}° has no tangent. Check the figure.",
        "тангенс угла {value}° не существует. Проверьте значение.",
        "тангенс кута {value}° не існує. Перевірте значення.",
    ),
    "outside-table": (
        "{value} lies outside the table “{name}”, which runs from {first} to {last}. Add rows to it, or change the given data.",
        "значение {value} выходит за пределы таблицы «{name}»: от {first} до {last}. Добавьте в неё строки или измените исходные данные.",
        "значення {value} виходить за межі таблиці «{name}»: від {first} до {last}. Додайте до неї рядки або змініть вихідні дані.",
    ),
    "no-root": (
        "the equation has no root from {low} to {high}. Widen “between”, or check the given data.",
        "у уравнения нет корня от {low} до {high}. Расширьте «between» или проверьте исходные данные.",
        "рівняння не має кореня від {low} до {high}. Розширте «between» або перевірте вихідні дані.",
    ),
    "several-roots": (
        "the equation has more than one root: {roots}. Narrow “between” to the one that you mean.",
        "у уравнения больше одного корня: {roots}. Сузьте «between» так, чтобы остался нужный.",
        "рівняння має більше ніж один корінь: {roots}. Звузьте «between» так, щоб залишився потрібний.",
    ),
    "empty-interval": (
        "“between” runs from {low} down to {high}. Put the lower bound first, or check the given data.",
        "в «between» нижняя граница {low} не меньше верхней {high}. Поменяйте их местами или проверьте исходные данные.",
        "у «between» нижня межа {low} не менша за верхню {high}. Поміняйте їх місцями або перевірте вихідні дані.",
    ),
    "no-unit": (
        "no unit",
        "безразмерная величина",
        "безрозмірна величина",
    ),
    "unlike-terms": (
        "unlike values are added or compared: {first} and {second}. Check the formula and the units. If it works on bare numbers, add “empirical: yes” to the step.",
        "складываются или сравниваются разнородные величины: {first} и {second}. Проверьте формулу и единицы. Если формула эмпирическая, добавьте в шаг «empirical: yes».",
        "додаються або порівнюються різнорідні величини: {first} і {second}. Перевірте формулу й одиниці. Якщо формула емпірична, додайте до кроку «empirical: yes».",
    ),
    "unlike-sides": (
        "the two sides are unlike: {first} and {second}. Check the formulas and the units. If they work on bare numbers, add “empirical: yes” to the step.",
        "слева и справа разнородные величины: {first} и {second}. Проверьте формулы и единицы. Если формулы эмпирические, добавьте в шаг «empirical: yes».",
        "ліворуч і праворуч різнорідні величини: {first} і {second}. Перевірте формули й одиниці. Якщо формули емпіричні, додайте до кроку «empirical: yes».",
    ),
    "unlike-result": (
        "the formula gives {found}, and {wanted} is wanted. A number in it has no unit, so make a constant such as g an input with a “default”. If the formula works on bare numbers, add “empirical: yes” to the step.",
        "единица формулы – {found}, а нужна – {wanted}. Числа в формуле безразмерны, поэтому постоянную вроде g задайте исходной величиной с ключом «default». Если формула эмпирическая, добавьте в шаг «empirical: yes».",
        "одиниця формули – {found}, а потрібна – {wanted}. Числа у формулі безрозмірні, тому сталу на зразок g задайте вихідною величиною з ключем «default». Якщо формула емпірична, додайте до кроку «empirical: yes».",
    ),
    "unlike-argument": (
        "{name}(…) takes {wanted} here, and gets {found}. Check the order and the units of its arguments.",
        "аргумент {name}(…) должен иметь единицу {wanted}, а получено: {found}. Проверьте порядок и единицы аргументов.",
        "аргумент {name}(…) повинен мати одиницю {wanted}, а отримано: {found}. Перевірте порядок і одиниці аргументів.",
    ),
    "number-in-sum": (
        "the number {number} has no unit, and meets a value in {unit}. Units are converted for you, so leave out 273.15 and the like. Make any other constant an input with a “default”, or add “empirical: yes” to the step.",
        "безразмерное число {number} складывается или сравнивается с величиной в {unit}. Единицы переводятся сами, поэтому 273.15 и подобное не пишут. Другую постоянную задайте исходной величиной с ключом «default» или добавьте в шаг «empirical: yes».",
        "безрозмірне число {number} додається до величини в {unit} або порівнюється з нею. Одиниці переводяться самі, тому 273.15 і подібне не пишуть. Іншу сталу задайте вихідною величиною з ключем «default» або додайте до кроку «empirical: yes».",
    ),
    "needs-plain-number": (
        "a value in {unit} stands under a logarithm or in a power, where only a plain number may. Divide it by a like value, or add “empirical: yes” to the step.",
        "величина в {unit} стоит под логарифмом или в степени, где допустимо только безразмерное число. Разделите её на однородную величину или добавьте в шаг «empirical: yes».",
        "величина в {unit} стоїть під логарифмом або в степені, де припустиме лише безрозмірне число. Поділіть її на однорідну величину або додайте до кроку «empirical: yes».",
    ),
    "limit-needs-unit": (
        "a formula that gives {unit} is set against a bare number, whose unit is not clear. Make the number an input with a “default”, or the formula a step of its own.",
        "формула с единицей {unit} сравнивается с числом, единица которого неясна. Задайте число исходной величиной с ключом «default» или вынесите формулу в отдельный шаг.",
        "формулу з одиницею {unit} порівняно з числом, одиниця якого незрозуміла. Задайте число вихідною величиною з ключем «default» або винесіть формулу в окремий крок.",
    ),
    "bare-units": (
        "values in {first} and in {second} meet as bare numbers, and are not converted. Write “units: checked” at the top of the file, or convert one in the formula. If it is meant, add “empirical: yes” to the step.",
        "величины в {first} и в {second} взяты как есть, без перевода единиц. Напишите в начале файла «units: checked» или переведите одну из них в формуле. Если так задумано, добавьте в шаг «empirical: yes».",
        "величини в {first} і в {second} узято як є, без переведення одиниць. Напишіть на початку файлу «units: checked» або переведіть одну з них у формулі. Якщо так задумано, додайте до кроку «empirical: yes».",
    ),
    "converted-twice": (
        "the number {number} looks like a conversion of units, which is made for you and so would be made twice. Leave it out, or add “empirical: yes” to the step.",
        "число {number} похоже на перевод единиц, а они переводятся сами, и перевод выйдет двойным. Уберите его или добавьте в шаг «empirical: yes».",
        "число {number} схоже на переведення одиниць, а вони переводяться самі, тож переведення вийде подвійним. Приберіть його або додайте до кроку «empirical: yes».",
    ),
    "gauge-pressure": (
        "a gauge pressure is used as it stands, with no atmosphere added. If the formula needs the absolute one, first copy it to a step in an absolute unit, such as bar(a). If the excess over the atmosphere is meant, copy it to a step whose symbol starts with Δ.",
        "избыточное давление взято как есть, без прибавки атмосферного. Если формуле нужно абсолютное, сначала переведите его отдельным шагом в абсолютные единицы, например «МПа (абс.)». Если нужно именно превышение над атмосферным, запишите его отдельным шагом с обозначением, которое начинается с Δ.",
        "надлишковий тиск узято як є, без додавання атмосферного. Якщо формулі потрібен абсолютний, спочатку переведіть його окремим кроком в абсолютні одиниці, наприклад «МПа (абс.)». Якщо потрібне саме перевищення над атмосферним, запишіть його окремим кроком із позначенням, що починається з Δ.",
    ),
    "no-atmosphere": (
        "an absolute pressure is wanted here, but the formula works on bare numbers and gives a gauge one. Add the atmospheric pressure in it.",
        "здесь нужно абсолютное давление, а формула считается по голым числам и даёт избыточное. Прибавьте в ней атмосферное давление.",
        "тут потрібен абсолютний тиск, а формула обчислюється за голими числами й дає надлишковий. Додайте в ній атмосферний тиск.",
    ),
    "unlike-zeros": (
        "a gauge pressure is compared as it stands with one that may be absolute. Say in the unit of each which it is, as bar(g) and bar(a) do. If one is a drop, start its symbol with Δ.",
        "избыточное давление сравнивается как есть с давлением, которое может быть абсолютным. Уточните единицу каждого: например, «МПа (изб.)» или «МПа (абс.)». Если одно из них – перепад, начните его обозначение с Δ.",
        "надлишковий тиск порівнюється як є з тиском, який може бути абсолютним. Уточніть одиницю кожного: наприклад, «МПа (надл.)» або «МПа (абс.)». Якщо один із них – перепад, почніть його позначення з Δ.",
    ),
    "drop-for-pressure": (
        "a difference of pressures is taken for an absolute pressure. If it is one, or is gauge, find it in a step whose unit says so, as bar(a) and bar(g) do.",
        "разность давлений принята за абсолютное давление. Если это и есть абсолютное или избыточное давление, найдите его шагом с такой единицей: например, «МПа (абс.)» или «МПа (изб.)».",
        "різницю тисків прийнято за абсолютний тиск. Якщо це і є абсолютний або надлишковий тиск, знайдіть його кроком із такою одиницею: наприклад, «МПа (абс.)» або «МПа (надл.)».",
    ),
    "difference-for-temperature": (
        "a difference of temperatures stands where a temperature is wanted. Check the formula, and the “difference” of each value in it.",
        "разность температур стоит там, где нужна температура. Проверьте формулу и ключ «difference» у её величин.",
        "різниця температур стоїть там, де потрібна температура. Перевірте формулу та ключ «difference» у її величин.",
    ),
    "typed-gauge": (
        "“{text}” is a gauge pressure, but the unit of “{id}” does not say so, and no atmosphere is added. Declare that unit as gauge or as absolute, such as bar(g) or bar(a).",
        "«{text}» – избыточное давление, но в единице «{id}» это не отмечено, и атмосферное не прибавляется. Уточните единицу: например, «МПа (изб.)» или «МПа (абс.)».",
        "«{text}» – надлишковий тиск, але в одиниці «{id}» це не позначено, і атмосферний не додається. Уточніть одиницю: наприклад, «МПа (надл.)» або «МПа (абс.)».",
    ),
    "guessed-temperature": (
        "“{id}” is taken for a temperature by its name, and that decides its value. Add “difference: no” to confirm, or “difference: yes” if it is a difference.",
        "«{id}» по названию принято за температуру, и от этого зависит значение. Добавьте «difference: no» для подтверждения или «difference: yes», если это разность.",
        "«{id}» за назвою прийнято за температуру, і від цього залежить значення. Додайте «difference: no» для підтвердження або «difference: yes», якщо це різниця.",
    ),
    "guessed-difference": (
        "“{id}” is taken for a difference of temperatures by its name, and that decides its value. Add “difference: yes” to confirm, or “difference: no” if it is a temperature.",
        "«{id}» по названию принято за разность температур, и от этого зависит значение. Добавьте «difference: yes» для подтверждения или «difference: no», если это температура.",
        "«{id}» за назвою прийнято за різницю температур, і від цього залежить значення. Додайте «difference: yes» для підтвердження або «difference: no», якщо це температура.",
    ),
    "and": (
        "{first} and {second}",
        "{first} и {second}",
        "{first} і {second}",
    ),
    "case": (
        "Since {reasons}:",
        "Так как {reasons}:",
        "Оскільки {reasons}:",
    ),
    "named-case": (
        "{name}, since {reasons}:",
        "{name}, так как {reasons}:",
        "{name}, оскільки {reasons}:",
    ),
    "root-between": (
        "Solve for {symbol}, between {low} and {high}:",
        "Решаем уравнение относительно {symbol} в пределах от {low} до {high}:",
        "Розв’язуємо рівняння відносно {symbol} у межах від {low} до {high}:",
    ),
    "root-check": (
        "Check at {symbol} = {value}:",
        "Проверка при {symbol} = {value}:",
        "Перевірка за {symbol} = {value}:",
    ),
    "name-and-symbol": (
        "{name} {symbol}",
        "{name} {symbol}",
        "{name} {symbol}",
    ),
    "see-rows": (
        "The figures that are needed are in Table {number}.",
        "Нужные значения приведены в таблице {number}.",
        "Потрібні значення наведено в таблиці {number}.",
    ),
    "see-data": (
        "Reference data are given in Table {number}.",
        "Справочные данные приведены в таблице {number}.",
        "Довідкові дані наведено в таблиці {number}.",
    ),
    "see-figure": (
        "The task is shown in Figure {number}.",
        "Схема к заданию показана на рисунке {number}.",
        "Схему до завдання показано на рисунку {number}.",
    ),
    "ceil": (
        "Rounded up",
        "Округление вверх",
        "Округлення вгору",
    ),
    "floor": (
        "Rounded down",
        "Округление вниз",
        "Округлення вниз",
    ),
    "round": (
        "Rounded",
        "Округление",
        "Округлення",
    ),
    "tan": (
        "Tangent",
        "Тангенс",
        "Тангенс",
    ),
    "t_sat": (
        "Boiling temperature",
        "Температура насыщения",
        "Температура насичення",
    ),
    "enthalpy": (
        "Specific enthalpy",
        "Удельная энтальпия",
        "Питома ентальпія",
    ),
    "entropy": (
        "Specific entropy",
        "Удельная энтропия",
        "Питома ентропія",
    ),
    "volume": (
        "Specific volume",
        "Удельный объём",
        "Питомий об’єм",
    ),
    "angle": (
        "Angle",
        "Угол",
        "Кут",
    ),
    "no-angle": (
        "{name} takes a number from −1 to 1, and got {value}. Check the figures, and which side is divided by which.",
        "{name} принимает число от −1 до 1, а получено {value}. Проверьте числа и то, какая сторона на какую делится.",
        "{name} приймає число від −1 до 1, а отримано {value}. Перевірте числа й те, яка сторона на яку ділиться.",
    ),
    "takes-degrees": (
        "{name} takes degrees, and its argument looks like radians. Leave out pi/180, and write 30 for pi/6.",
        "{name} принимает градусы, а аргумент похож на радианы. Уберите pi/180, а вместо pi/6 пишите 30.",
        "{name} приймає градуси, а аргумент схожий на радіани. Приберіть pi/180, а замість pi/6 пишіть 30.",
    ),
    "turns-and-radians": (
        "revolutions and radians meet in a formula that has no pi, and 2π is not put in for you. Write it, as in 2 * pi * n.",
        "в формуле встречаются обороты и радианы, но нет pi, а множитель 2π сам не добавляется. Запишите его, как в 2 * pi * n.",
        "у формулі є оберти й радіани, але немає pi, а множник 2π сам не додається. Запишіть його, як у 2 * pi * n.",
    ),
    "missing-factor": (
        "the values go in as bare numbers, and by their units the result lacks a factor of {factor}. Write “units: checked” at the top of the file. If it is meant, add “empirical: yes” to the step.",
        "величины подставляются как голые числа, и, судя по их единицам, в результате не хватает множителя {factor}. Напишите в начале файла «units: checked». Если так и задумано, добавьте в шаг «empirical: yes».",
        "величини підставляються як голі числа, і, судячи з їхніх одиниць, у результаті бракує множника {factor}. Напишіть на початку файлу «units: checked». Якщо так і задумано, додайте до кроку «empirical: yes».",
    ),
    "taken-as-absolute": (
        "“{id}” may be a gauge pressure, by its name or its formula, but is taken as absolute. Say in its unit which it is, as bar(g) and bar(a) do.",
        "«{id}», судя по названию или формуле, может быть избыточным давлением, но считается абсолютным. Уточните его единицу: например, «МПа (изб.)» или «МПа (абс.)».",
        "«{id}», судячи з назви або формули, може бути надлишковим тиском, але вважається абсолютним. Уточніть його одиницю: наприклад, «МПа (надл.)» або «МПа (абс.)».",
    ),
    "unknown-word": (
        "the units do not agree, because “{word}” in {unit} is no known unit, and no other value here has it. Correct it where that unit is declared. If it is right, a value that has it is missing from the formula.",
        "единицы не сходятся: «{word}» в {unit} – неизвестная единица, и у других величин здесь её нет. Исправьте её там, где она объявлена. Если она верна, в формуле не хватает величины с этой единицей.",
        "одиниці не збігаються: «{word}» в {unit} – невідома одиниця, і в інших величин тут її немає. Виправте її там, де її оголошено. Якщо вона правильна, у формулі бракує величини з цією одиницею.",
    ),
    "unlike-result-of-ids": (
        "the formula gives {found}, and {wanted} is wanted. Check the formula and the units. If it works on bare numbers, add “empirical: yes” to the step.",
        "формула даёт {found}, а нужно {wanted}. Проверьте формулу и единицы. Если она считается в голых числах, добавьте в шаг «empirical: yes».",
        "формула дає {found}, а потрібно {wanted}. Перевірте формулу й одиниці. Якщо вона рахується в голих числах, додайте до кроку «empirical: yes».",
    ),
    "jump": (
        "the equation has no root: its sides jump past each other at {value}. Look there for a rounding or a division by zero.",
        "у уравнения нет корня: при {value} одна часть скачком проходит мимо другой. Проверьте, нет ли там округления или деления на ноль.",
        "рівняння не має кореня: за {value} одна частина стрибком минає іншу. Перевірте, чи немає там округлення або ділення на нуль.",
    ),
    "wet-steam": (
        "the equation has no root: its sides jump past each other at {value}, as they do where water boils. The steam is then wet, so find its dryness fraction from the values at boiling, such as entropy_water(p) and entropy_steam(p).",
        "у уравнения нет корня: при {value} одна часть скачком проходит мимо другой, как бывает при кипении. Пар тогда влажный: найдите степень сухости по значениям на линии насыщения, например entropy_water(p) и entropy_steam(p).",
        "рівняння не має кореня: за {value} одна частина стрибком минає іншу, як буває під час кипіння. Пара тоді волога: знайдіть ступінь сухості за значеннями на лінії насичення, наприклад entropy_water(p) та entropy_steam(p).",
    ),
    "holds-conversion": (
        "the number {number} seems to hold a conversion of units, which is made for you and so would be made twice. Add “empirical: yes” to the step, or write the formula as for SI units, such as 2 * pi * n.",
        "похоже, число {number} уже содержит перевод единиц, а он выполняется сам и получится двойным. Добавьте в шаг «empirical: yes» или запишите формулу как в СИ, например 2 * pi * n.",
        "схоже, число {number} уже містить переведення одиниць, а воно виконується само й вийде подвійним. Додайте до кроку «empirical: yes» або запишіть формулу як у СІ, наприклад 2 * pi * n.",
    ),
}
