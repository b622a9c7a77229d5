"""What is wrong with a formula of an assignment file."""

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
        "a comma parts only the values of min and max. In a number, write a point: 0.25.",
        "запятая разделяет только значения в min и max. В числах пишите точку: 0.25.",
        "кома розділяє лише значення в min і max. У числах пишіть крапку: 0.25.",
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
}
