# Frozen: a catalogue in format 1 that every later release must read. Do not edit.
# The series are made up.
format: 1
series:
  - name: AB 2
    kind: two-way
    source: Test data
    pn: 25
    temp_max: 130
    guide_temps: [40]
    rangeability: 30
    continues_in: AB 3
    sizes:
      - {dn: 20, kvs: 5, column: 2, dp_max: 300 kPa, characteristic: linear}
      - {dn: 25, kvs: 9.5, characteristic: equal-percentage, thrusts: {400: 0.3, 900: 2}}
    code:
      pattern: "{maker}-{characteristic}{column} {pn}/{temp}-{dn}/{connection}"
      fields:
        maker: {AB: "Maker's <own> words"}
        characteristic: {L: linear, E: equal-percentage}
        connection: {G: threaded, F: flanged}
  - name: AB 3
    kind: two-way
    source: Test data
    pn: 25
    temp_max: 130
    sizes:
      - {dn: 50, kvs: 31.5}
  - name: AB P
    kind: diff-reg
    source: Test data
    pn: 16
    temp_max: 120
    sizes:
      - {dn: 40, kvs: 20}
    ranges:
      - {code: A, min: 10 kPa, max: 100 kPa, dn_min: 25, dn_max: 50, dp_max: 2, gauges: no}
  - name: Tubes
    kind: pipe
    source: Test data
    sizes:
      - {dn: 80, outer: 90, wall: 5}
      - {dn: 200, outer: 210, wall: 5}
  - name: F
    kind: gas-filter
    source: Test data
    p_max: 16
    inlet: [1, 3]
    sizes:
      - {name: F-100, dn: 100, capacity: [1000, 2000]}
  - name: Table regulator
    kind: gas-regulator
    source: Test data
    outlet_min: 10 mbar
    outlet: [0.1, 1]
    rows:
      - {inlet: 1, capacity: [1000, ~]}
      - {inlet: 3, capacity: [1600, 1500]}
  - {name: KG regulator, kind: gas-regulator, source: Test data, kg: 1000, derived: no}
  - name: M
    kind: gas-meter
    source: Test data
    sizes:
      - {name: M500, flow_max: 500}
    turndowns:
      diaphragm: [80, 150]
