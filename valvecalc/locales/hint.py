"""The first hint for each value that `practice` asks for."""

MESSAGES = {
    "dp_valve": (
        "The valve gets what is left of the driving pressure after all the other losses.",
        "На клапан приходится то, что остаётся от располагаемого давления после всех прочих потерь.",
        "На клапан припадає те, що лишається від наявного тиску після всіх інших втрат.",
    ),
    "dp_set": (
        "The regulator holds the sum of the losses in the section that it protects.",
        "Регулятор поддерживает сумму потерь на защищаемом участке.",
        "Регулятор підтримує суму втрат на захищеній ділянці.",
    ),
    "dp_regulator": (
        "The regulator takes what the protected section leaves of the available drop.",
        "На регуляторе теряется часть располагаемого перепада, не израсходованная на защищаемом участке.",
        "На регуляторі втрачається частина наявного перепаду, не витрачена на захищеній ділянці.",
    ),
    "kv": (
        "Kv is the flow at a drop of 1 bar, and flow grows as the square root of the drop.",
        "Kv — это расход при перепаде 1 бар, а расход растёт как корень из перепада.",
        "Kv — це витрата за перепаду 1 бар, а витрата зростає як корінь із перепаду.",
    ),
    "kvs_min": (
        "Add the least safety margin to Kv: 10 % in the guide.",
        "Прибавьте к Kv наименьший запас: по указаниям 10 %.",
        "Додайте до Kv найменший запас: за вказівками 10 %.",
    ),
    "kvs_max": (
        "Add the largest safety margin to Kv: 30 % in the guide.",
        "Прибавьте к Kv наибольший запас: по указаниям 30 %.",
        "Додайте до Kv найбільший запас: за вказівками 30 %.",
    ),
    "kvs": (
        "Take the smallest catalogue value that reaches the lower end of the window.",
        "Возьмите наименьшее значение из каталога не ниже нижней границы интервала.",
        "Візьміть найменше значення з каталогу, не нижче за нижню межу інтервалу.",
    ),
    "dn": (
        "Read it from the catalogue row of the chosen Kvs.",
        "Найдите его в строке каталога с выбранным Kvs.",
        "Знайдіть його в рядку каталогу з вибраним Kvs.",
    ),
    "dp_open": (
        "Turn the formula for Kv round, and put the chosen Kvs in it.",
        "Выразите перепад из формулы для Kv и подставьте выбранное Kvs.",
        "Виразіть перепад із формули для Kv і підставте вибране Kvs.",
    ),
    "kv_min": (
        "At minimum flow the other losses fall with the square of the flow, and the valve takes the rest.",
        "При минимальном расходе прочие потери падают как квадрат расхода, остальное приходится на клапан.",
        "За мінімальної витрати інші втрати спадають як квадрат витрати, решта припадає на клапан.",
    ),
    "rangeability": (
        "Compare the fully open valve with the least Kv that it has to hold.",
        "Сравните полностью открытый клапан с наименьшим Kv, которое он должен держать.",
        "Порівняйте повністю відкритий клапан із найменшим Kv, яке він має тримати.",
    ),
    "authority": (
        "It is the open valve’s share of the whole available drop.",
        "Это доля потерь открытого клапана во всём располагаемом перепаде.",
        "Це частка втрат відкритого клапана в усьому наявному перепаді.",
    ),
    "designation": (
        "Write the chosen equipment’s designation as the catalogue has it, field by field.",
        "Запишите обозначение выбранного оборудования по каталогу, поле за полем.",
        "Запишіть позначення вибраного обладнання за каталогом, поле за полем.",
    ),
    "flow_working": (
        "Gas shrinks with absolute pressure, and its volume is largest at the minimum inlet pressure.",
        "Объём газа обратно пропорционален абсолютному давлению и наибольший при минимальном входном.",
        "Об’єм газу обернено пропорційний абсолютному тиску й найбільший за мінімального вхідного.",
    ),
    "d_inlet": (
        "Flow is velocity times area. Take 25 m/s up to 3 bar at the inlet, and 30 m/s above.",
        "Расход равен скорости, умноженной на площадь. До 3 бар на входе примите 25 м/с, выше — 30 м/с.",
        "Витрата дорівнює швидкості, помноженій на площу. До 3 бар на вході прийміть 25 м/с, вище — 30 м/с.",
    ),
    "dn_inlet": (
        "Take the smallest pipe whose inner diameter is not below the calculated one.",
        "Возьмите наименьшую трубу с внутренним диаметром не меньше расчётного.",
        "Візьміть найменшу трубу з внутрішнім діаметром, не меншим за розрахунковий.",
    ),
    "d_filter": (
        "As for the inlet pipe, at 20 m/s up to 3 bar and 25 m/s above.",
        "Как для входного коллектора, но при 20 м/с до 3 бар и 25 м/с выше.",
        "Як для вхідного колектора, але за 20 м/с до 3 бар і 25 м/с вище.",
    ),
    "dn_filter": (
        "The filter needs both the bore and 10 % of spare capacity.",
        "Фильтр должен подходить по диаметру и иметь запас по расходу 10 %.",
        "Фільтр має підходити за діаметром і мати запас за витратою 10 %.",
    ),
    "filter_capacity": (
        "Read the filter’s table at the minimum inlet pressure, interpolating between columns.",
        "Найдите её в таблице фильтра при минимальном входном давлении, при необходимости интерполируя.",
        "Знайдіть її в таблиці фільтра за мінімального вхідного тиску, за потреби інтерполюючи.",
    ),
    "regulator_capacity": (
        "At the minimum inlet pressure, find the most loaded regulator that stays within 85 %.",
        "При минимальном входном давлении найдите самый загруженный регулятор с загрузкой до 85 %.",
        "За мінімального вхідного тиску знайдіть найбільш завантажений регулятор із завантаженням до 85 %.",
    ),
    "regulator_load": (
        "It is the flow’s share of the regulator’s capacity.",
        "Это доля расхода в пропускной способности регулятора.",
        "Це частка витрати в пропускній здатності регулятора.",
    ),
    "d_impulse": (
        "Up to 5 kPa at the outlet, take the normal flow at 20 m/s; above, the working flow at 25 m/s.",
        "До 5 кПа на выходе берите расход при н. у. и 20 м/с, выше — рабочий расход и 25 м/с.",
        "До 5 кПа на виході беріть витрату за н. у. і 20 м/с, вище — робочу витрату і 25 м/с.",
    ),
    "dn_impulse": (
        "Take the pipe with the nearest bore, at most 15 % below the calculated one.",
        "Возьмите трубу с ближайшим диаметром, меньшим расчётного не более чем на 15 %.",
        "Візьміть трубу з найближчим діаметром, меншим за розрахунковий не більш ніж на 15 %.",
    ),
    "d_outlet": (
        "As for the impulse pipe, at 10 m/s up to 5 kPa and 15 m/s above.",
        "Как для импульсного коллектора, но при 10 м/с до 5 кПа и 15 м/с выше.",
        "Як для імпульсного колектора, але за 10 м/с до 5 кПа і 15 м/с вище.",
    ),
    "dn_outlet": (
        "The rule is the same as for the impulse pipe.",
        "Правило то же, что для импульсного коллектора.",
        "Правило те саме, що для імпульсного колектора.",
    ),
    "meter_flow_max": (
        "The working flow may load the meter to 85 % at most.",
        "Рабочий расход должен загружать счётчик не более чем на 85 %.",
        "Робоча витрата має завантажувати лічильник не більш ніж на 85 %.",
    ),
    "meter_turndown": (
        "Compare the meter’s largest flow with the least working flow, at the maximum inlet pressure.",
        "Сравните наибольший расход счётчика с наименьшим рабочим, при максимальном входном давлении.",
        "Порівняйте найбільшу витрату лічильника з найменшою робочою, за максимального вхідного тиску.",
    ),
}
