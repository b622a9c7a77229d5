"""`kv gas`."""

MESSAGES = {
    "title": ("Valve sizing for a gas", "Расчёт клапана для газа", "Розрахунок клапана для газу"),
    "help": (
        "Kv, flow or drop for a gas\nGive any two. The flow is normal unless its unit says otherwise: kg/h, Sm3/h (15 °C), ст.м3/ч (20 °C) or Am3/h (actual). With --xt the calculation follows IEC 60534-2-1. Write an absolute pressure as 6.8bara.",
        "Kv, расход или перепад для газа\nЗадайте любые две величины. Расход считается нормальным, если не указана единица кг/ч, Sm3/h (15 °C), ст.м3/ч (20 °C) или раб.м3/ч. С --xt расчёт ведётся по МЭК 60534-2-1. Абсолютное давление пишите как 6,8bara.",
        "Kv, витрата або перепад для газу\nЗадайте будь-які дві величини. Витрата вважається нормальною, якщо не вказано одиницю кг/год, Sm3/h (15 °C), ст.м3/год (20 °C) або роб.м3/год. З --xt розрахунок ведеться за IEC 60534-2-1. Абсолютний тиск пишіть як 6,8bara.",
    ),
    "flow": (
        "Normal flow (0 °C, 101.325 kPa)",
        "Расход при н. у. (0 °C, 101,325 кПа)",
        "Витрата за н. у. (0 °C, 101,325 кПа)",
    ),
    "flow_standard": (
        "Standard flow (15 °C, 101.325 kPa)",
        "Расход при 15 °C и 101,325 кПа",
        "Витрата за 15 °C і 101,325 кПа",
    ),
    "flow_gost": (
        "Standard flow (20 °C, 101.325 kPa)",
        "Расход при 20 °C и 101,325 кПа",
        "Витрата за 20 °C і 101,325 кПа",
    ),
    "flow_actual": (
        "Actual flow at the inlet",
        "Рабочий расход перед клапаном",
        "Робоча витрата перед клапаном",
    ),
    "temp": ("Inlet temperature", "Температура перед клапаном", "Температура перед клапаном"),
    "temp_kelvin": (
        "Absolute inlet temperature",
        "Абсолютная температура перед клапаном",
        "Абсолютна температура перед клапаном",
    ),
    "density_normal": (
        "Density at normal conditions",
        "Плотность при нормальных условиях",
        "Густина за нормальних умов",
    ),
    "molar_mass": ("Molar mass", "Молярная масса", "Молярна маса"),
    "z": ("Compressibility factor", "Коэффициент сжимаемости", "Коефіцієнт стисливості"),
    "which-gas": (
        "say which gas it is with exactly one of --gas, --density-normal and --molar-mass.",
        "задайте газ ровно одним из параметров --gas, --density-normal, --molar-mass.",
        "задайте газ рівно одним із параметрів --gas, --density-normal, --molar-mass.",
    ),
    "gas": ("Gas", "Газ", "Газ"),
    "gas-help": (
        "A gas by name: {choices}",
        "Газ по названию: {choices}",
        "Газ за назвою: {choices}",
    ),
    "is-air": ("air", "воздух", "повітря"),
    "is-natural-gas": (
        "natural gas, relative density 0.61",
        "природный газ, относительная плотность 0,61",
        "природний газ, відносна густина 0,61",
    ),
    "is-methane": ("methane", "метан", "метан"),
    "is-propane": ("propane", "пропан", "пропан"),
    "is-nitrogen": ("nitrogen", "азот", "азот"),
    "is-oxygen": ("oxygen", "кислород", "кисень"),
    "is-hydrogen": ("hydrogen", "водород", "водень"),
    "is-helium": ("helium", "гелий", "гелій"),
    "is-argon": ("argon", "аргон", "аргон"),
    "is-carbon-dioxide": ("carbon dioxide", "диоксид углерода", "діоксид вуглецю"),
    "liquid": (
        "{gas} at {temp} is a liquid above about {limit}. Lower --p1, raise --temp, or use “kv liquid”.",
        "{gas} при {temp} и давлении выше примерно {limit} — жидкость. Снизьте --p1, повысьте --temp или используйте «kv liquid».",
        "{gas} за {temp} і тиску понад приблизно {limit} — рідина. Знизьте --p1, підвищте --temp або скористайтеся «kv liquid».",
    ),
    "not-ideal": (
        "Z = 1 is assumed, but at this pressure and temperature it is about {z}. With the true Z, the Kv needed is about {factor} times as large.",
        "Принято Z = 1, однако при таких давлении и температуре оно около {z}. С действительным Z требуемое Kv умножается примерно на {factor}.",
        "Прийнято Z = 1, однак за таких тиску й температури воно близько {z}. З дійсним Z потрібне Kv множиться приблизно на {factor}.",
    ),
    "not-ideal-flag": (
        "The gas is far from ideal here, so the result needs its true Z.",
        "Газ здесь далёк от идеального: для расчёта нужно действительное Z.",
        "Газ тут далекий від ідеального: для розрахунку потрібне дійсне Z.",
    ),
    "unknown-z": (
        "Z = 1 is assumed. At this pressure a real gas may be far from that, or even liquid.",
        "Принято Z = 1. При таком давлении реальный газ может сильно отличаться от идеального или быть жидким.",
        "Прийнято Z = 1. За такого тиску реальний газ може дуже відрізнятися від ідеального або бути рідким.",
    ),
    "unknown-z-flag": (
        "The gas is taken as ideal, which may not hold at this pressure.",
        "Газ принят идеальным, что при таком давлении может быть неверно.",
        "Газ прийнято ідеальним, що за такого тиску може бути хибним.",
    ),
    "too-cold": (
        "{gas} at {temp} is a liquid or a solid even in a deep vacuum. Raise the temperature, and check its unit.",
        "{gas} при {temp} остаётся жидкостью или твёрдым телом даже в глубоком вакууме. Повысьте температуру и проверьте её единицу.",
        "{gas} за {temp} лишається рідиною або твердим тілом навіть у глибокому вакуумі. Підвищте температуру й перевірте її одиницю.",
    ),
}
