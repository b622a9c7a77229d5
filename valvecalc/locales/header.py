"""Circuits on one header."""

MESSAGES = {
    "help": (
        "The rows share one header: size its pump and balance them",
        "Строки — ветви одного коллектора: подобрать его насос и увязать их",
        "Рядки — гілки одного колектора: підібрати його насос і ув’язати їх",
    ),
    "dp_sizing": (
        "First estimate of the header’s head",
        "Предварительный напор на коллекторе",
        "Попередній напір на колекторі",
    ),
    "header_flow": ("Flow through the header", "Расход через коллектор", "Витрата через колектор"),
    "header_head": (
        "Head of the header’s pump",
        "Напор насоса коллектора",
        "Напір насоса колектора",
    ),
    "pump": (
        "The header’s pump: {flow} at a head of {head}, which is every branch’s H1. Branch {branch} sets it. Add the losses of the source and of the header itself.",
        "Насос коллектора: {flow} при напоре {head}; это H1 каждой ветви. Напор определяет ветвь {branch}. К нему нужно добавить потери в источнике и в самом коллекторе.",
        "Насос колектора: {flow} за напору {head}; це H1 кожної гілки. Напір визначає гілка {branch}. До нього треба додати втрати в джерелі та в самому колекторі.",
    ),
    "no-pressure": (
        "The header has no pressure, since each branch has its own pump. The source must bring it {flow}.",
        "Коллектор безнапорный: у каждой ветви свой насос. Источник должен подавать в него {flow}.",
        "Колектор безнапірний: кожна гілка має свій насос. Джерело має подавати в нього {flow}.",
    ),
    "mixed": (
        "circuits that need a primary pressure and circuits that must have none cannot share a header (handbook, §3.5.3). Put them in separate tables.",
        "схемы с напором в первичном контуре и безнапорные схемы нельзя подключить к одному коллектору (справочник, п. 3.5.3). Разнесите их по разным таблицам.",
        "схеми з напором у первинному контурі та безнапірні схеми не можна підключити до одного колектора (довідник, п. 3.5.3). Рознесіть їх по різних таблицях.",
    ),
    "no-head": (
        "no branch sets the header’s head. Give at least one row its dp_valve, or a dp_primary to size the valves on.",
        "ни одна ветвь не определяет напор на коллекторе. Задайте хотя бы в одной строке dp_valve или dp_primary для подбора клапанов.",
        "жодна гілка не визначає напір на колекторі. Задайте хоча б в одному рядку dp_valve або dp_primary для підбору клапанів.",
    ),
    "other-temperature": (
        "this branch needs the header’s water at {own}, and branch {branch} needs it at {other}. A header has one supply temperature. Give a cooler branch a mixing circuit, with the header’s temperature as temp_primary, or put the branches in separate tables.",
        "этой ветви нужна вода из коллектора с температурой {own}, а ветви {branch} — {other}. Температура подачи в коллекторе одна. Задайте ветви с пониженной температурой схему со смешением, указав температуру коллектора в temp_primary, или разнесите ветви по разным таблицам.",
        "цій гілці потрібна вода з колектора з температурою {own}, а гілці {branch} — {other}. Температура подачі в колекторі одна. Задайте гілці зі зниженою температурою схему зі змішуванням, указавши температуру колектора в temp_primary, або рознесіть гілки по різних таблицях.",
    ),
    "other-liquid": (
        "this branch and branch {branch} have different liquids, and a header holds one. Give every row the same glycol, or put the branches in separate tables.",
        "у этой ветви и ветви {branch} разные теплоносители, а в коллекторе он один. Укажите во всех строках один и тот же гликоль или разнесите ветви по разным таблицам.",
        "ця гілка й гілка {branch} мають різні теплоносії, а в колекторі він один. Укажіть у всіх рядках той самий гліколь або рознесіть гілки по різних таблицях.",
    ),
}
