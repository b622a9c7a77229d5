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
        "Look at these fields: {fields}.",
        "Проверьте поля: {fields}.",
        "Перевірте поля: {fields}.",
    ),
    "not-a-code": (
        "This does not read as a type code for this assignment.",
        "Это не похоже на типовой номер для этого задания.",
        "Це не схоже на типовий номер для цього завдання.",
    ),
    "the-answer": ("The answer is {value}.", "Ответ: {value}.", "Відповідь: {value}."),
    "score-is": ("Score: {score}", "Результат: {score}", "Результат: {score}"),
    "how-to-practise": (
        "Type each value; a unit may follow. ? gives a hint, then the formula, then the answer. q quits.",
        "Вводите значения, можно с единицами. «?» даёт подсказку, затем формулу, затем ответ. «q» — выход.",
        "Вводьте значення, можна з одиницями. «?» дає підказку, потім формулу, потім відповідь. «q» — вихід.",
    ),
    "right": ("Correct: {value}.", "Верно: {value}.", "Правильно: {value}."),
    "try-again": (
        "Not yet. Try again, or type ? for help.",
        "Пока неверно. Попробуйте ещё раз или введите «?».",
        "Поки що неправильно. Спробуйте ще раз або введіть «?».",
    ),
    "practice-result": (
        "You found {solved} of {asked}.",
        "Решено самостоятельно: {solved} из {asked}.",
        "Розв’язано самостійно: {solved} з {asked}.",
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
        "this variant was given to “{owner}”. Correct the number, or leave it blank to look it up by name.",
        "этот вариант выдан студенту «{owner}». Исправьте номер или оставьте ячейку пустой для поиска по имени.",
        "цей варіант видано студентові «{owner}». Виправте номер або залиште клітинку порожньою для пошуку за ім’ям.",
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
}
