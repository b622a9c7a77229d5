"""What is wrong with a table, or was passed over in it."""

MESSAGES = {
    "open-quote": (
        "a quote opens here and never closes, or a cell is far too long. Close the quote.",
        "здесь не закрыта кавычка или ячейка слишком длинная. Закройте кавычку.",
        "тут не закрито лапки або клітинка задовга. Закрийте лапки.",
    ),
    "no-variants-key": (
        "there is no list under “variants”. See the layout in “valvecalc template”.",
        "нет списка «variants». Образец даёт «valvecalc template».",
        "немає списку «variants». Зразок дає «valvecalc template».",
    ),
    "ignored": (
        "ignored columns: {columns}.",
        "пропущены столбцы: {columns}.",
        "пропущено стовпці: {columns}.",
    ),
    "skipped": (
        "line {line} has no data and was skipped: “{text}”.",
        "строка {line} не содержит данных и пропущена: «{text}».",
        "рядок {line} не містить даних, його пропущено: «{text}».",
    ),
    "other-sheets": (
        "sheets not read: {names}.",
        "не прочитаны листы: {names}.",
        "не прочитано аркуші: {names}.",
    ),
    "row-not-mapping": (
        "an item after this line is not a variant. Write it as pairs of “name: value”.",
        "элемент после этой строки не похож на вариант. Запишите его парами «имя: значение».",
        "елемент після цього рядка не схожий на варіант. Запишіть його парами «ім’я: значення».",
    ),
    "date": (
        "Excel has turned this cell into a date. Set its format to General and type the value again.",
        "Excel превратил ячейку в дату. Задайте ей формат «Общий» и введите значение заново.",
        "Excel перетворив клітинку на дату. Задайте їй формат «Загальний» і введіть значення знову.",
    ),
    "date-text": (
        "“{text}” is a date; Excel may have made it out of a number. Type the number again.",
        "«{text}» — это дата; вероятно, Excel сделал её из числа. Введите число заново.",
        "«{text}» — це дата; імовірно, Excel зробив її з числа. Введіть число знову.",
    ),
    "ambiguous-heading": (
        "the heading is ambiguous. Rename it to one of: {choices}.",
        "заголовок неоднозначен. Замените его одним из: {choices}.",
        "заголовок неоднозначний. Замініть його одним із: {choices}.",
    ),
    "two-columns": (
        "this and “{other}” both give {key}. Remove or rename one. If two blocks of rows stand side by side, put one under the other.",
        "этот столбец и «{other}» задают одно и то же: {key}. Удалите или переименуйте один. Если рядом стоят два блока строк, перенесите второй под первый.",
        "цей стовпець і «{other}» задають те саме: {key}. Видаліть або перейменуйте один. Якщо поруч стоять два блоки рядків, перенесіть другий під перший.",
    ),
    "no-rows": (
        "the table has no rows of data. Add them under the header.",
        "в таблице нет строк с данными. Добавьте их под заголовком.",
        "у таблиці немає рядків із даними. Додайте їх під заголовком.",
    ),
    "repeated-name": (
        "“{name}” is listed twice. Tell the two apart, for example with initials.",
        "«{name}» встречается дважды. Различите записи, например инициалами.",
        "«{name}» трапляється двічі. Розрізніть записи, наприклад ініціалами.",
    ),
    "no-name": (
        "the student’s name is missing. Fill it in.",
        "не указано имя студента. Впишите его.",
        "не вказано ім’я студента. Впишіть його.",
    ),
    "no-header": (
        "no header was found. Add a row with the columns {columns}.",
        "не найдена строка заголовков. Добавьте строку со столбцами {columns}.",
        "не знайдено рядка заголовків. Додайте рядок зі стовпцями {columns}.",
    ),
    "no-column": (
        "these columns are missing: {columns}. Add them, or use these names as the headings.",
        "нет столбцов: {columns}. Добавьте их или поставьте эти имена в заголовки.",
        "немає стовпців: {columns}. Додайте їх або поставте ці імена в заголовки.",
    ),
    "extra-cells": (
        "the row has {found} cells and the header {width}. Put numbers with a decimal comma in quotes, or separate the columns with semicolons.",
        "ячеек в строке: {found}, в заголовке: {width}. Возьмите числа с запятой в кавычки или разделяйте столбцы точкой с запятой.",
        "клітинок у рядку: {found}, у заголовку: {width}. Візьміть числа з комою в лапки або розділяйте стовпці крапкою з комою.",
    ),
    "which-sheet": (
        "several sheets fit: {names}. Choose one with --sheet.",
        "подходят несколько листов: {names}. Выберите один через --sheet.",
        "підходять кілька аркушів: {names}. Виберіть один через --sheet.",
    ),
    "unknown-variant": (
        "there is no variant “{text}”. Choose from {known}.",
        "варианта «{text}» нет. Выберите из {known}.",
        "варіанта «{text}» немає. Виберіть із {known}.",
    ),
    "several-variants": (
        "“{text}” is a list, and one variant is wanted here, out of {known}. “valvecalc key --variants {text}” solves a list.",
        "«{text}» — это список, а здесь нужен один вариант из {known}. Список решает команда «valvecalc key --variants {text}».",
        "«{text}» — це список, а тут потрібен один варіант із {known}. Список розв’язує команда «valvecalc key --variants {text}».",
    ),
    "backward-range": (
        "the range “{text}” runs backwards. Write {turned}.",
        "диапазон «{text}» записан в обратном порядке. Напишите {turned}.",
        "діапазон «{text}» записано у зворотному порядку. Напишіть {turned}.",
    ),
    "no-variants": (
        "{method} has no variants. Give its inputs instead.",
        "у {method} нет вариантов. Задайте исходные данные.",
        "{method} не має варіантів. Задайте вихідні дані.",
    ),
    "which-method": (
        "the columns do not show which assignment this is. If it is your own, give its file first. Otherwise name one of {choices}, and check the headings.",
        "по столбцам не определить задание. Если оно ваше собственное, сначала укажите его файл. Иначе выберите одно из {choices} и проверьте заголовки.",
        "за стовпцями не визначити завдання. Якщо воно ваше власне, спершу вкажіть його файл. Інакше виберіть одне з {choices} і перевірте заголовки.",
    ),
    "other-method": (
        "this table is for {found}, not {wanted}. Use that command, or correct “method” in the file.",
        "это таблица для {found}, а не для {wanted}. Вызовите нужную команду или исправьте «method» в файле.",
        "це таблиця для {found}, а не для {wanted}. Викличте потрібну команду або виправте «method» у файлі.",
    ),
    "repeated-id": (
        "variant {variant} is already on line {line}. Give each row its own number.",
        "вариант {variant} уже есть в строке {line}. Дайте каждой строке свой номер.",
        "варіант {variant} уже є в рядку {line}. Дайте кожному рядку свій номер.",
    ),
    "which-variant": (
        "there are {count} variants. Choose one with -v, or solve them all with “valvecalc key”.",
        "вариантов в таблице: {count}. Выберите один через -v или решите все командой «valvecalc key».",
        "варіантів у таблиці: {count}. Виберіть один через -v або розв’яжіть усі командою «valvecalc key».",
    ),
    "no-id": (
        "the variant has no number. Fill it in.",
        "у варианта нет номера. Впишите его.",
        "варіант не має номера. Впишіть його.",
    ),
    "unknown-student": (
        "the table has no single row for “{name}”. Check the spelling, or give the variant.",
        "не удалось найти вариант студента «{name}». Проверьте имя по списку или укажите номер "
        "варианта.",
        "не вдалося знайти варіант студента «{name}». Перевірте ім’я за списком або вкажіть "
        "номер варіанта.",
    ),
    "no-such-table": (
        "no file has a table for {method}. Add one, or leave the method out.",
        "ни в одном файле нет таблицы для {method}. Добавьте её или уберите это задание.",
        "у жодному файлі немає таблиці для {method}. Додайте її або приберіть це завдання.",
    ),
    "no-sheets": (
        "only a workbook or a document with tables has sheets. Leave out --sheet.",
        "листы есть только в книге или в документе с таблицами. Уберите --sheet.",
        "аркуші є лише в книзі або в документі з таблицями. Приберіть --sheet.",
    ),
    "formula": (
        "the formula was never calculated, or its saved value is out of date. Open the workbook in Excel and save it, or type the value.",
        "формула не была вычислена, или её сохранённое значение устарело. Откройте и сохраните книгу в Excel или введите значение.",
        "формулу не було обчислено, або її збережене значення застаріло. Відкрийте й збережіть книгу в Excel або введіть значення.",
    ),
    "sign": (
        "“{text}” has a picture, an equation or a sign that cannot be read. Type the value as plain text.",
        "в записи «{text}» есть рисунок, формула или знак, которые не удаётся прочитать. Введите значение обычным текстом.",
        "у записі «{text}» є рисунок, формула або знак, які не вдається прочитати. Введіть значення звичайним текстом.",
    ),
    "raised": (
        "“{text}” ends in raised figures, which may be a footnote’s mark or a power. Type the number alone.",
        "в конце записи «{text}» стоят надстрочные цифры: это может быть и сноска, и степень. Введите только само число.",
        "у кінці запису «{text}» стоять надрядкові цифри: це може бути і виноска, і степінь. Введіть лише саме число.",
    ),
    "factor-in-heading": (
        "the heading has a factor, such as 10³, which some books mean to multiply by and others to divide by. Recalculate the column, and leave only the unit in its heading.",
        "в заголовке стоит множитель, например 10³: в одних книгах на него умножают, в других делят. Пересчитайте столбец и оставьте в заголовке только единицу.",
        "у заголовку стоїть множник, наприклад 10³: в одних книжках на нього множать, в інших ділять. Перерахуйте стовпець і залиште в заголовку лише одиницю.",
    ),
    "unheaded-figures": (
        "column {column} has figures and no heading, and was not read. If they are variants, head it “Variant”, and the names “Student”.",
        "в столбце {column} стоят числа без заголовка, он пропущен. Если это варианты, озаглавьте его «Вариант», а столбец с фамилиями — «ФИО».",
        "у стовпці {column} стоять числа без заголовка, його пропущено. Якщо це варіанти, дайте йому заголовок «Варіант», а стовпцю з прізвищами — «ПІБ».",
    ),
    "sign-in-heading": (
        "the heading has a picture, an equation or a sign that cannot be read. Type its name and its unit as plain text.",
        "в заголовке есть рисунок, формула или знак, которые не удаётся прочитать. Наберите название и единицу обычным текстом.",
        "у заголовку є рисунок, формула або знак, які не вдається прочитати. Наберіть назву й одиницю звичайним текстом.",
    ),
    "format": (
        "the cell holds {text}, but its format shows another number. Set its format to General and type the value that is meant.",
        "в ячейке хранится {text}, но её формат показывает другое число. Задайте формат «Общий» и введите нужное значение.",
        "у клітинці зберігається {text}, але її формат показує інше число. Задайте формат «Загальний» і введіть потрібне значення.",
    ),
    "stray-unit": (
        "line {line} (“{text}”) names the unit {unit}, and it is not clear whether that is this value’s. Put the unit in the value’s own heading.",
        "в строке {line} («{text}») названа единица {unit}, и неясно, относится ли она к этой величине. Укажите единицу в заголовке самой величины.",
        "у рядку {line} («{text}») названо одиницю {unit}, і незрозуміло, чи стосується вона цієї величини. Укажіть одиницю в заголовку самої величини.",
    ),
    "column-numbers": (
        "line {line} numbers the columns and was skipped.",
        "строка {line} содержит номера граф и пропущена.",
        "рядок {line} містить номери граф, його пропущено.",
    ),
    "variant-column": (
        "column or line {place} is read as the variants’ numbers: “{first}” and so on. If that is right, nothing needs changing.",
        "столбец или строка {place} читается как номера вариантов: «{first}» и так далее. Если это верно, менять ничего не нужно.",
        "стовпець або рядок {place} читається як номери варіантів: «{first}» і так далі. Якщо це правильно, нічого змінювати не треба.",
    ),
    "ragged": (
        "the lines differ in length. Put numbers with a decimal comma in quotes, or separate the columns with semicolons.",
        "строки разной длины. Возьмите числа с запятой в кавычки или разделяйте столбцы точкой с запятой.",
        "рядки різної довжини. Візьміть числа з комою в лапки або розділяйте стовпці крапкою з комою.",
    ),
    "mistyped": (
        "“{name}” was not read. If it stands for {key}, rename it so.",
        "«{name}» не прочитано. Если имеется в виду {key}, переименуйте.",
        "«{name}» не прочитано. Якщо мається на увазі {key}, перейменуйте.",
    ),
    "misplaced": (
        "“{key}” stands outside “variants” and was not read. Put it in each variant.",
        "«{key}» стоит вне списка «variants» и не прочитано. Задайте его в каждом варианте.",
        "«{key}» стоїть поза списком «variants», його не прочитано. Задайте його в кожному варіанті.",
    ),
    "students": (
        "students read: {count} ({first} – {last}).",
        "прочитано студентов: {count} ({first} – {last}).",
        "прочитано студентів: {count} ({first} – {last}).",
    ),
    "not-a-student": (
        "line {line} is not a student and was skipped: “{text}”.",
        "строка {line} не похожа на имя студента и пропущена: «{text}».",
        "рядок {line} не схожий на ім’я студента, його пропущено: «{text}».",
    ),
    "name-or-title": (
        "“{text}” may be a student or a title. Put it in the list like the other names, or remove it.",
        "«{text}» может быть и студентом, и заголовком. Внесите строку в список, как остальные имена, или удалите её.",
        "«{text}» може бути і студентом, і заголовком. Внесіть рядок до списку, як інші імена, або видаліть його.",
    ),
    "apart": ("above the table", "над таблицей", "над таблицею"),
    "only-once": (
        "{flag} is given twice, and the first would be lost. Give it once, with everything in one table.",
        "{flag} задан дважды, и первое значение пропало бы. Укажите его один раз, собрав всё в одну таблицу.",
        "{flag} задано двічі, і перше значення пропало б. Укажіть його один раз, зібравши все в одну таблицю.",
    ),
    "several-names": (
        "this line has several names. Put each on a line of its own.",
        "в этой строке несколько имён. Запишите каждое в отдельной строке.",
        "у цьому рядку кілька імен. Запишіть кожне в окремому рядку.",
    ),
    "web-page": (
        "this is a web page or XML with no table that can be read, whatever its extension. Open it in Excel and save it as XLSX.",
        "каким бы ни было расширение, это веб-страница или XML без таблицы, которую можно прочитать. Откройте файл в Excel и сохраните как XLSX.",
        "хоч яке розширення має файл, це вебсторінка або XML без таблиці, яку можна прочитати. Відкрийте його в Excel і збережіть як XLSX.",
    ),
    "bad-markup": (
        "this is a web page or XML, and it is damaged or cut short. Export it again, or open it in Excel and save it as XLSX.",
        "это веб-страница или XML, причём файл повреждён или оборван. Выгрузите его заново либо откройте в Excel и сохраните как XLSX.",
        "це вебсторінка або XML, причому файл пошкоджено чи обірвано. Вивантажте його знову або відкрийте в Excel і збережіть як XLSX.",
    ),
    "text-at": (
        "line {line} (“{text}”)",
        "строка {line} («{text}»)",
        "рядок {line} («{text}»)",
    ),
    "struck": (
        "struck-out, deleted or hidden text was left out: {places}.",
        "зачёркнутый, удалённый или скрытый текст пропущен: {places}.",
        "закреслений, видалений або прихований текст пропущено: {places}.",
    ),
    "hidden-rows": (
        "hidden rows were read too: {lines}. To leave one out, delete it or strike it out.",
        "прочитаны и скрытые строки: {lines}. Если строка не нужна, удалите или зачеркните её.",
        "прочитано й приховані рядки: {lines}. Якщо рядок не потрібен, видаліть або закресліть його.",
    ),
    "hidden-columns": (
        "hidden columns were read too: {columns}. To leave one out, delete it or strike it out.",
        "прочитаны и скрытые столбцы: {columns}. Если столбец не нужен, удалите или зачеркните его.",
        "прочитано й приховані стовпці: {columns}. Якщо стовпець не потрібен, видаліть або закресліть його.",
    ),
    "hidden-sheets": (
        "hidden sheets not read: {names}.",
        "не прочитаны скрытые листы: {names}.",
        "не прочитано приховані аркуші: {names}.",
    ),
    "stray-cells": (
        "cells far to the right of the table were not read: {places}.",
        "не прочитаны ячейки далеко справа от таблицы: {places}.",
        "не прочитано клітинки далеко праворуч від таблиці: {places}.",
    ),
    "remarks": (
        "these students have a remark, and stay on the list: {students}. To leave one out, strike the name out.",
        "у этих студентов есть примечание, но они оставлены в списке: {students}. Чтобы исключить студента, зачеркните его имя.",
        "ці студенти мають примітку, але їх залишено в списку: {students}. Щоб вилучити студента, закресліть його ім’я.",
    ),
    "several-sheets": (
        "several sheets fit: {names}. Keep one, and hide or delete the others.",
        "подходят несколько листов: {names}. Оставьте один, а остальные скройте или удалите.",
        "підходять кілька аркушів: {names}. Залиште один, а решту приховайте або видаліть.",
    ),
    "choice": (
        "“{text}” is not known here. Use one of: {choices}. If the assignment is a file of your own, give that file’s path too.",
        "значение «{text}» не предусмотрено. Допустимы: {choices}. Если задание записано в вашем файле, укажите и путь к нему.",
        "значення «{text}» не передбачено. Допустимі: {choices}. Якщо завдання записано у вашому файлі, укажіть і шлях до нього.",
    ),
}
