"""The outlet pressure regulator."""

MESSAGES = {
    "p1": (
        "Static pressure at the inlet",
        "Статическое давление на входе",
        "Статичний тиск на вході",
    ),
    "p2": ("Required outlet pressure", "Требуемое выходное давление", "Потрібний вихідний тиск"),
    "dp": (
        "Nominal drop across the valve",
        "Номинальный перепад на клапане",
        "Номінальний перепад на клапані",
    ),
    "dp_actual": (
        "Actual drop across the regulator",
        "Действительный перепад на регуляторе",
        "Дійсний перепад на регуляторі",
    ),
    "drop-remedy": (
        "The regulator may not pass the nominal flow. Size it at a drop no larger than the actual one (--dp).",
        "Регулятор может не пропустить номинальный расход. Рассчитайте его на перепад не больше действительного (--dp).",
        "Регулятор може не пропустити номінальну витрату. Розрахуйте його на перепад, не більший за дійсний (--dp).",
    ),
}
