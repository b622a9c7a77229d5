"""Errors in the inputs."""

MESSAGES = {
    "line": ("line {line}", "строка {line}", "рядок {line}"),
    "column": ("column “{column}”", "столбец «{column}»", "стовпець «{column}»"),
    "choice": (
        "“{text}” is not known here. Use one of: {choices}.",
        "значение «{text}» не предусмотрено. Допустимы: {choices}.",
        "значення «{text}» не передбачено. Допустимі: {choices}.",
    ),
    "missing": (
        "a required value is missing ({name}). Add it.",
        "не задана обязательная величина «{name}». Укажите её.",
        "не задано обов’язкову величину «{name}». Укажіть її.",
    ),
    "missing-too": (
        "Also missing: {flags}.",
        "Не хватает также: {flags}.",
        "Бракує також: {flags}.",
    ),
    "not-above": (
        "“{text}” is too small. Give a value above {limit}.",
        "значение «{text}» слишком мало. Укажите значение больше {limit}.",
        "значення «{text}» замале. Укажіть значення, більше за {limit}.",
    ),
    "too-small": (
        "“{text}” is too small. Give {limit} or more.",
        "значение «{text}» слишком мало. Укажите не менее {limit}.",
        "значення «{text}» замале. Укажіть щонайменше {limit}.",
    ),
    "too-large": (
        "“{text}” is too large. Give at most {limit}, and check the unit.",
        "значение «{text}» слишком велико. Укажите не более {limit} и проверьте единицу.",
        "значення «{text}» завелике. Укажіть щонайбільше {limit} і перевірте одиницю.",
    ),
    "ambiguous-number": (
        "“{text}” is ambiguous: its separator may mark decimals or thousands. Write {small} or {large}.",
        "число «{text}» неоднозначно: разделитель может отделять и дробную часть, и тысячи. Напишите {small} или {large}.",
        "число «{text}» неоднозначне: роздільник може відокремлювати і дробову частину, і тисячі. Напишіть {small} або {large}.",
    ),
    "not-a-number": (
        "“{text}” is not a number. Write one such as 3.5, with a unit after it if needed.",
        "«{text}» — не число. Напишите число, например 3,5, при необходимости с единицей.",
        "«{text}» — не число. Напишіть число, наприклад 3,5, за потреби з одиницею.",
    ),
    "fraction": (
        "“{text}” is not one number. If it is a fraction, write it as the decimal {value}.",
        "«{text}» — не одно число. Если это дробь, запишите её десятичной: {value}.",
        "«{text}» — не одне число. Якщо це дріб, запишіть його десятковим: {value}.",
    ),
    "not-one-number": (
        "“{text}” is not one number, but arithmetic or a range. Write the value itself, with a unit after it if needed.",
        "«{text}» — не одно число, а выражение или диапазон. Напишите само значение, при необходимости с единицей.",
        "«{text}» — не одне число, а вираз або діапазон. Напишіть саме значення, за потреби з одиницею.",
    ),
    "not-a-share": (
        "“{text}” is not a share, and may be a date or a range. Write one number, such as 1/3 or 0.33.",
        "«{text}» не похоже на долю: возможно, это дата или диапазон. Напишите одно число, например 1/3 или 0,33.",
        "«{text}» не схоже на частку: можливо, це дата або діапазон. Напишіть одне число, наприклад 1/3 або 0,33.",
    ),
    "magnitude": (
        "“{text}” is outside any real range. Check the number and its unit.",
        "значение «{text}» далеко за пределами реальных. Проверьте число и единицу.",
        "значення «{text}» далеко за межами реальних. Перевірте число й одиницю.",
    ),
    "unknown-unit": (
        "the unit “{unit}” is not known. Give {expected}.",
        "единица «{unit}» неизвестна. Укажите {expected}.",
        "одиниця «{unit}» невідома. Укажіть {expected}.",
    ),
    "wrong-unit": (
        "“{unit}” is a unit of another kind. Give {expected}.",
        "«{unit}» — единица другой величины. Укажите {expected}.",
        "«{unit}» — одиниця іншої величини. Укажіть {expected}.",
    ),
    "ambiguous-bar": (
        "“бара” may mean gauge or absolute pressure. Write “bar” or “bara”.",
        "«бара» может означать и избыточное, и абсолютное давление. Напишите «бар» или «бар абс».",
        "«бара» може означати і надлишковий, і абсолютний тиск. Напишіть «бар» або «бар абс».",
    ),
    "absolute-drop": (
        "a pressure difference cannot be absolute (“{unit}”). Use bar or kPa.",
        "перепад давления не бывает абсолютным («{unit}»). Укажите бар или кПа.",
        "перепад тиску не буває абсолютним («{unit}»). Укажіть бар або кПа.",
    ),
    "unknown-input": (
        "there is no input “{name}”. The inputs are: {choices}.",
        "величины «{name}» нет. Исходные данные: {choices}.",
        "величини «{name}» немає. Вихідні дані: {choices}.",
    ),
    "either": (
        "{first} and {second} do not go together. Give one of them.",
        "{first} и {second} несовместимы. Оставьте что-то одно.",
        "{first} і {second} несумісні. Залиште щось одне.",
    ),
    "must-not-exceed": (
        "{low} = {low_value} is above {high} = {high_value}. Make it no larger, and check the units and the order.",
        "{low} = {low_value} больше, чем {high} = {high_value}. Уменьшите значение; проверьте единицы и не перепутаны ли величины.",
        "{low} = {low_value} більше, ніж {high} = {high_value}. Зменште значення; перевірте одиниці й чи не переплутано величини.",
    ),
    "must-be-below": (
        "{low} = {low_value} must be below {high} = {high_value}. Check the units and the order.",
        "значение {low} = {low_value} должно быть меньше, чем {high} = {high_value}. Проверьте единицы и не перепутаны ли величины.",
        "значення {low} = {low_value} має бути меншим, ніж {high} = {high_value}. Перевірте одиниці й чи не переплутано величини.",
    ),
    "drop-above-pressure": (
        "a drop of {drop} is more than the whole pressure, {pressure}. A bare number is in bar; if you meant kPa, write {typed}kPa.",
        "перепад {drop} больше самого давления {pressure}. Число без единицы читается в барах; если это кПа, напишите {typed}кПа.",
        "перепад {drop} більший за сам тиск {pressure}. Число без одиниці читається в барах; якщо це кПа, напишіть {typed}кПа.",
    ),
    "drop-spent": (
        "the losses, {losses}, use up the available drop of {total} and leave none for the valve. Raise the drop or lower the losses; a bare number is in bar.",
        "потери {losses} исчерпывают располагаемый перепад {total}, на клапан ничего не остаётся. Увеличьте перепад или уменьшите потери; число без единицы читается в барах.",
        "втрати {losses} вичерпують наявний перепад {total}, на клапан нічого не лишається. Збільште перепад або зменште втрати; число без одиниці читається в барах.",
    ),
    "per-year": (
        "“{text}”: in Russian «/год» means per year. For a rate per hour, write «/ч» or /h.",
        "«{text}»: «/год» означает «в год», а нужен часовой расход. Напишите «/ч»; годовой расход сначала пересчитайте.",
        "«{text}»: російською «/год» означає «за рік». Для годинної витрати напишіть «/ч» або /h.",
    ),
    "drop-for-pressure": (
        "“{unit}” is a pressure difference, and a pressure is needed here. Mark it as gauge or absolute, as in barg or psia.",
        "«{unit}» — единица перепада, а здесь нужно давление. Укажите избыточное или абсолютное, например «бар изб» или psia.",
        "«{unit}» — одиниця перепаду, а тут потрібен тиск. Укажіть надлишковий або абсолютний, наприклад «бар надл» чи psia.",
    ),
    "variant": ("variant {id}", "вариант {id}", "варіант {id}"),
}
