format: 1
series:
  - name: G
    kind: gas-meter
    source: >-
      The standard G sizes; types and turndowns as in
      «Методичні вказівки для розрахунку трубопроводу та підбору регуляторів,
      запірної арматури та фільтру газорегуляторного пункту»
    sizes:
      - {name: G1.6, flow_max: 2.5}
      - {name: G2.5, flow_max: 4}
      - {name: G4, flow_max: 6}
      - {name: G6, flow_max: 10}
      - {name: G10, flow_max: 16}
      - {name: G16, flow_max: 25}
      - {name: G25, flow_max: 40}
      - {name: G40, flow_max: 65}
      - {name: G65, flow_max: 100}
      - {name: G100, flow_max: 160}
      - {name: G160, flow_max: 250}
      - {name: G250, flow_max: 400}
      - {name: G400, flow_max: 650}
      - {name: G650, flow_max: 1000}
      - {name: G1000, flow_max: 1600}
      - {name: G1600, flow_max: 2500}
    turndowns:
      turbine: [20, 30, 50]
      rotary: [100, 160, 200, 250]
      ultrasonic: [100, 160, 250]
