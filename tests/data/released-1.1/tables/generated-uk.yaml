# Складено програмою valvecalc, seed 1.
# flow: Номінальна витрата Q_ном, м³/год
# dp_pump: Тиск насоса Δp_насоса2, бар
# dp_pipe: Втрати тиску в трубопроводі Δp_трубопр, бар
# dp_consumer: Втрати тиску в теплообміннику Δp_теплообм, бар
# p_static: Статичний тиск p, бар (надл.)
# temp: Температура води t, °C
format: 1
method: three-way
variants:
  - variant: 689550
    student: "Студент Первый"
    series: "RV111"
    flow: 0.17
    dp_pump: 0.4
    dp_pipe: 0.12
    dp_consumer: 0.17
    p_static: 8
    temp: 10
  - variant: 568127
    student: "Студентка Друга"
    series: "RV111"
    flow: 0.2
    dp_pump: 0.46
    dp_pipe: 0.11
    dp_consumer: 0.29
    p_static: 10.5
    temp: 15
