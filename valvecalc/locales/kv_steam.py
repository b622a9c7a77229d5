"""`kv steam`."""

MESSAGES = {
    "title": ("Valve sizing for steam", "Расчёт клапана для пара", "Розрахунок клапана для пари"),
    "help": (
        "Kv, flow or drop for steam\nGive any two. The steam is dry saturated unless --temp or --dryness is given. With --xt the calculation follows IEC 60534-2-1. Write an absolute pressure as 6.8bara.",
        "Kv, расход или перепад для пара\nЗадайте любые две величины. Без --temp и --dryness пар считается сухим насыщенным. С --xt расчёт ведётся по МЭК 60534-2-1. Абсолютное давление пишите как 6,8bara.",
        "Kv, витрата або перепад для пари\nЗадайте будь-які дві величини. Без --temp і --dryness пара вважається сухою насиченою. З --xt розрахунок ведеться за IEC 60534-2-1. Абсолютний тиск пишіть як 6,8bara.",
    ),
    "flow": ("Mass flow of steam", "Массовый расход пара", "Масова витрата пари"),
    "temp": ("Temperature of the steam", "Температура пара", "Температура пари"),
    "temp_sat": (
        "Saturation temperature at the inlet",
        "Температура насыщения перед клапаном",
        "Температура насичення перед клапаном",
    ),
    "dryness": ("Dryness fraction", "Степень сухости", "Ступінь сухості"),
    "volume": ("Specific volume", "Удельный объём пара", "Питомий об’єм пари"),
    "state": (
        "IAPWS-IF97 at {pressure} and {temp}",
        "IAPWS-IF97 при {pressure} и {temp}",
        "IAPWS-IF97 за {pressure} і {temp}",
    ),
    "steam": ("Steam", "Пар", "Пара"),
    "saturated": ("dry saturated", "сухой насыщенный", "суха насичена"),
    "wet": ("wet", "влажный", "волога"),
    "superheated": ("superheated", "перегретый", "перегріта"),
    "usual-gamma": (
        "the usual value for such steam",
        "обычное значение для такого пара",
        "звичайне значення для такої пари",
    ),
    "too-cold": (
        "{temp} is below saturation, {limit}, so this is water. Raise it, or leave it out for saturated steam.",
        "{temp} ниже температуры насыщения {limit}, то есть это вода. Повысьте температуру или уберите её для насыщенного пара.",
        "{temp} нижче за температуру насичення {limit}, тобто це вода. Підвищте температуру або приберіть її для насиченої пари.",
    ),
    "below-critical": (
        "above the critical pressure, water is steam only from {limit}, so at {temp} it is a liquid. Raise the temperature or lower the pressure.",
        "при давлении выше критического вода становится паром лишь с {limit}, а при {temp} это жидкость. Повысьте температуру или снизьте давление.",
        "за тиску понад критичний вода стає парою лише з {limit}, а за {temp} це рідина. Підвищте температуру або знизьте тиск.",
    ),
}
