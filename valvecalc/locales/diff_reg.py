"""The differential pressure regulator."""

MESSAGES = {
    "dp_valve": (
        "Loss in the control valve",
        "Потери в регулирующем клапане",
        "Втрати в регулювальному клапані",
    ),
    "dp_set": (
        "Set point: the losses of the protected section",
        "Уставка: потери на защищаемом участке",
        "Уставка: втрати на захищеній ділянці",
    ),
    "dp_regulator": (
        "Drop across the regulator",
        "Перепад давления на регуляторе",
        "Перепад тиску на регуляторі",
    ),
    "supply-line": (
        "The regulator takes more than 250 kPa, so put it and the control valve in the supply line.",
        "Перепад на регуляторе больше 250 кПа, поэтому его и регулирующий клапан следует установить на подающем трубопроводе.",
        "Перепад на регуляторі більший за 250 кПа, тому його й регулювальний клапан слід установити на подавальному трубопроводі.",
    ),
}
