# Every key of format 1.
format: 1
assignment: pump-loop
title: "Работа 2: {насос} & <контур> 100% $x$ [@guide] \\input #1"
task: {ru: Рассчитать контур., en: Work out the loop.}
source: Практикум по гидравлике
inputs:
  speed: {symbol: n, name: Частота вращения, unit: об/мин, min: 500, max: 3000, draw: [900, 1500, 100]}
  flow: {symbol: Q, name: Расход, unit: л/с, draw: [1, 4, 0.5]}
  p_in: {symbol: p1, name: Давление на входе, unit: МПа (абс.), default: 0.4}
  temp: {symbol: t', name: Температура, unit: °С, draw: [60, 120, 10]}
  outdoor: {symbol: τ_н, name: Наружная температура, unit: °C, default: -26}
  eta: {symbol: η, name: КПД, unit: "%", default: 80}
steps:
  - id: hourly
    symbol: Д_ч
    name: Часовой расход
    unit: м3/ч
    formula: 3.6 × flow × (speed / 1450)
    source: формула 2.1
    hint: Расход пропорционален частоте.
  - id: margin
    symbol: Δp_кав
    name: Запас до вскипания
    unit: бар
    formula: 10 * p_in - p_sat(temp)
  - id: mixed
    symbol: ΣK
    name: Всё сразу
    formula: -outdoor^2 / 100 + abs(outdoor + 1) * max(eta / 100, 0.5)^(-1/4) - log10(speed) + ln(2) * exp(-min(flow, pi))
  - id: boiling
    name: Вода не вскипает
    check: 2 * margin / 3 > 0.1 * p_in
    unit: бар
    severity: unfit
    advice: Повысить давление.
  - id: size
    symbol: Kvs
    name: Клапан
    unit: м³/ч
    choose: {catalog: two-way, series: RV 111, above: 1.1 * hourly / sqrt(0.5)}
  - id: regulator
    symbol: Kvs_рег
    name: Регулятор
    unit: м³/ч
    choose: {catalog: diff-reg, nearest: hourly, setting: 0.5, drop: margin}
  - id: motor
    symbol: N
    name: Двигатель
    unit: кВт
    choose: {from: [0.25, 0.55, 1.1, 2.2], names: [А, Б, В, Г], below: flow / 2}
marked: [hourly, margin, mixed, size, dn, dn_regulator, motor, designation]
variants:
  - {variant: 1, speed: 1450, flow: 2, temp: 100}
  - {variant: 2, speed: 725 об/мин, flow: 7.2 м3/ч, temp: 373.15 K, p_in: 2 бар (изб.), eta: 50%}
