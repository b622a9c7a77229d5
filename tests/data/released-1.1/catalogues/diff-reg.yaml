format: 1
series:
  - name: RD 122 D
    kind: diff-reg
    source: >-
      «Арматура трубопроводных систем» (ВГТУ, 2023), tables 2.2 and 2.3;
      «Регулирующая арматура» (LDM, 2003), table 4.3
    pn: 25
    temp_max: 150
    guide_temps: [40, 50]
    sizes:
      - {dn: 15, kvs: 0.63, column: 5}
      - {dn: 15, kvs: 1, column: 4}
      - {dn: 15, kvs: 1.6, column: 3}
      - {dn: 15, kvs: 2.5, column: 2}
      - {dn: 15, kvs: 5, column: 1}
      - {dn: 20, kvs: 8}
      - {dn: 25, kvs: 10}
      - {dn: 32, kvs: 15}
      - {dn: 40, kvs: 21}
      - {dn: 50, kvs: 32}
    ranges:
      - {code: 11, min: 10 kPa, max: 10 kPa, dn_max: 25}
      - {code: 22, min: 15 kPa, max: 60 kPa, dn_max: 25}
      - {code: 23, min: 30 kPa, max: 210 kPa, dn_max: 25}
      - {code: 24, min: 60 kPa, max: 400 kPa, dn_max: 25}
      - {code: 10, min: 10 kPa, max: 10 kPa, dn_min: 32, dp_max: 0.2 MPa}
      - {code: 11, min: 20 kPa, max: 20 kPa, dn_min: 32}
      - {code: 20, min: 15 kPa, max: 60 kPa, dn_min: 32, dp_max: 0.2 MPa}
      - {code: 22, min: 25 kPa, max: 70 kPa, dn_min: 32}
      - {code: 23, min: 40 kPa, max: 220 kPa, dn_min: 32}
      - {code: 24, min: 70 kPa, max: 420 kPa, dn_min: 32}
      - {code: 33, min: 150 kPa, max: 550 kPa}
      - {code: 34, min: 220 kPa, max: 1000 kPa}
      - {code: 43, min: 150 kPa, max: 550 kPa, gauges: yes}
      - {code: 44, min: 220 kPa, max: 1000 kPa, gauges: yes}
    code:
      pattern: "{valve} {type} {function} {range}{impulse_line}{column} {pn}/{temp}-{dn}/{connection}"
      fields:
        valve: {RD: direct-acting}
        type: {122: balanced}
        function: {D: differential-pressure}
        impulse_line: {1: standard, 2: long, 3: standard-cock, 4: long-cock, 9: special}
        connection: {T: threaded, F: flanged, W: welded}
