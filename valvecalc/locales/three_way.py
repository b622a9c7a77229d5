"""The three-way valve."""

MESSAGES = {
    "dp_pump": ("Pump pressure", "Давление насоса", "Тиск насоса"),
    "ports": (
        "Keep the pressures at ports A and B close: a difference distorts the characteristic. If the valve is fed straight from the primary network, use a two-way valve with a fixed bypass instead.",
        "Давления на штуцерах A и B должны быть близки: их разность искажает характеристику. При прямом подключении к первичной сети лучше применить двухходовой клапан с перемычкой.",
        "Тиски на штуцерах A і B мають бути близькими: їх різниця спотворює характеристику. За прямого підключення до первинної мережі краще застосувати двоходовий клапан із перемичкою.",
    ),
    "closer-series": (
        "The series {series} has a closer size; --series selects it.",
        "В серии {series} есть более близкий типоразмер; её выбирает --series.",
        "У серії {series} є ближчий типорозмір; її вибирає --series.",
    ),
}
