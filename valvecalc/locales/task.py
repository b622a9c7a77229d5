"""The statement of each assignment."""

MESSAGES = {
    "pressure-reg": (
        "Size a pressure regulator for water: find Kv, choose Kvs, DN and the setting range, and write the type code.",
        "Подобрать регулятор давления для воды: рассчитать Kv, выбрать Kvs, DN и диапазон настройки, составить типовой номер.",
        "Підібрати регулятор тиску для води: розрахувати Kv, вибрати Kvs, DN і діапазон налаштування, скласти типовий номер.",
    ),
    "diff-reg": (
        "Size a differential pressure regulator: find the set point and Kv, choose Kvs, DN and the setting range, and write the type code.",
        "Подобрать регулятор дифференциального давления: определить уставку и Kv, выбрать Kvs, DN и диапазон настройки, составить типовой номер.",
        "Підібрати регулятор диференційного тиску: визначити уставку і Kv, вибрати Kvs, DN і діапазон налаштування, скласти типовий номер.",
    ),
    "two-way": (
        "Size a two-way valve: find Kv, choose Kvs and DN, find the drop when fully open, check the rangeability and the authority, and write the type code.",
        "Подобрать двухходовой клапан: рассчитать Kv, выбрать Kvs и DN, определить потери при полном открытии, проверить регулирующее отношение и авторитет, составить типовой номер.",
        "Підібрати двоходовий клапан: розрахувати Kv, вибрати Kvs і DN, визначити втрати за повного відкриття, перевірити діапазон регулювання й авторитет, скласти типовий номер.",
    ),
    "three-way": (
        "Size a three-way mixing valve: find Kv, choose Kvs and DN, find the drop when fully open, and write the type code.",
        "Подобрать трёхходовой смесительный клапан: рассчитать Kv, выбрать Kvs и DN, определить потери при полном открытии, составить типовой номер.",
        "Підібрати триходовий змішувальний клапан: розрахувати Kv, вибрати Kvs і DN, визначити втрати за повного відкриття, скласти типовий номер.",
    ),
    "grp": (
        "Size the station’s pipes, and choose its shut-off valves, filter, pressure regulator and meter.",
        "Рассчитать коллекторы газорегуляторного пункта, подобрать запорную арматуру, фильтр, регулятор давления и счётчик.",
        "Розрахувати колектори газорегуляторного пункту, підібрати запірну арматуру, фільтр, регулятор тиску й лічильник.",
    ),
}
