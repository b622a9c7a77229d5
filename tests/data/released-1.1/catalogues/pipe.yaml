format: 1
series:
  - name: Steel pipes
    kind: pipe
    source: >-
      Common steel pipe sizes; DN 65, 100 and 125 as in
      «Методичні вказівки для розрахунку трубопроводу та підбору регуляторів,
      запірної арматури та фільтру газорегуляторного пункту»
    sizes:
      - {dn: 15, outer: 21.3, wall: 2.8}
      - {dn: 20, outer: 26.8, wall: 2.8}
      - {dn: 25, outer: 33.5, wall: 3.2}
      - {dn: 32, outer: 42.3, wall: 3.2}
      - {dn: 40, outer: 48, wall: 3.5}
      - {dn: 50, outer: 57, wall: 3}
      - {dn: 65, outer: 76, wall: 3.5}
      - {dn: 80, outer: 89, wall: 3}
      - {dn: 100, outer: 108, wall: 3.5}
      - {dn: 125, outer: 133, wall: 4}
      - {dn: 150, outer: 159, wall: 4.5}
      - {dn: 200, outer: 219, wall: 5}
      - {dn: 250, outer: 273, wall: 5}
      - {dn: 300, outer: 325, wall: 5}
      - {dn: 350, outer: 377, wall: 9}
      - {dn: 400, outer: 426, wall: 6}
      - {dn: 500, outer: 530, wall: 10}
