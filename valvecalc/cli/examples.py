"""The examples in each command's help. The tests run every one."""

EXAMPLES = {
    "valvecalc": (
        "two-way -v 7",
        "two-way -v 7 -o solution.docx",
        "check two-way -v 3 --answer kv=8,32",
        "key --lang ru",
    ),
    "pressure-reg": ("pressure-reg -v 5", "pressure-reg --flow 10 --p1 9 --p2 0.6MPa --temp 10"),
    "diff-reg": ("diff-reg -v 3", "diff-reg --example --connection F --impulse-line 2"),
    "two-way": (
        "two-way -v 7",
        "two-way -v 7 --flow 6,5 -o solution.docx",
        "two-way --flow 6 --dp-available 100kPa --dp-pipe 0 --dp-consumer 45kPa",
    ),
    "three-way": ("three-way -v 1 --plot", "three-way --example --flow 5 --series RV111"),
    "grp": ("grp -v 4", "grp --flow 1000 --flow-min 50 --p-in-max 6 --p-in-min 2 --p-out 30mbar"),
    "report": ("report -v 7 -o work.docx --group NG-21", "report -v 7 --methods two-way,three-way"),
    "key": (
        "key",
        "key two-way --variants 1-5,8 --format csv",
        "key -o key.xlsx",
        "key two-way --worked -o key.pdf",
        "key two-way --blank --out-dir tasks",
    ),
    "check": (
        "check two-way -v 3 --answer kv=8,32 --answer dn=25",
        'check two-way -v 3 --answer designation="RV 111 R 2331 16/40-25/T"',
    ),
    "practice": ("practice two-way -v 3",),
    "grade": ("grade answers.xlsx", "grade answers.xlsx -o marks.xlsx --tolerance 2"),
    "generate": ("generate two-way --count 30 --seed 2027 -o group.yaml",),
    "template": ("template two-way -o group.xlsx", "template two-way --answers -o answers.xlsx"),
    "kv": ("kv liquid --flow 6 --dp 55kPa", "kv steam --flow 1000 --p1 9 --p2 6"),
    "kv liquid": (
        "kv liquid --flow 6 --dp 55kPa --glycol ethylene:30",
        "kv liquid --kv 10 --flow 2t/h --temp 90",
        "kv liquid --flow 360 --p1 6.8bara --p2 2.2bara --temp 90 --fl 0.6",
    ),
    "kv gas": (
        "kv gas --gas air --flow 1000 --p1 5 --p2 3 --temp 20",
        "kv gas --gas methane --kv 16 --p1 6bara --p2 2bara --temp 10 --xt 0.7",
    ),
    "kv steam": (
        "kv steam --flow 1000 --p1 9 --p2 6",
        "kv steam --kv 25 --flow 2t/h --p1 12 --temp 250",
    ),
    "convert": ("convert --kv 10 --dn 25", "convert --cv 46"),
    "combine": ("combine series 10 16", "combine parallel 40 1,6"),
    "cavitation": ("cavitation --p1 9 --p2 3 --temp 130",),
    "actuator": ("actuator --example", "actuator --example --action three-way"),
    "characteristic": ("characteristic --type spline --kvs 16 --kv 12.65 --authority 0.31",),
    "mixing": ("mixing --example", "mixing --example --port-a equal-percentage"),
    "nomogram": ("nomogram --flow 6 --dp 55kPa", "nomogram --flow 6 --dp 55kPa -o chart.svg"),
    "gate-valve": (
        "gate-valve --example",
        "gate-valve --dn 150 --area 3112",
        "gate-valve --dn 150 --flow 75 --dp 0.9 --length 41",
    ),
    "catalog": ("catalog", "catalog RV111", "catalog RD122 -o own.yaml"),
    "decode": ('decode "RD 122 D 2211 25/40-40/T"', "decode rv113m6331-16/150-65"),
    "completion": ("completion bash",),
}
