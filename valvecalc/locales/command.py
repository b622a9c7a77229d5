"""The help of each command: a summary, then details after a line break."""

MESSAGES = {
    "valvecalc": (
        "Sizes control valves, pressure regulators and gas regulator stations, and shows the worked solution\nExit codes: 0 solved, 1 nothing in the catalogue fits, 2 bad input, 3 a warning under --strict.",
        "Подбор регулирующих клапанов, регуляторов давления и оборудования ГРП с подробным решением\nКоды завершения: 0 — решено, 1 — в каталоге нет подходящего, 2 — ошибка в данных, 3 — предупреждение при --strict.",
        "Підбір регулювальних клапанів, регуляторів тиску й обладнання ГРП з докладним розв’язанням\nКоди завершення: 0 — розв’язано, 1 — у каталозі немає придатного, 2 — помилка в даних, 3 — попередження за --strict.",
    ),
    "pressure-reg": (
        "Outlet pressure regulator (guide, chapter 1)",
        "Регулятор давления «после себя» (глава 1)",
        "Регулятор тиску «після себе» (розділ 1)",
    ),
    "diff-reg": (
        "Differential pressure regulator (chapter 2)",
        "Регулятор дифференциального давления (глава 2)",
        "Регулятор диференційного тиску (розділ 2)",
    ),
    "two-way": (
        "Two-way control valve (chapter 3)",
        "Двухходовой регулирующий клапан (глава 3)",
        "Двоходовий регулювальний клапан (розділ 3)",
    ),
    "three-way": (
        "Three-way mixing valve (chapter 4)",
        "Трёхходовой смесительный клапан (глава 4)",
        "Триходовий змішувальний клапан (розділ 4)",
    ),
    "grp": (
        "Gas regulator station: pipes, filter, regulator, meter",
        "ГРП: коллекторы, фильтр, регулятор, счётчик",
        "ГРП: колектори, фільтр, регулятор, лічильник",
    ),
    "report": (
        "All the assignments of one variant in one document",
        "Все задания одного варианта в одном документе",
        "Усі завдання одного варіанта в одному документі",
    ),
    "key": (
        "Answer key, worked solutions or task sheets for a group\nA bad row is reported and the others are still solved.",
        "Ответы, решения или бланки заданий для группы\nСтрока с ошибкой не мешает решить остальные.",
        "Відповіді, розв’язання або бланки завдань для групи\nРядок із помилкою не заважає розв’язати решту.",
    ),
    "check": (
        "Check your own answers without seeing the right ones\nExits with 1 if an answer is wrong.",
        "Проверить свои ответы, не видя правильных\nПри неверном ответе код завершения равен 1.",
        "Перевірити свої відповіді, не бачачи правильних\nЗа неправильної відповіді код завершення дорівнює 1.",
    ),
    "practice": (
        "Solve a variant step by step, with hints",
        "Решить вариант по шагам с подсказками",
        "Розв’язати варіант покроково з підказками",
    ),
    "grade": (
        "Mark a group’s answer sheet\n“template --answers” writes the sheet to fill in.",
        "Оценить ответы группы\nТаблицу для ответов создаёт «template --answers».",
        "Оцінити відповіді групи\nТаблицю для відповідей створює «template --answers».",
    ),
    "generate": (
        "Make new variants, each with one clean answer",
        "Составить новые варианты с однозначным ответом",
        "Скласти нові варіанти з однозначною відповіддю",
    ),
    "template": (
        "Write a table of variants or answers to fill in",
        "Создать таблицу вариантов или ответов для заполнения",
        "Створити таблицю варіантів або відповідей для заповнення",
    ),
    "kv": (
        "Kv, flow or drop for a liquid, a gas or steam",
        "Kv, расход или перепад для жидкости, газа и пара",
        "Kv, витрата або перепад для рідини, газу й пари",
    ),
    "kv liquid": (
        "Kv, flow or drop for a liquid\nGive any two. The flow may be a mass flow (kg/h, t/h). With --fl the calculation follows IEC 60534-2-1. Write an absolute pressure as 6.8bara.",
        "Kv, расход или перепад для жидкости\nЗадайте любые две величины. Расход может быть массовым (кг/ч, т/ч). С --fl расчёт ведётся по МЭК 60534-2-1. Абсолютное давление пишите как 6,8bara.",
        "Kv, витрата або перепад для рідини\nЗадайте будь-які дві величини. Витрата може бути масовою (кг/год, т/год). З --fl розрахунок ведеться за IEC 60534-2-1. Абсолютний тиск пишіть як 6,8bara.",
    ),
    "kv gas": (
        "Kv, flow or drop for a gas\nGive any two. The flow is normal unless its unit says otherwise: kg/h, Sm3/h (15 °C), ст.м3/ч (20 °C) or Am3/h (actual). With --xt the calculation follows IEC 60534-2-1. Write an absolute pressure as 6.8bara.",
        "Kv, расход или перепад для газа\nЗадайте любые две величины. Расход считается нормальным, если не указана единица кг/ч, Sm3/h (15 °C), ст.м3/ч (20 °C) или раб.м3/ч. С --xt расчёт ведётся по МЭК 60534-2-1. Абсолютное давление пишите как 6,8bara.",
        "Kv, витрата або перепад для газу\nЗадайте будь-які дві величини. Витрата вважається нормальною, якщо не вказано одиницю кг/год, Sm3/h (15 °C), ст.м3/год (20 °C) або роб.м3/год. З --xt розрахунок ведеться за IEC 60534-2-1. Абсолютний тиск пишіть як 6,8bara.",
    ),
    "kv steam": (
        "Kv, flow or drop for steam\nGive any two. The steam is dry saturated unless --temp or --dryness is given. With --xt the calculation follows IEC 60534-2-1. Write an absolute pressure as 6.8bara.",
        "Kv, расход или перепад для пара\nЗадайте любые две величины. Без --temp и --dryness пар считается сухим насыщенным. С --xt расчёт ведётся по МЭК 60534-2-1. Абсолютное давление пишите как 6,8bara.",
        "Kv, витрата або перепад для пари\nЗадайте будь-які дві величини. Без --temp і --dryness пара вважається сухою насиченою. З --xt розрахунок ведеться за IEC 60534-2-1. Абсолютний тиск пишіть як 6,8bara.",
    ),
    "convert": (
        "Convert between Kv, Cv, Av and the loss coefficient",
        "Пересчёт Kv, Cv, Av и коэффициента сопротивления",
        "Перерахунок Kv, Cv, Av і коефіцієнта опору",
    ),
    "combine": (
        "Kv of valves in series or in parallel",
        "Kv при последовательном и параллельном включении",
        "Kv за послідовного й паралельного з’єднання",
    ),
    "cavitation": (
        "Cavitation, flashing and the largest safe drop",
        "Кавитация, вскипание и наибольший допустимый перепад",
        "Кавітація, скипання й найбільший допустимий перепад",
    ),
    "actuator": (
        "Closing force of a pneumatic actuator",
        "Запорное усилие пневмопривода",
        "Запірне зусилля пневмопривода",
    ),
    "characteristic": (
        "Flow characteristic, stroke and installed curve\nGive --kvs with --kv to find the stroke, or --stroke to find Kv.",
        "Расходная характеристика, ход и влияние авторитета\nПо --kvs и --kv находится ход, по --stroke — Kv.",
        "Витратна характеристика, хід і вплив авторитету\nЗа --kvs і --kv знаходиться хід, за --stroke — Kv.",
    ),
    "mixing": (
        "Branch flows of a mixing valve over its stroke",
        "Расходы в ветвях смесительного клапана по его ходу",
        "Витрати в гілках змішувального клапана по його ходу",
    ),
    "nomogram": (
        "Choose a Kvs on the chart of flow against drop\nGive --dp, or --dp-available with --dp-consumer.",
        "Выбор Kvs по номограмме «расход — перепад»\nЗадайте --dp либо --dp-available и --dp-consumer.",
        "Вибір Kvs за номограмою «витрата — перепад»\nЗадайте --dp або --dp-available і --dp-consumer.",
    ),
    "gate-valve": (
        "Kv of a regulating gate valve, calculated or measured\nGive --area, or a measured --flow and --dp, or a --file of either.",
        "Kv шиберной задвижки по расчёту и по замерам\nЗадайте --area, замер (--flow и --dp) или таблицу --file.",
        "Kv шиберної засувки за розрахунком і за вимірами\nЗадайте --area, вимір (--flow і --dp) або таблицю --file.",
    ),
    "catalog": (
        "List the series, or show one\nAs YAML, it writes the series’ file: a start for your own --catalog.",
        "Список серий или данные одной серии\nВ формате YAML выводит файл серии как образец для --catalog.",
        "Список серій або дані однієї серії\nУ форматі YAML виводить файл серії як зразок для --catalog.",
    ),
    "decode": (
        "Explain a type code, field by field",
        "Расшифровать типовой номер",
        "Розшифрувати типовий номер",
    ),
    "completion": (
        'Print the shell completion script\nLoad it with: eval "$(valvecalc completion bash)"',
        'Вывести скрипт автодополнения для оболочки\nПодключение: eval "$(valvecalc completion bash)"',
        'Вивести скрипт автодоповнення для оболонки\nПідключення: eval "$(valvecalc completion bash)"',
    ),
}
