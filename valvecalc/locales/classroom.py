"""Checking, practising, grading and generating."""

MESSAGES = {
    "correct": ("correct", "верно", "правильно"),
    "follow-through": (
        "right for your earlier numbers, and credited",
        "верно с учётом прежней ошибки, засчитано",
        "правильно з урахуванням попередньої помилки, зараховано",
    ),
    "wrong": ("wrong", "неверно", "неправильно"),
    "unreadable": ("could not be read", "не удалось прочитать", "не вдалося прочитати"),
    "fields": (
        "Check these parts of the code: {fields}.",
        "Проверьте в типовом номере: {fields}.",
        "Перевірте в типовому номері: {fields}.",
    ),
    "not-a-code": (
        "This does not read as a type code for this assignment.",
        "Это не похоже на типовой номер для этого задания.",
        "Це не схоже на типовий номер для цього завдання.",
    ),
    "the-answer": ("The answer is {value}.", "Ответ: {value}.", "Відповідь: {value}."),
    "score-is": ("Score: {score}", "Результат: {score}", "Результат: {score}"),
    "right": ("Correct: {value}.", "Верно: {value}.", "Правильно: {value}."),
    "try-again": (
        "Not yet. Try again, or type ? for help.",
        "Пока неверно. Попробуйте ещё раз или введите «?».",
        "Поки що неправильно. Спробуйте ще раз або введіть «?».",
    ),
    "practice-result": (
        "You found {solved} of {asked} with no hint.",
        "Решено без подсказок: {solved} из {asked}.",
        "Розв’язано без підказок: {solved} з {asked}.",
    ),
    "student": ("Student", "Студент", "Студент"),
    "method": ("Assignment", "Задание", "Завдання"),
    "variant": ("Variant", "Вариант", "Варіант"),
    "credited": ("Credited", "Засчитано", "Зараховано"),
    "asked": ("Out of", "Всего", "Усього"),
    "score": ("Score", "Доля", "Частка"),
    "mark": ("Mark", "Оценка", "Оцінка"),
    "marks": ("Marks", "Оценки", "Оцінки"),
    "mistakes": ("Mistakes", "Ошибки", "Помилки"),
    "students": ("Students", "Студентов", "Студентів"),
    "feedback": ("Feedback", "Замечания", "Зауваження"),
    "commonest": ("Commonest mistakes", "Частые ошибки", "Часті помилки"),
    "all-correct": ("Everything is correct.", "Всё верно.", "Усе правильно."),
    "left-blank": ("Left blank: {labels}.", "Нет ответа: {labels}.", "Немає відповіді: {labels}."),
    "bad-answer": (
        "write each answer as KEY=VALUE, as in --answer kv=8.32. The keys are {keys}.",
        "записывайте ответы как КЛЮЧ=ЗНАЧЕНИЕ, например --answer kv=8,32. Ключи: {keys}.",
        "записуйте відповіді як КЛЮЧ=ЗНАЧЕННЯ, наприклад --answer kv=8,32. Ключі: {keys}.",
    ),
    "bad-tolerance": (
        "give a tolerance from 0 to 50 per cent.",
        "укажите допуск от 0 до 50 процентов.",
        "укажіть допуск від 0 до 50 відсотків.",
    ),
    "bad-scale": (
        "give three rising percentages for the marks 3, 4 and 5, as in 50,70,85.",
        "укажите по возрастанию три порога в процентах для оценок 3, 4 и 5, например 50,70,85.",
        "укажіть за зростанням три пороги у відсотках для оцінок 3, 4 і 5, наприклад 50,70,85.",
    ),
    "no-answer-columns": (
        "the sheet has no answers for this assignment. Add columns named {keys}.",
        "в таблице нет ответов на это задание. Добавьте столбцы из числа {keys}.",
        "у таблиці немає відповідей на це завдання. Додайте стовпці з-поміж {keys}.",
    ),
    "no-method": (
        "the assignment is not named. Fill in the column “method”, or give --method.",
        "не указано задание. Заполните столбец «method» или задайте --method.",
        "не вказано завдання. Заповніть стовпець «method» або задайте --method.",
    ),
    "not-own-variant": (
        "this variant was given to “{owner}”. If the number is only mistyped, correct it; otherwise give your own mark.",
        "этот вариант выдан студенту «{owner}». Если в номере опечатка, исправьте её; иначе поставьте оценку сами.",
        "цей варіант видано студентові «{owner}». Якщо в номері описка, виправте її; інакше поставте оцінку самі.",
    ),
    "no-clean-variant": (
        "no variant with one clean answer can be made with these options. Widen --margin, or use another series or catalogue.",
        "с такими параметрами нельзя составить вариант с однозначным ответом. Расширьте --margin или возьмите другую серию или каталог.",
        "з такими параметрами не можна скласти варіант з однозначною відповіддю. Розширте --margin або візьміть іншу серію чи каталог.",
    ),
    "exhausted": (
        "only about {count} distinct variants can be made with these options. Ask for fewer.",
        "различных вариантов с такими параметрами получается лишь около {count}. Запросите меньше.",
        "різних варіантів із такими параметрами виходить лише близько {count}. Запросіть менше.",
    ),
    "group": ("Group", "Группа", "Група"),
    "teacher": ("Teacher", "Преподаватель", "Викладач"),
    "word": ("{text}", "{text}", "{text}"),
    "more-digits": (
        "Too few digits: give three significant ones.",
        "Слишком грубое округление: нужны три значащие цифры.",
        "Надто грубе округлення: потрібні три значущі цифри.",
    ),
    "unknown-column": (
        "this column may hold answers, but its heading names none. Rename it to one of {keys}; if it holds no answers, start its heading with “Note:”.",
        "в этом столбце, возможно, ответы, но по заголовку не понять, какие. Назовите его одним из имён: {keys}. Если ответов в нём нет, начните заголовок словом «Примечание».",
        "у цьому стовпці, можливо, відповіді, але із заголовка не зрозуміло, які. Назвіть його одним з імен: {keys}. Якщо відповідей у ньому немає, почніть заголовок словом «Примітка».",
    ),
    "empty-folder": (
        "the folder has no tables. Put the returned forms in it.",
        "в папке нет таблиц. Поместите в неё сданные бланки.",
        "у теці немає таблиць. Помістіть у неї здані бланки.",
    ),
    "not-tables": (
        "these files are no tables, and were not read: {names}.",
        "читаются только таблицы, поэтому пропущено: {names}.",
        "читаються лише таблиці, тому пропущено: {names}.",
    ),
    "folder-denied": (
        "access to this folder is denied, so no work in it was read. Allow it to be read, or ask for the works again.",
        "нет доступа к этой папке, работы из неё не прочитаны. Разрешите её чтение или запросите работы заново.",
        "немає доступу до цієї теки, роботи з неї не прочитано. Дозвольте її читання або запросіть роботи ще раз.",
    ),
    "folder-link": (
        "this is a link to a folder, and was not followed. If it leads to more works, name it in the command too.",
        "это ссылка на папку, переход по ней не выполнен. Если там есть другие работы, укажите в команде и её.",
        "це посилання на теку, перехід за ним не виконано. Якщо там є інші роботи, вкажіть у команді і його.",
    ),
    "broken-link": (
        "this link leads to no file. Put the file itself in its place.",
        "эта ссылка не ведёт ни к какому файлу. Замените её самим файлом.",
        "це посилання не веде до жодного файлу. Замініть його самим файлом.",
    ),
    "no-memory": (
        "there is not enough memory to read this file. Copy its answers into a new one.",
        "для чтения этого файла не хватает памяти. Перенесите ответы из него в новый файл.",
        "для читання цього файлу бракує пам’яті. Перенесіть відповіді з нього в новий файл.",
    ),
    "bad-share": (
        "“{text}” will not do. Give a number from 0 to 100, as in --follow-through 50 or --weight kvs=2.",
        "«{text}» не подходит. Нужно число от 0 до 100, например --follow-through 50 или --weight kvs=2.",
        "«{text}» не підходить. Потрібне число від 0 до 100, наприклад --follow-through 50 або --weight kvs=2.",
    ),
    "which-student": (
        "the name fits several students: {names}. Write it in full.",
        "имя подходит нескольким студентам: {names}. Напишите его полностью.",
        "ім’я підходить кільком студентам: {names}. Напишіть його повністю.",
    ),
    "sent-twice": (
        "{name} handed the work in {count} times. The last {by} is marked, {where}.",
        "{name}: работа сдана несколько раз (всего {count}). Оценена последняя {by}, {where}.",
        "{name}: роботу здано кілька разів (усього {count}). Оцінено останню {by}, {where}.",
    ),
    "review-other-variant": (
        "The answers are not those of this variant, and agree with variant {variant}.",
        "Ответы не соответствуют этому варианту и совпадают с ответами варианта {variant}.",
        "Відповіді не відповідають цьому варіанту й збігаються з відповідями варіанта {variant}.",
    ),
    "review-example": (
        "The answers are not those of this variant, and agree with the source’s worked example.",
        "Ответы не соответствуют этому варианту и совпадают с примером из методических указаний.",
        "Відповіді не відповідають цьому варіанту й збігаються з прикладом із методичних вказівок.",
    ),
    "not-handed-in": ("Not handed in.", "Работа не сдана.", "Роботу не здано."),
    "needs-valve": (
        "The top mark needs the right valve.",
        "Для высшей оценки оборудование должно быть выбрано верно.",
        "Для найвищої оцінки обладнання має бути вибране правильно.",
    ),
    "is-review": ("to review", "на разбор", "на розгляд"),
    "is-absent": ("not handed in", "не сдано", "не здано"),
    "is-invalid": ("not read", "не прочитано", "не прочитано"),
    "totals": ("Totals", "Итоги", "Підсумки"),
    "mark-sheet": ("Mark sheet", "Ведомость оценок", "Відомість оцінок"),
    "scale-is": (
        "The marks 3, 4 and 5 take these shares, in per cent: {steps}. A 5 also needs the right equipment.",
        "Пороги оценок 3, 4 и 5 в процентах: {steps}. Для оценки 5 оборудование должно быть выбрано верно.",
        "Пороги оцінок 3, 4 і 5 у відсотках: {steps}. Для оцінки 5 обладнання має бути вибране правильно.",
    ),
    "to-review": (
        "Works to look at",
        "Работы, требующие разбора",
        "Роботи, що потребують розгляду",
    ),
    "see-teacher": (
        "This work has no mark yet. Please see your teacher.",
        "Оценка за эту работу пока не выставлена. Обратитесь к преподавателю.",
        "Оцінку за цю роботу ще не виставлено. Зверніться до викладача.",
    ),
    "earned": (
        "Mark: {mark}. Credited: {credited} of {asked}.",
        "Оценка: {mark}. Засчитано: {credited} из {asked}.",
        "Оцінка: {mark}. Зараховано: {credited} із {asked}.",
    ),
    "were-right": ("Correct: {labels}.", "Верно: {labels}.", "Правильно: {labels}."),
    "overall": ("Overall mark: {mark}", "Итоговая оценка: {mark}", "Підсумкова оцінка: {mark}"),
    "roster": (
        "The group, to list those who handed nothing in, and for their e-mail addresses",
        "Список группы: по нему видно, кто не сдал работу, и берутся адреса почты",
        "Список групи: за ним видно, хто не здав роботу, і беруться адреси пошти",
    ),
    "out-dir": (
        "Also write a feedback sheet for each student there, as DOCX",
        "Записать в эту папку ещё и лист замечаний каждому студенту, в DOCX",
        "Записати в цю теку ще й аркуш зауважень кожному студентові, у DOCX",
    ),
    "forms-dir": (
        "With --answers, write a form for each student there",
        "Вместе с --answers: записать в эту папку бланк каждому студенту",
        "Разом із --answers: записати в цю теку бланк кожному студентові",
    ),
    "follow-through-help": (
        "The share earned by a step that is right for the student’s own wrong number (100)",
        "Доля балла за шаг, верно выполненный по собственному ошибочному числу (100)",
        "Частка бала за крок, правильно виконаний за власним помилковим числом (100)",
    ),
    "weight-help": (
        "An answer’s weight, 1 by default; may be repeated",
        "Вес ответа, по умолчанию 1; можно повторять",
        "Вага відповіді, типово 1; можна повторювати",
    ),
    "no-addresses": (
        "Moodle finds students by e-mail. Give its list of participants with --roster, or add a column “email” to the answers.",
        "Moodle находит студентов по адресу почты. Укажите список участников курса через --roster или добавьте к ответам столбец «email».",
        "Moodle знаходить студентів за адресою пошти. Укажіть список учасників курсу через --roster або додайте до відповідей стовпець «email».",
    ),
    "needs-workbook": (
        "several assignments need a sheet each. Write a workbook, as in -o group.xlsx.",
        "каждому заданию нужен свой лист. Запишите их в книгу Excel, например -o группа.xlsx.",
        "кожному завданню потрібен свій аркуш. Запишіть їх у книгу Excel, наприклад -o група.xlsx.",
    ),
    "needs-answers": (
        "it writes forms for answers. Add --answers.",
        "в папку записываются бланки ответов. Добавьте --answers.",
        "до теки записуються бланки відповідей. Додайте --answers.",
    ),
    "needs-students": (
        "a form is one student’s. Give --roster or --file.",
        "бланк составляется на каждого студента. Задайте --roster или --file.",
        "бланк складається на кожного студента. Задайте --roster або --file.",
    ),
    "given": ("Given: {name}", "Дано: {name}", "Дано: {name}"),
    "own-catalog": ("Teacher’s catalogue", "Каталог преподавателя", "Каталог викладача"),
    "note": ("Note: {text}", "Указание: {text}", "Вказівка: {text}"),
    "how-to-fill": (
        "Fill in the shaded cells, to three significant digits and in the units shown. Change nothing else.",
        "Заполните выделенные ячейки: три значащие цифры, в указанных единицах. Остальное не меняйте.",
        "Заповніть виділені клітинки: три значущі цифри, у вказаних одиницях. Решту не змінюйте.",
    ),
    "no-hint": (
        "Find it from the given data and your earlier answers. Another “?” shows more.",
        "Найдите по исходным данным и предыдущим ответам. Ещё один «?» даст новую подсказку.",
        "Знайдіть за вихідними даними й попередніми відповідями. Ще один «?» дасть нову підказку.",
    ),
    "no-clean-draw": (
        "no variant of {method} that passes every check can be drawn. Change the ranges in its inputs’ “draw”.",
        "не удалось составить вариант задания {method}, который проходит все проверки. Измените диапазоны «draw» у исходных данных.",
        "не вдалося скласти варіант завдання {method}, що проходить усі перевірки. Змініть діапазони «draw» у вихідних даних.",
    ),
    "no-own-variants": (
        "{method} has no variants of its own. Make a table with “valvecalc generate”, and give it with --file.",
        "у задания {method} нет своих вариантов. Составьте таблицу командой «valvecalc generate» и укажите её в --file.",
        "завдання {method} не має власних варіантів. Складіть таблицю командою «valvecalc generate» і вкажіть її в --file.",
    ),
    "lacks-variant": (
        "{method} has no variant {variant}, and is left out.",
        "В задании {method} нет варианта {variant}, оно пропущено.",
        "У завданні {method} немає варіанта {variant}, його пропущено.",
    ),
    "see-catalog": (
        "The tables are listed by “valvecalc catalog”.",
        "Таблицы выводит команда «valvecalc catalog».",
        "Таблиці виводить команда «valvecalc catalog».",
    ),
    "no-variant": (
        "the variant is blank. Fill it in, or give the group’s variants with --file.",
        "вариант не указан. Впишите его или задайте варианты группы через --file.",
        "варіант не вказано. Впишіть його або задайте варіанти групи через --file.",
    ),
    "not-asked": (
        "the column “{column}” is no answer of “{method}”, and is not marked there.",
        "столбец «{column}» не относится к ответам задания «{method}» и в нём не оценивается.",
        "стовпець «{column}» не належить до відповідей завдання «{method}» і в ньому не оцінюється.",
    ),
    "numbered": (
        "{number} – {title}",
        "{number} – {title}",
        "{number} – {title}",
    ),
    "signs": (
        "n/a: not handed in; ?: for review; !: could not be read.",
        "н/с – не сдано; ? – требует разбора; ! – не прочитано.",
        "н/з – не здано; ? – потребує розгляду; ! – не прочитано.",
    ),
    "is-absent-short": (
        "n/a",
        "н/с",
        "н/з",
    ),
    "is-review-short": (
        "?",
        "?",
        "?",
    ),
    "is-invalid-short": (
        "!",
        "!",
        "!",
    ),
    "mean-is": (
        "The mean over the assignments is {score}.",
        "Средний результат по заданиям – {score}.",
        "Середній результат за завданнями – {score}.",
    ),
    "not-one-size": (
        "“{text}” is not one size. A size is chosen and not calculated: give it as one number.",
        "«{text}» — не один типоразмер. Его выбирают, а не вычисляют: укажите одно число.",
        "«{text}» — не один типорозмір. Його вибирають, а не обчислюють: вкажіть одне число.",
    ),
    "two-answers": (
        "“{text}” is two answers. Give one.",
        "«{text}» — это два ответа. Укажите один.",
        "«{text}» — це дві відповіді. Вкажіть одну.",
    ),
    "long-answer": (
        "the answer is longer than {most} characters. Give the result alone.",
        "ответ длиннее {most} знаков. Укажите только результат.",
        "відповідь довша за {most} знаків. Вкажіть лише результат.",
    ),
    "read-as-kpa": (
        "The number was read in kPa.",
        "Число понято как значение в кПа.",
        "Число прочитано як значення в кПа.",
    ),
    "next-series": (
        "This series has no size large enough; see {series}.",
        "В этой серии нет достаточного типоразмера, нужна серия {series}.",
        "У цій серії немає достатнього типорозміру, потрібна серія {series}.",
    ),
    "by-sent": (
        "by its time of sending",
        "по времени отправки",
        "за часом надсилання",
    ),
    "by-saved": (
        "by its file’s date",
        "по дате файла",
        "за датою файлу",
    ),
    "by-order": (
        "in the order of the rows and files",
        "по порядку строк и файлов",
        "за порядком рядків і файлів",
    ),
    "on-line": (
        "on line {line}",
        "в строке {line}",
        "у рядку {line}",
    ),
    "but-held": (
        "{where}. This does not apply to what is held for review: {methods}",
        "{where}. Это не относится к тому, что оставлено на разбор: {methods}",
        "{where}. Це не стосується того, що залишено на розгляд: {methods}",
    ),
    "not-these": (
        "in {file}, and not {files}",
        "в файле {file}, а не {files}",
        "у файлі {file}, а не {files}",
    ),
    "beside-form": (
        "the text beside the answers is not marked: “{text}”.",
        "текст рядом с ответами не оценивается: «{text}».",
        "текст поряд із відповідями не оцінюється: «{text}».",
    ),
    "not-on-roster": (
        "marked, but not on the list of the group: {names}.",
        "оценены, но в списке группы не значатся: {names}.",
        "оцінені, але у списку групи їх немає: {names}.",
    ),
    "shared-variant": (
        "several students handed in variant {variant} of “{method}”: {names}.",
        "вариант {variant} задания «{method}» сдали несколько студентов: {names}.",
        "варіант {variant} завдання «{method}» здали кілька студентів: {names}.",
    ),
    "not-in-total": (
        "nobody handed in these assignments, so the totals leave them out: {methods}.",
        "эти задания никто не сдал, поэтому в итоговую оценку они не входят: {methods}.",
        "цих завдань ніхто не здав, тому до підсумкової оцінки вони не входять: {methods}.",
    ),
    "unknown-name": (
        "the name is not on the list, and this variant was given to “{owner}”. Correct the name"
        " or the number.",
        "такого имени нет в списке, а этот вариант выдан студенту «{owner}». Исправьте имя или "
        "номер.",
        "такого імені немає у списку, а цей варіант видано студентові «{owner}». Виправте ім’я "
        "або номер.",
    ),
    "review-changed-task": (
        "The given values in the form are not those of this variant.",
        "Исходные данные в бланке отличаются от данных этого варианта.",
        "Вихідні дані в бланку відрізняються від даних цього варіанта.",
    ),
    "date": (
        "Date: {blank}",
        "Дата: {blank}",
        "Дата: {blank}",
    ),
    "is-key": (
        "this is an answer key, and is not marked.",
        "это файл с правильными ответами, он не оценивается.",
        "це файл із правильними відповідями, він не оцінюється.",
    ),
    "out-of-turn": (
        "in “{method}”, the variant is not the one that the place in the list gives: {names}.",
        "в задании «{method}» вариант не совпадает с номером по списку: {names}.",
        "у завданні «{method}» варіант не збігається з номером за списком: {names}.",
    ),
    "sent-by-another": (
        "The file {place} seems to come from another student: {sender}.",
        "Судя по всему, файл {place} сдал другой студент: {sender}.",
        "Схоже, файл {place} здав інший студент: {sender}.",
    ),
    "amended": (
        "The work was sent again. Answers of {full} are blank in {few}, which may hold only corrections. The fuller work is shown.",
        "Работа сдана повторно. Части ответов из {full} нет в {few}: возможно, там только исправления. Показана более полная работа.",
        "Роботу здано повторно. Частини відповідей із {full} немає в {few}: можливо, там лише виправлення. Показано повнішу роботу.",
    ),
    "which-counts": (
        "The work was sent again. The last, {latest}, is shown. It is worse than {best}, and may be an old one or a classmate’s.",
        "Работа сдана повторно. Показана последняя, {latest}. Она хуже, чем {best}, и может оказаться старой или чужой.",
        "Роботу здано повторно. Показано останню, {latest}. Вона гірша, ніж {best}, і може виявитися старою або чужою.",
    ),
    "place-and-score": (
        "“{place}” ({score})",
        "«{place}» ({score})",
        "«{place}» ({score})",
    ),
    "variants-unchecked": (
        "most variants do not follow the places in the list, so nobody’s was checked, and a classmate’s form would pass. If you deleted a student, put the name back and strike it out. Or give the list a column “variant”.",
        "большинство вариантов не совпадает с номерами по списку, поэтому варианты не проверялись и чужой бланк будет засчитан. Если вы удалили студента из списка, верните и зачеркните его. Или добавьте в список столбец «Вариант».",
        "більшість варіантів не збігається з номерами за списком, тому варіанти не перевірялися й чужий бланк буде зараховано. Якщо ви видалили студента зі списку, поверніть і закресліть його. Або додайте до списку стовпець «Варіант».",
    ),
    "namesakes-sent": (
        "Two namesakes uploaded a work of {student}. This one is {upload}; see in Moodle whose it is.",
        "Работу студента {student} загрузили двое полных тёзок. Эта взята из {upload}; посмотрите в Moodle, чья она.",
        "Роботу студента {student} завантажили двоє повних тезок. Цю взято з {upload}; подивіться в Moodle, чия вона.",
    ),
    "likely-author": (
        "The name in the work ({place}) is not on the list: “{typed}”. The student was found by the variant.",
        "Имени из работы ({place}) нет в списке: «{typed}». Студент определён по варианту.",
        "Імені з роботи ({place}) немає у списку: «{typed}». Студента визначено за варіантом.",
    ),
    "answers-beside": (
        "In {file}, answers stand beside their cells. They are read from there.",
        "В файле {file} ответы записаны рядом с отведёнными ячейками и прочитаны оттуда.",
        "У файлі {file} відповіді записано поряд із відведеними клітинками й прочитано звідти.",
    ),
    "not-bundled": (
        "there is no variant “{variant}” among {known}. If you gave out variants of your own, name their table with --file.",
        "варианта «{variant}» нет среди вариантов {known}. Если вы раздавали свои варианты, укажите их таблицу в --file.",
        "варіанта «{variant}» немає серед варіантів {known}. Якщо ви роздавали власні варіанти, вкажіть їхню таблицю в --file.",
    ),
    "unclear-name": (
        "“{name}” in the table of variants may be any of these: {names}. Write the name there as it is shown here.",
        "«{name}» в таблице вариантов может означать любого из них: {names}. Запишите там имя так, как оно показано здесь.",
        "«{name}» у таблиці варіантів може означати будь-кого з них: {names}. Запишіть там ім’я так, як його показано тут.",
    ),
    "bears-another": (
        "The work ({place}) bears another student’s name: {signer}.",
        "В работе ({place}) указан другой студент: {signer}.",
        "У роботі ({place}) вказано іншого студента: {signer}.",
    ),
    "stray": (
        "{signer} has a work on their own variant, so that on variant {variant} ({place}) is not marked.",
        "{signer}: есть работа по своему варианту, поэтому работа по варианту {variant} ({place}) не оценивается.",
        "{signer}: є робота за власним варіантом, тому робота за варіантом {variant} ({place}) не оцінюється.",
    ),
    "nearest": (
        "The nearest Kvs is accepted, as the guide words it. But it lacks the required margin, "
        "so the paper takes the next size up.",
        "Ближайшее значение Kvs засчитано, как и сказано в указаниях. Но требуемого запаса оно "
        "не даёт, поэтому в оформленной работе принят следующий типоразмер.",
        "Найближче значення Kvs зараховано, як і сказано у вказівках. Але потрібного запасу воно "
        "не дає, тому в оформленій роботі прийнято наступний типорозмір.",
    ),
    "drifted": (
        "It follows from your earlier numbers, but their small errors have carried it far from the exact answer. Keep more digits in them.",
        "Ответ следует из ваших предыдущих чисел, но из-за их небольших погрешностей он заметно отличается от точного. Оставляйте в них больше цифр.",
        "Відповідь випливає з ваших попередніх чисел, але через їхні невеликі похибки помітно відрізняється від точної. Залишайте в них більше цифр.",
    ),
}
