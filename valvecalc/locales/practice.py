MESSAGES = {
    "full": (
        "Also ask for what goes beyond the guide",
        "Спрашивать и то, чего указания не требуют",
        "Запитувати й те, чого вказівки не вимагають",
    ),
    "numbers-only": (
        "“{text}” is not a number. Put in the numbers themselves, as in 5/√0.2.",
        "«{text}» — не число. Подставьте сами числа, например 5/√0,2.",
        "«{text}» — не число. Підставте самі числа, наприклад 5/√0,2.",
    ),
    "comes-to": ("That comes to {value}.", "Получается {value}.", "Виходить {value}."),
    "asked": ("Values to check", "Что можно проверить", "Що можна перевірити"),
    "typed-as": ("Name", "Имя", "Ім’я"),
    "or-key": ("Or", "Или", "Або"),
    "how-to-check": (
        "Now add your answers to the command, as in {key}=2.5 or --answer {key}=2.5.",
        "Теперь допишите к команде ответы, например {key}=2,5 или --answer {key}=2,5.",
        "Тепер допишіть до команди відповіді, як-от {key}=2,5 або --answer {key}=2,5.",
    ),
    "more-with-full": (
        "--full lists the solution’s other values, which can be checked too.",
        "Остальные величины решения тоже можно проверить; их перечислит --full.",
        "Решту величин розв’язку теж можна перевірити; їх перелічить --full.",
    ),
    "other-keys": (
        "The solution’s other values: {keys}.",
        "Остальные величины решения: {keys}.",
        "Решта величин розв’язку: {keys}.",
    ),
    "list-all": (
        "With no answers, list every value that can be checked",
        "Без ответов: перечислить все величины, которые можно проверить",
        "Без відповідей: перелічити всі величини, які можна перевірити",
    ),
    "met": (
        "The condition {condition} is met.",
        "Условие {condition} выполняется.",
        "Умова {condition} виконується.",
    ),
    "unmet": (
        "The condition {condition} is not met. {meaning}",
        "Условие {condition} не выполняется. {meaning}",
        "Умова {condition} не виконується. {meaning}",
    ),
    "stopped": (
        "You stopped at step {number} of {total}.",
        "Вы остановились на шаге {number} из {total}.",
        "Ви зупинилися на кроці {number} з {total}.",
    ),
    "range-alone": (
        "Setting range: it is a part of the designation. To check it alone, give its code or its ends, as in range=25-70.",
        "Диапазон настройки входит в типовой номер. Чтобы проверить его отдельно, укажите код или границы, например диапазон=25-70.",
        "Діапазон налаштування входить до типового номера. Щоб перевірити його окремо, вкажіть код або межі, наприклад діапазон=25-70.",
    ),
    "range-misses": (
        "That range does not hold the set point, or does not allow this drop.",
        "Этот диапазон не содержит уставку или не допускает такого перепада.",
        "Цей діапазон не містить уставки або не допускає такого перепаду.",
    ),
    "range-not-made": (
        "The regulator of the right DN is not made with such a range.",
        "Регулятор нужного DN с таким диапазоном не выпускается.",
        "Регулятор потрібного DN із таким діапазоном не випускається.",
    ),
    "bad-range": (
        "“{text}” is no setting range. Give its code from the table, or its ends, as in 25-70 kPa.",
        "«{text}» — не диапазон настройки. Укажите его код по таблице или границы, например "
        "25-70 кПа.",
        "«{text}» — не діапазон налаштування. Укажіть його код за таблицею або межі, наприклад "
        "25-70 кПа.",
    ),
    "take": ("Take {figures}.", "Примите {figures}.", "Прийміть {figures}."),
    "place": ("Place", "Место", "Місце"),
    "your-dn": ("the DN that you found", "найденный вами DN", "знайдений вами DN"),
    "in-sizes": (
        "{text}, DN\xa0{first}–{last}",
        "{text}, DN\xa0{first}–{last}",
        "{text}, DN\xa0{first}–{last}",
    ),
    "up-to-drop": (
        "{span}; available drop up to {limit}",
        "{span}; располагаемый перепад до {limit}",
        "{span}; наявний перепад до {limit}",
    ),
    "join-fields-valve": (
        "Put the codes in their places: {pattern}. Where the task leaves a choice, any code is "
        "right.",
        "Поставьте коды на свои места: {pattern}. Там, где задание оставляет выбор, верен любой "
        "код.",
        "Поставте коди на свої місця: {pattern}. Там, де завдання лишає вибір, правильний "
        "будь-який код.",
    ),
    "kvs-nearest": (
        "Of the catalogue values that are not below Kv, take the one nearest to the window.",
        "Из каталожных значений не ниже Kv возьмите ближайшее к интервалу.",
        "Із каталожних значень, не нижчих за Kv, візьміть найближче до інтервалу.",
    ),
    "kvs-below": (
        "Take the largest catalogue value that does not exceed Kv, or else the smallest.",
        "Возьмите наибольшее каталожное значение, не превышающее Kv, а если такого нет — "
        "наименьшее.",
        "Візьміть найбільше каталожне значення, що не перевищує Kv, а якщо такого немає — "
        "найменше.",
    ),
    "own-margin": (
        "Multiply Kv by the task’s own factor, {factor}.",
        "Умножьте Kv на коэффициент запаса из задания, {factor}.",
        "Помножте Kv на коефіцієнт запасу із завдання, {factor}.",
    ),
    "between-rows": (
        "Between two pressures of the table, interpolate. Above its last one, take that one’s "
        "figure.",
        "Между табличными давлениями интерполируйте. Выше последнего берите его значение.",
        "Між табличними тисками інтерполюйте. Вище за останній беріть його значення.",
    ),
    "estimated": (
        "estimated: take it only if no other will do",
        "оценка: только если другие не подходят",
        "оцінка: лише якщо інші не підходять",
    ),
    "regulator-name": (
        "It is the name of the regulator whose capacity you found.",
        "Это марка регулятора, пропускную способность которого вы нашли.",
        "Це марка регулятора, пропускну здатність якого ви знайшли.",
    ),
    "with-hints": ("With a hint: {count}.", "С подсказкой: {count}.", "З підказкою: {count}."),
    "or-nearest": (
        "The guide says “the nearest”, so a smaller value that lies nearer to the window is "
        "accepted too.",
        "В указаниях сказано «ближайшее», поэтому засчитывается и меньшее значение, если оно "
        "ближе к интервалу.",
        "У вказівках сказано «найближче», тому зараховується й менше значення, якщо воно ближче "
        "до інтервалу.",
    ),
    "in-parallel": (
        "The paper therefore puts a smaller valve in parallel. Go on with the main one.",
        "Поэтому в работе параллельно ставится меньший клапан. Дальше речь идёт об основном.",
        "Тому в роботі паралельно ставлять менший клапан. Далі йдеться про основний.",
    ),
    "paper-has": (
        "The task leaves a choice here. The paper has {code}.",
        "Задание оставляет здесь выбор. В оформленной работе принят номер {code}.",
        "Завдання залишає тут вибір. В оформленій роботі прийнято номер {code}.",
    ),
    "join-fields": (
        "Put the codes in their places: {pattern}. A setting range must hold the set point; of "
        "two, the paper takes the one where it is nearer the middle. Where the task leaves a "
        "choice, any code is right.",
        "Поставьте коды на свои места: {pattern}. Диапазон настройки должен содержать уставку; "
        "из двух в работе принят тот, где она ближе к середине. Там, где задание оставляет "
        "выбор, верен любой код.",
        "Поставте коди на свої місця: {pattern}. Діапазон налаштування має містити уставку; із "
        "двох у роботі прийнято той, де вона ближча до середини. Там, де завдання залишає вибір, "
        "правильний будь-який код.",
    ),
    "how": (
        "Type each value to three significant digits, or as arithmetic such as 5/√0.2 or "
        "5/sqrt(0.2); a unit may follow. ? gives a hint, then the formula, then the answer. q "
        "quits.",
        "Вводите значения с тремя значащими цифрами или выражения вроде 5/√0,2 и 5/корень(0,2), "
        "можно с единицами. «?» даёт подсказку, затем формулу, затем ответ. «q» — выход.",
        "Вводьте значення з трьома значущими цифрами або вирази на зразок 5/√0,2 і "
        "5/корінь(0,2), можна з одиницями. «?» дає підказку, потім формулу, потім відповідь. «q» "
        "— вихід.",
    ),
}
