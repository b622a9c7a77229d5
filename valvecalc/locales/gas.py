"""`kv gas`."""

MESSAGES = {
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
    "air": ("air", "воздух", "повітря"),
    "natural-gas": (
        "natural gas, relative density 0.61",
        "природный газ, относительная плотность 0,61",
        "природний газ, відносна густина 0,61",
    ),
    "methane": ("methane", "метан", "метан"),
    "propane": ("propane", "пропан", "пропан"),
    "nitrogen": ("nitrogen", "азот", "азот"),
    "oxygen": ("oxygen", "кислород", "кисень"),
    "hydrogen": ("hydrogen", "водород", "водень"),
    "helium": ("helium", "гелий", "гелій"),
    "argon": ("argon", "аргон", "аргон"),
    "carbon-dioxide": ("carbon dioxide", "диоксид углерода", "діоксид вуглецю"),
}
