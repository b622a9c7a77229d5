"""The offline page."""

MESSAGES = {
    "language": ("Language", "Язык", "Мова"),
    "loading": (
        "Starting the calculator. You can fill in the form meanwhile.",
        "Калькулятор запускается. Форму уже можно заполнять.",
        "Калькулятор запускається. Форму вже можна заповнювати.",
    ),
    "ready": (
        "Ready. No network is needed.",
        "Готов к работе. Интернет не нужен.",
        "Готовий до роботи. Інтернет не потрібен.",
    ),
    "unsupported": (
        "The calculator cannot run here. Save the whole file, and open it in Chrome, Edge, Firefox or Safari of 2023 or later, with JavaScript on. A messenger’s preview will not do.",
        "Здесь калькулятор работать не может. Сохраните файл целиком и откройте его в Chrome, Edge, Firefox или Safari не старше 2023 года с включённым JavaScript. Просмотр внутри мессенджера не подходит.",
        "Тут калькулятор працювати не може. Збережіть файл повністю й відкрийте його в Chrome, Edge, Firefox або Safari 2023 року чи новішому з увімкненим JavaScript. Перегляд у месенджері не підходить.",
    ),
    "own": ("Own figures", "Свои данные", "Власні дані"),
    "view": ("What to do", "Что нужно", "Що потрібно"),
    "solution": ("Solution", "Решение", "Розв’язок"),
    "checking": ("Check my answers", "Самопроверка", "Самоперевірка"),
    "coursework": (
        "Paper to hand in",
        "Работа для сдачи",
        "Робота для здачі",
    ),
    "given": ("Given data", "Исходные данные", "Вихідні дані"),
    "units": (
        "A number may have a unit of its own, such as 40 kPa or 2 l/s.",
        "После числа можно указать свою единицу, например 40 кПа или 2 л/с.",
        "Після числа можна вказати свою одиницю, наприклад 40 кПа або 2 л/с.",
    ),
    "more": (
        "More data and choices",
        "Дополнительные данные и параметры",
        "Додаткові дані та параметри",
    ),
    "answers": ("Your answers", "Ваши ответы", "Ваші відповіді"),
    "answers-help": (
        "Fill in those that you have. The right ones are not shown.",
        "Впишите то, что уже посчитали. Правильные ответы не показываются.",
        "Впишіть те, що вже порахували. Правильні відповіді не показуються.",
    ),
    "title-page": ("Title page", "Титульный лист", "Титульний аркуш"),
    "coursework-help": (
        "The paper has the guide’s four chapters, with the chosen variant’s own data. The DOCX "
        "has page numbers in its contents; a browser’s printout does not.",
        "В работу входят четыре раздела методических указаний с исходными данными выбранного "
        "варианта. Номера страниц в содержании есть в DOCX; при печати из браузера их нет.",
        "До роботи входять чотири розділи методичних вказівок із вихідними даними вибраного "
        "варіанта. Номери сторінок у змісті є в DOCX; під час друку з браузера їх немає.",
    ),
    "run-solve": ("Solve", "Решить", "Розв’язати"),
    "run-check": ("Check", "Проверить", "Перевірити"),
    "run-coursework": ("Show", "Показать", "Показати"),
    "download": ("Download DOCX", "Скачать DOCX", "Завантажити DOCX"),
    "print": ("Print or PDF", "Печать или PDF", "Друк або PDF"),
    "brief": (
        "The guide’s steps alone",
        "Только по методическим указаниям",
        "Лише за методичними вказівками",
    ),
    "working": ("Working…", "Идёт расчёт…", "Триває розрахунок…"),
    "saved": (
        "{name} is ready; look in your downloads.",
        "Файл {name} готов, ищите его в загрузках.",
        "Файл {name} готовий, шукайте його в завантаженнях.",
    ),
    "score": (
        "Credited: {right} of {all}.",
        "Засчитано: {right} из {all}.",
        "Зараховано: {right} із {all}.",
    ),
    "needs-variant": (
        "Choose your variant first.",
        "Сначала выберите свой вариант.",
        "Спершу виберіть свій варіант.",
    ),
    "needs-answer": (
        "Type at least one answer.",
        "Впишите хотя бы один ответ.",
        "Впишіть хоча б одну відповідь.",
    ),
    "bad-address": (
        "The link names no known assignment and variant. Choose them above.",
        "В ссылке указано неизвестное задание или вариант. Выберите их выше.",
        "У посиланні вказано невідоме завдання або варіант. Виберіть їх вище.",
    ),
    "failed": (
        "The calculation failed. Reload the page; if it happens again, report this: {failure}",
        "Расчёт прерван. Обновите страницу; если ошибка повторится, сообщите о ней: {failure}",
        "Розрахунок перервано. Оновіть сторінку; якщо помилка повториться, повідомте про неї: {failure}",
    ),
    "private": (
        "Nothing that you type leaves this page.",
        "Введённые данные никуда не передаются.",
        "Введені дані нікуди не передаються.",
    ),
    "licences": ("Licences", "Лицензии", "Ліцензії"),
    "quoted": ("“{text}”", "«{text}»", "«{text}»"),
    "university": (
        "University",
        "Вуз",
        "Заклад освіти",
    ),
    "choices": (
        "Rules of the choice",
        "Параметры подбора",
        "Параметри підбору",
    ),
    "margin-help": (
        "Usually 1.1…1.3",
        "Обычно 1,1÷1,3",
        "Зазвичай 1,1÷1,3",
    ),
    "glycol-help": (
        "For example, ethylene:30 or propylene:40",
        "Например, этиленгликоль:30 или пропиленгликоль:40",
        "Наприклад, етиленгліколь:30 або пропіленгліколь:40",
    ),
    "unknown-part": (
        "Part of the link is not understood: {text}. Check the form before you go on.",
        "Часть ссылки не распознана: {text}. Проверьте форму, прежде чем продолжить.",
        "Частину посилання не розпізнано: {text}. Перевірте форму, перш ніж продовжити.",
    ),
    "kvs-help": (
        "To check a valve of this Kvs",
        "Чтобы проверить клапан с этим Kvs",
        "Щоб перевірити клапан із цим Kvs",
    ),
    "dn-help": (
        "To check a valve of this DN",
        "Чтобы проверить клапан этого DN",
        "Щоб перевірити клапан цього DN",
    ),
}
