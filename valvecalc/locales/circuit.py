"""The ten circuits."""

MESSAGES = {
    "throttling.title": (
        "Throttling with a two-way valve (handbook, fig. 3.10)",
        "Дросселирование двухходовым клапаном (справочник, рис. 3.10)",
        "Дроселювання двоходовим клапаном (довідник, рис. 3.10)",
    ),
    "throttling.help": (
        "Two-way valve; variable flow, as for a heat exchanger",
        "Двухходовой клапан; переменный расход, например теплообменник",
        "Двоходовий клапан; змінна витрата, наприклад теплообмінник",
    ),
    "regulated.title": (
        "Two-way valve behind a differential pressure regulator (handbook, fig. 3.11)",
        "Двухходовой клапан с регулятором перепада давления (справочник, рис. 3.11)",
        "Двоходовий клапан із регулятором перепаду тиску (довідник, рис. 3.11)",
    ),
    "regulated.help": (
        "The same behind a regulator, for a high or varying primary pressure",
        "То же с регулятором перепада, при высоком или переменном напоре сети",
        "Те саме з регулятором перепаду, за високого чи змінного напору мережі",
    ),
    "injection.title": (
        "Two-way valve with a fixed bypass (handbook, fig. 3.12)",
        "Двухходовой клапан с перемычкой и насосом смешения (справочник, рис. 3.12)",
        "Двоходовий клапан із перемичкою та насосом змішування (довідник, рис. 3.12)",
    ),
    "injection.help": (
        "Two-way valve, bypass and pump: the usual heat substation",
        "Двухходовой клапан, перемычка и насос: обычный тепловой пункт",
        "Двоходовий клапан, перемичка й насос: звичайний тепловий пункт",
    ),
    "injection-passive.title": (
        "Two-way valve with a bypass, with no primary pressure (handbook, fig. 3.13)",
        "Двухходовой клапан с перемычкой без напора в первичном контуре (справочник, рис. 3.13)",
        "Двоходовий клапан із перемичкою без напору в первинному контурі (довідник, рис. 3.13)",
    ),
    "injection-passive.help": (
        "The same with no primary pump, as for floor heating",
        "То же без первичного насоса, например тёплый пол",
        "Те саме без первинного насоса, наприклад тепла підлога",
    ),
    "mixing-loaded.title": (
        "Mixing valve under the primary pressure (handbook, fig. 3.14)",
        "Смесительный клапан под напором первичного контура (справочник, рис. 3.14)",
        "Змішувальний клапан під напором первинного контуру (довідник, рис. 3.14)",
    ),
    "mixing-loaded.help": (
        "Mixing valve straight on a network; the bypass may reverse",
        "Смесительный клапан прямо на сети; поток в перемычке может опрокинуться",
        "Змішувальний клапан прямо на мережі; потік у перемичці може перекинутися",
    ),
    "mixing-bypassed.title": (
        "Mixing valve after a primary bypass (handbook, fig. 3.15)",
        "Смесительный клапан с перемычкой в первичном контуре (справочник, рис. 3.15)",
        "Змішувальний клапан із перемичкою в первинному контурі (довідник, рис. 3.15)",
    ),
    "mixing-bypassed.help": (
        "Mixing valve relieved by a bypass, where a hot return is acceptable",
        "Смесительный клапан, разгруженный перемычкой, если допустима горячая обратная вода",
        "Змішувальний клапан, розвантажений перемичкою, якщо допустима гаряча зворотна вода",
    ),
    "injection-three-way.title": (
        "Three-way valve with a secondary bypass (handbook, fig. 3.16)",
        "Трёхходовой клапан с перемычкой во вторичном контуре (справочник, рис. 3.16)",
        "Триходовий клапан із перемичкою у вторинному контурі (довідник, рис. 3.16)",
    ),
    "injection-three-way.help": (
        "Three-way valve in the return; constant flows, a cooler secondary",
        "Трёхходовой клапан на обратном трубопроводе; постоянные расходы, пониженная температура подачи",
        "Триходовий клапан на зворотній лінії; сталі витрати, знижена температура подачі",
    ),
    "diverting.title": (
        "Three-way valve in the return (handbook, fig. 3.17)",
        "Трёхходовой клапан на обратном трубопроводе (справочник, рис. 3.17)",
        "Триходовий клапан на зворотному трубопроводі (довідник, рис. 3.17)",
    ),
    "diverting.help": (
        "Three-way valve that diverts the flow, as for a cooling coil",
        "Трёхходовой клапан пускает поток в обход, например у воздухоохладителя",
        "Триходовий клапан пускає потік в обхід, наприклад у повітроохолоджувача",
    ),
    "mixing-passive.title": (
        "Mixing valve with no primary pressure (handbook, fig. 3.18)",
        "Смесительный клапан без напора в первичном контуре (справочник, рис. 3.18)",
        "Змішувальний клапан без напору в первинному контурі (довідник, рис. 3.18)",
    ),
    "mixing-passive.help": (
        "Mixing valve with no primary pump: the usual boiler room",
        "Смесительный клапан без первичного насоса: обычная котельная",
        "Змішувальний клапан без первинного насоса: звичайна котельня",
    ),
    "mixing-fixed-bypass.title": (
        "Mixing valve with a fixed bypass (handbook, fig. 3.19)",
        "Смесительный клапан с постоянной перемычкой (справочник, рис. 3.19)",
        "Змішувальний клапан із постійною перемичкою (довідник, рис. 3.19)",
    ),
    "mixing-fixed-bypass.help": (
        "The same with a fixed bypass, as for floor heating",
        "То же с постоянной перемычкой, например тёплый пол",
        "Те саме з постійною перемичкою, наприклад тепла підлога",
    ),
    "flow": ("Flow through the consumer", "Расход через потребителя", "Витрата через споживача"),
    "flow_secondary": (
        "Secondary flow",
        "Расход во вторичном контуре",
        "Витрата у вторинному контурі",
    ),
    "flow_primary": (
        "Primary flow, from the heat balance",
        "Расход в первичном контуре из теплового баланса",
        "Витрата в первинному контурі з теплового балансу",
    ),
    "flow_bypass": ("Flow in the bypass", "Расход в перемычке", "Витрата в перемичці"),
    "dp_primary": (
        "Primary pressure difference",
        "Располагаемый перепад в первичном контуре",
        "Наявний перепад у первинному контурі",
    ),
    "dp_source": (
        "Loss on the primary side",
        "Потери в первичном контуре",
        "Втрати в первинному контурі",
    ),
    "dp_consumer": (
        "Loss on the consumer’s side",
        "Потери в контуре потребителя",
        "Втрати в контурі споживача",
    ),
    "dp_pump": (
        "Head of the secondary pump",
        "Напор насоса вторичного контура",
        "Напір насоса вторинного контуру",
    ),
    "pump_head": ("Head of the pump", "Напор насоса", "Напір насоса"),
    "dp_valve": (
        "Drop to size the valve on",
        "Расчётный перепад на клапане",
        "Розрахунковий перепад на клапані",
    ),
    "authority": ("Wanted authority", "Желаемый авторитет клапана", "Бажаний авторитет клапана"),
    "dp_closing": (
        "Drop across the closed port",
        "Перепад на закрытом ходе клапана",
        "Перепад на закритому ході клапана",
    ),
    "dp_balancing": (
        "Drop across the balancing valve",
        "Перепад на балансировочном клапане",
        "Перепад на балансувальному клапані",
    ),
    "kv_balancing": (
        "Kv of the balancing valve",
        "Kv балансировочного клапана",
        "Kv балансувального клапана",
    ),
    "dp_set": ("Set point of the regulator", "Уставка регулятора", "Уставка регулятора"),
    "dp_regulator": (
        "Drop across the regulator",
        "Перепад давления на регуляторе",
        "Перепад тиску на регуляторі",
    ),
    "dp_reversal": (
        "Primary difference from which the bypass may reverse",
        "Предельный по опрокидыванию потока перепад в первичном контуре",
        "Граничний за перекиданням потоку перепад у первинному контурі",
    ),
    "flows": ("Flows", "Расходы", "Витрати"),
    "valve": ("Control valve", "Регулирующий клапан", "Регулювальний клапан"),
    "rest": ("The rest of the circuit", "Остальные элементы схемы", "Решта елементів схеми"),
    "ratings": (
        "Ratings of the valve",
        "Проверка клапана по условиям работы",
        "Перевірка клапана за умовами роботи",
    ),
    "regulator": (
        "Differential pressure regulator",
        "Регулятор перепада давления",
        "Регулятор перепаду тиску",
    ),
    "passes-primary": (
        "The valve passes the primary flow alone; the rest goes round through the bypass.",
        "Через клапан идёт только расход первичного контура, остальное подмешивается через перемычку.",
        "Через клапан іде лише витрата первинного контуру, решта підмішується через перемичку.",
    ),
    "passes-all": (
        "The valve passes the consumer’s whole flow.",
        "Через клапан идёт весь расход потребителя.",
        "Через клапан іде вся витрата споживача.",
    ),
    "usual-authority": (
        "No drop is given for the valve, so it is sized for an authority of {authority} (handbook, §2.5).",
        "Перепад на клапане не задан, поэтому принимаем авторитет {authority} (справочник, п. 2.5).",
        "Перепад на клапані не задано, тому приймаємо авторитет {authority} (довідник, п. 2.5).",
    ),
    "about-one": (
        "the bypass levels the ports’ pressures, so it is about 1",
        "перемычка выравнивает давления на входах, поэтому он близок к 1",
        "перемичка вирівнює тиски на входах, тому він близький до 1",
    ),
    "pump": ("Pump", "Насос", "Насос"),
    "duty": ("{flow} at a head of {head}", "{flow} при напоре {head}", "{flow} за напору {head}"),
    "pump-unknown": (
        "The pump covers the loss on the consumer’s side alone, which is not given.",
        "Насос покрывает только потери в контуре потребителя, а они не заданы.",
        "Насос покриває лише втрати в контурі споживача, а їх не задано.",
    ),
    "manual-valve": (
        "Manual valve in the bypass",
        "Ручной клапан в перемычке",
        "Ручний клапан у перемичці",
    ),
    "balancing-valve": (
        "Balancing valve on the primary side",
        "Балансировочный клапан в первичном контуре",
        "Балансувальний клапан у первинному контурі",
    ),
    "setting": (
        "Kv = {kv}, taking {drop}",
        "Kv = {kv}, перепад {drop}",
        "Kv = {kv}, перепад {drop}",
    ),
    "cannot-mix": (
        "water at {primary} and a return at {back} cannot mix to {supply}. Give a supply temperature between the two.",
        "из воды с температурой {primary} и обратной с температурой {back} нельзя получить {supply}. Температура подачи должна лежать между ними.",
        "з води з температурою {primary} і зворотної з температурою {back} не можна отримати {supply}. Температура подачі має лежати між ними.",
    ),
    "nothing-to-mix": (
        "it equals the supply temperature, so a fixed bypass would carry nothing. Change it, or use “circuit mixing-passive”.",
        "она равна температуре подачи, и постоянная перемычка не нужна. Измените её или используйте «circuit mixing-passive».",
        "вона дорівнює температурі подачі, і постійна перемичка не потрібна. Змініть її або скористайтеся «circuit mixing-passive».",
    ),
    "whole-authority": (
        "in this circuit an authority of 1 would need an endless drop. Give less than 1.",
        "в этой схеме авторитет 1 потребовал бы бесконечного перепада. Укажите меньше 1.",
        "у цій схемі авторитет 1 потребував би нескінченного перепаду. Укажіть менше ніж 1.",
    ),
    "no-other-loss": (
        "with no loss here the authority is 1 at any drop, so it cannot set the drop. Give --dp-valve.",
        "без этих потерь авторитет равен 1 при любом перепаде и не определяет его. Задайте --dp-valve.",
        "без цих втрат авторитет дорівнює 1 за будь-якого перепаду й не визначає його. Задайте --dp-valve.",
    ),
    "too-little": (
        "{driving} is too little: the circuit needs {needed}, of which the valve takes {valve}. Raise it, or lower --dp-valve or --authority.",
        "{driving} недостаточно: схеме нужно {needed}, из них на клапан {valve}. Увеличьте значение либо уменьшите --dp-valve или --authority.",
        "{driving} недостатньо: схемі потрібно {needed}, із них на клапан {valve}. Збільште значення або зменште --dp-valve чи --authority.",
    ),
    "no-room": (
        "{driving} is too little: the circuit needs more than {needed}, of which the valve takes {valve}. Raise it, or lower --dp-valve or --authority.",
        "{driving} недостаточно: схеме нужно больше {needed}, из них на клапан {valve}. Увеличьте значение либо уменьшите --dp-valve или --authority.",
        "{driving} недостатньо: схемі потрібно понад {needed}, із них на клапан {valve}. Збільште значення або зменште --dp-valve чи --authority.",
    ),
    "name": ("Circuit", "Схема", "Схема"),
    "schedule": ("Schedule of circuits", "Ведомость схем", "Відомість схем"),
    "regulator_order_code": (
        "Regulator to order",
        "Регулятор для заказа",
        "Регулятор для замовлення",
    ),
    "files": (
        "A table with a row for each circuit; it is solved into one schedule",
        "Таблица, по строке на схему; результаты сводятся в одну ведомость",
        "Таблиця, по рядку на схему; результати зводяться в одну відомість",
    ),
    "not-named": (
        "the circuit is not named. Write one of: {choices}.",
        "схема не указана. Впишите одну из следующих: {choices}.",
        "схему не вказано. Впишіть одну з таких: {choices}.",
    ),
    "needless-cell": (
        "“{method}” has no use for this value. Leave the cell empty.",
        "в расчёте «{method}» эта величина не используется. Оставьте ячейку пустой.",
        "у розрахунку «{method}» ця величина не використовується. Залиште клітинку порожньою.",
    ),
    "name-first": (
        "{text} stands after the options. Put the circuit’s name straight after “circuit”.",
        "{text} стоит после параметров. Укажите название схемы сразу после «circuit».",
        "{text} стоїть після параметрів. Укажіть назву схеми одразу після «circuit».",
    ),
    "name-or-file": (
        "give a table with --file, or name a circuit: {choices}.",
        "задайте таблицу через --file или укажите схему: {choices}.",
        "задайте таблицю через --file або вкажіть схему: {choices}.",
    ),
    "needs-file": (
        "{flag} applies to a table. Give one with --file.",
        "{flag} относится к таблице. Задайте её через --file.",
        "{flag} стосується таблиці. Задайте її через --file.",
    ),
    "either-pipe": (
        "The regulator is checked at the supply’s temperature and pressure, although the cooler return is its usual place.",
        "Регулятор проверяем по температуре и давлению подачи, хотя обычно его ставят на более холодном обратном трубопроводе.",
        "Регулятор перевіряємо за температурою й тиском подачі, хоча зазвичай його встановлюють на холоднішому зворотному трубопроводі.",
    ),
}
