"""What the offline page says in place of a message that names a command or a flag, by its id."""

MESSAGES = {
    "assignment.too-big": (
        "an assignment file may not exceed {limit} KB. Keep many variants in a table of their own, and open it as the table of variants.",
        "файл задания не может быть больше {limit} КБ. Держите варианты в отдельной таблице и открывайте её как таблицу вариантов.",
        "файл завдання не може бути більшим за {limit} КБ. Тримайте варіанти в окремій таблиці й відкривайте її як таблицю варіантів.",
    ),
    "assignment.other-file": (
        "this is not an assignment file: it has no “assignment”, “inputs” or “steps”. A table of variants is opened in the teacher’s view, which also has “Write your own assignment”.",
        "это не файл задания: в нём нет «assignment», «inputs» и «steps». Таблицу вариантов открывают на вкладке «Преподавателю», там же есть кнопка «Составить своё задание».",
        "це не файл завдання: у ньому немає «assignment», «inputs» і «steps». Таблицю варіантів відкривають на вкладці «Викладачеві», там само є кнопка «Скласти власне завдання».",
    ),
    "assignment.unset": (
        "“{name}” is not given. Fill it in, or choose a variant.",
        "не задана величина «{name}». Впишите её или выберите вариант.",
        "не задано величину «{name}». Впишіть її або виберіть варіант.",
    ),
    "assignment.empty": (
        "the file is empty. “Write your own assignment”, in the teacher’s view, gives one to start from.",
        "файл пуст. Заготовку даёт кнопка «Составить своё задание» на вкладке «Преподавателю».",
        "файл порожній. Заготовку дає кнопка «Скласти власне завдання» на вкладці «Викладачеві».",
    ),
    "assignment.answers-to-file": (
        "these are answers to the assignment “{title}”, which is not built in. Open its file in step 1.",
        "это ответы на задание «{title}», которого нет среди встроенных. Откройте файл этого задания в шаге 1.",
        "це відповіді на завдання «{title}», якого немає серед вбудованих. Відкрийте файл цього завдання в кроці 1.",
    ),
    "assignment.may-be-of-file": (
        "If the assignment is your own, open its file in step 1.",
        "Если задание ваше собственное, откройте его файл в шаге 1.",
        "Якщо завдання ваше власне, відкрийте його файл у кроці 1.",
    ),
    "assignment.no-row-given": (
        "“{name}” is not given. Choose it in the form, or name a row of its table under “{id}” in the variant.",
        "не задана величина «{name}». Выберите её в форме или укажите в варианте строку её таблицы под именем «{id}».",
        "не задано величину «{name}». Виберіть її у формі або вкажіть у варіанті рядок її таблиці під ім’ям «{id}».",
    ),
    "catalog.left-out": (
        "The tasks were made with the catalogue {names}. The page has only the bundled one, so the right sizes and codes may differ. Use the command line for these tasks.",
        "Задания составлены по каталогу {names}. На странице есть только встроенный, поэтому верные типоразмеры и обозначения могут быть другими. Работайте с этими заданиями в командной строке.",
        "Завдання складено за каталогом {names}. На сторінці є лише вбудований, тому правильні типорозміри й позначення можуть бути іншими. Працюйте з цими завданнями в командному рядку.",
    ),
    "catalog.not-made": (
        "{series} is not made in this combination: {fields}.",
        "{series} не выпускается в таком сочетании: {fields}.",
        "{series} не випускається в такому поєднанні: {fields}.",
    ),
    "choice.no-such-kvs": (
        "Kvs {kvs} is not made in {series}. The nearest are {nearest}.",
        "Kvs {kvs} нет в сериях {series}. Ближайшие значения: {nearest}.",
        "Kvs {kvs} немає в серіях {series}. Найближчі значення: {nearest}.",
    ),
    "choice.needs-valve": (
        "This is a rating of a valve that you type in. Fill in --valve, --kvs and --dn too.",
        "Это показатель клапана, который задаётся вручную. Заполните также поля --valve, --kvs и --dn.",
        "Це показник клапана, який задають вручну. Заповніть також поля --valve, --kvs і --dn.",
    ),
    "classroom.no-method": (
        "the assignment is not named. Fill in the column “method”, or tick that assignment alone.",
        "не указано задание. Заполните столбец «method» или отметьте только это задание.",
        "не вказано завдання. Заповніть стовпець «method» або позначте лише це завдання.",
    ),
    "classroom.no-clean-variant": (
        "no variant with one clean answer can be made with these rules of the choice. Widen the margin, or take another series.",
        "с такими параметрами подбора нельзя составить вариант с однозначным ответом. Расширьте интервал запаса или возьмите другую серию.",
        "з такими параметрами підбору не можна скласти варіант з однозначною відповіддю. Розширте інтервал запасу або візьміть іншу серію.",
    ),
    "classroom.bad-share": (
        "“{text}” will not do. Give a number from 0 to 100.",
        "«{text}» не подходит. Нужно число от 0 до 100.",
        "«{text}» не підходить. Потрібне число від 0 до 100.",
    ),
    "classroom.no-addresses": (
        "Moodle finds students by e-mail. Open its list of participants as the roster, or add a column “email” to the answers.",
        "Moodle находит студентов по адресу почты. Откройте список участников курса как список группы или добавьте к ответам столбец «email».",
        "Moodle знаходить студентів за адресою пошти. Відкрийте список учасників курсу як список групи або додайте до відповідей стовпець «email».",
    ),
    "classroom.no-own-variants": (
        "{method} has no variants of its own. Draw them, or open a table of variants, in the teacher’s view.",
        "у задания {method} нет своих вариантов. Составьте их или откройте таблицу вариантов на вкладке «Преподавателю».",
        "завдання {method} не має власних варіантів. Складіть їх або відкрийте таблицю варіантів на вкладці «Викладачеві».",
    ),
    "classroom.see-catalog": (
        "The tables are in the steps of the Solution view.",
        "Таблицы приведены в ходе решения на вкладке «Решение».",
        "Таблиці наведено в ході розв’язання на вкладці «Розв’язок».",
    ),
    "classroom.no-variant": (
        "the variant is blank. Fill it in, or open the group’s table of variants.",
        "вариант не указан. Впишите его или откройте таблицу вариантов группы.",
        "варіант не вказано. Впишіть його або відкрийте таблицю варіантів групи.",
    ),
    "classroom.not-bundled": (
        "there is no variant “{variant}” among {known}. If you gave out variants of your own, open their table.",
        "варианта «{variant}» нет среди вариантов {known}. Если вы раздавали свои варианты, откройте их таблицу.",
        "варіанта «{variant}» немає серед варіантів {known}. Якщо ви роздавали власні варіанти, відкрийте їхню таблицю.",
    ),
    "file.wrong-encoding": (
        "the text is not valid {name}. Save it as UTF-8.",
        "текст не читается в кодировке {name}. Сохраните файл в UTF-8.",
        "текст не читається в кодуванні {name}. Збережіть файл в UTF-8.",
    ),
    "file.too-deep": (
        "the nesting is deeper than {limit} levels. Write it more plainly.",
        "вложенность глубже {limit} уровней. Упростите структуру файла.",
        "вкладеність глибша за {limit} рівнів. Спростіть структуру файлу.",
    ),
    "file.empty": (
        "the file is empty. Fill it in, save it, and open it again.",
        "файл пуст. Заполните его, сохраните и откройте снова.",
        "файл порожній. Заповніть його, збережіть і відкрийте знову.",
    ),
    "file.guessed-encoding": (
        "read as {name}; if names look wrong, save the file as UTF-8 or XLSX.",
        "прочитано в кодировке {name}; если имена искажены, сохраните файл в UTF-8 или XLSX.",
        "прочитано в кодуванні {name}; якщо імена спотворено, збережіть файл в UTF-8 або XLSX.",
    ),
    "glossary.other-series-why": (
        "Such a code may stand on the plate of an installed valve. No such valve is ever chosen.",
        "Такой номер можно встретить на табличке установленного клапана. В подборе эти серии не участвуют.",
        "Такий номер може трапитися на табличці встановленого клапана. У доборі ці серії участі не беруть.",
    ),
    "glossary.type-code-what": (
        "The series, the design, the Kvs, PN, the temperature and DN in one line. A step of the solution reads it field by field.",
        "Серия, исполнение, Kvs, PN, температура и DN в одной строке. По полям он расшифрован в ходе решения.",
        "Серія, виконання, Kvs, PN, температура й DN в одному рядку. За полями його розшифровано в ході розв’язання.",
    ),
    "marks.absent-with-work": (
        "you marked these students absent, but they have handed in work: {names}. They are among the works to review, below.",
        "у этих студентов стоит «не явился», но работа сдана: {names}. Они перечислены ниже, среди работ на разбор.",
        "у цих студентів стоїть «не з’явився», але роботу здано: {names}. Їх наведено нижче, серед робіт на розгляд.",
    ),
    "marks.is-marks": (
        "this is a list of marks, and is not marked. If it holds your decisions, open it with “Go on with earlier marking”.",
        "это список оценок, он не оценивается. Если в нём ваши решения, откройте его по ссылке «Продолжить проверку».",
        "це список оцінок, він не оцінюється. Якщо в ньому ваші рішення, відкрийте його за посиланням «Продовжити перевірку».",
    ),
    "marks.answered-by-one": (
        "only {name} answered {method}, so the others’ totals leave it out. If all owe it, tick “Count every assignment that was set”.",
        "задание {method} есть только у одного студента ({name}), в итог остальных оно не входит. Если оно обязательно для всех, отметьте «Учитывать все выданные задания».",
        "завдання {method} є лише в одного студента ({name}), до підсумку решти воно не входить. Якщо воно обов’язкове для всіх, позначте «Ураховувати всі видані завдання».",
    ),
    "marks.not-counted": (
        "these assignments were not set, so their works are left out: {methods}.",
        "эти задания не выдавались, работы по ним пропущены: {methods}.",
        "ці завдання не видавалися, роботи з них пропущено: {methods}.",
    ),
    "marks.no-uploads": (
        "no work lies in a folder of Moodle’s, so Moodle could not tell whose the feedback is. Mark the zip from “Download all submissions”, or take “Feedback, ZIP”.",
        "ни одна работа не лежит в папке Moodle, поэтому Moodle не поймёт, кому адресован отзыв. Проверяйте архив из «Скачать все ответы» или возьмите «Отзывы, ZIP».",
        "жодна робота не лежить у теці Moodle, тому Moodle не зрозуміє, кому адресовано відгук. Перевіряйте архів із «Завантажити всі роботи» або візьміть «Відгуки, ZIP».",
    ),
    "quiz.no-variants": (
        "these responses to a Moodle quiz name no variant, so they cannot be marked. Only questions whose first field is the variant can be: make them again with “Quiz for Moodle”. If they have that field, download the responses again with “right answer” ticked",
        "в этих ответах на тест Moodle нет варианта, поэтому проверить их нельзя. Нужны вопросы, где первое поле – вариант: создайте их заново кнопкой «Тест для Moodle». Если такое поле в них есть, скачайте ответы ещё раз, отметив «правильный ответ»",
        "у цих відповідях на тест Moodle немає варіанта, тому перевірити їх не можна. Потрібні питання, де перше поле – варіант: створіть їх заново кнопкою «Тест для Moodle». Якщо таке поле в них є, завантажте відповіді ще раз, позначивши «правильна відповідь»",
    ),
    "quiz.unknown-method": (
        "the question is on {method}, which is not a built-in assignment. Open its file in step 1",
        "вопрос относится к заданию {method}, которого нет среди встроенных. Откройте его файл в шаге 1",
        "питання стосується завдання {method}, якого немає серед вбудованих. Відкрийте його файл у кроці 1",
    ),
    "table.several-variants": (
        "“{text}” is a list, and one variant is wanted here, out of {known}.",
        "«{text}» — это список, а здесь нужен один вариант из {known}.",
        "«{text}» — це список, а тут потрібен один варіант із {known}.",
    ),
    "roster.unknown-variant": (
        "{name} has the variant “{variant}”, which {methods} does not have (it has {known}). This student gets variant {given} by their place in the list. To give another, correct the list, or open the table of variants.",
        "{name}: в списке указан вариант «{variant}», но такого нет ({methods}; есть: {known}). Студенту назначен вариант {given} по месту в списке. Чтобы назначить другой, исправьте список или откройте таблицу вариантов.",
        "{name}: у списку вказано варіант «{variant}», але такого немає ({methods}; є: {known}). Студентові призначено варіант {given} за місцем у списку. Щоб призначити інший, виправте список або відкрийте таблицю варіантів.",
    ),
    "roster.few-distinct": (
        "{method} gives only {count} variants whose answers all differ. Widen the ranges of its inputs, or untick “No two variants with the same answers”.",
        "в задании {method} вариантов с разными ответами получается только {count}. Расширьте диапазоны исходных данных или снимите отметку «Без вариантов с одинаковыми ответами».",
        "у завданні {method} варіантів із різними відповідями виходить лише {count}. Розширте діапазони вихідних даних або зніміть позначку «Без варіантів з однаковими відповідями».",
    ),
    "roster.twins": (
        "In {method}, the answers to one variant earn a 5 on another: {pairs}. To prevent that, remove the table, tick “No two variants with the same answers”, and draw again.",
        "В задании {method} ответы одного варианта дают «5» в другом: {pairs}. Чтобы этого не было, уберите таблицу, отметьте «Без вариантов с одинаковыми ответами» и составьте варианты заново.",
        "У завданні {method} відповіді одного варіанта дають «5» в іншому: {pairs}. Щоб цього не було, приберіть таблицю, позначте «Без варіантів з однаковими відповідями» і складіть варіанти заново.",
    ),
    "table.no-variants-key": (
        "there is no list under “variants”. “Draw variants” gives a table to take as a sample.",
        "нет списка «variants». Образец таблицы даёт кнопка «Составить варианты».",
        "немає списку «variants». Зразок таблиці дає кнопка «Скласти варіанти».",
    ),
    "table.which-sheet": (
        "several sheets fit: {names}. Save a copy of the file with the right one alone.",
        "подходят несколько листов: {names}. Сохраните копию файла с одним нужным листом.",
        "підходять кілька аркушів: {names}. Збережіть копію файлу з одним потрібним аркушем.",
    ),
}
