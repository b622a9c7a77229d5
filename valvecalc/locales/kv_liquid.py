"""`kv liquid`."""

MESSAGES = {
    "title": (
        "Valve sizing for a liquid",
        "Расчёт клапана для жидкости",
        "Розрахунок клапана для рідини",
    ),
    "help": (
        "Kv, flow or drop for a liquid\nGive any two. The flow may be a mass flow (kg/h, t/h). With --fl, or --viscosity and --d-valve, the calculation follows IEC 60534-2-1. Write an absolute pressure as 6.8bara.",
        "Kv, расход или перепад для жидкости\nЗадайте любые две величины. Расход может быть массовым (кг/ч, т/ч). С --fl либо с --viscosity и --d-valve расчёт ведётся по МЭК 60534-2-1. Абсолютное давление пишите как 6,8bara.",
        "Kv, витрата або перепад для рідини\nЗадайте будь-які дві величини. Витрата може бути масовою (кг/год, т/год). З --fl або з --viscosity і --d-valve розрахунок ведеться за IEC 60534-2-1. Абсолютний тиск пишіть як 6,8bara.",
    ),
    "hot-water": (
        "This water stays liquid only under pressure. Without the inlet pressure, boiling and choking are not checked.",
        "Такая вода остаётся жидкой только под давлением. Без давления перед клапаном вскипание и запирание потока не проверены.",
        "Така вода лишається рідкою лише під тиском. Без тиску перед клапаном скипання й запирання потоку не перевірено.",
    ),
    "drop-too-high": (
        "this flow needs a drop of {drop}, more than the whole inlet pressure. Lower the flow or raise {flag}.",
        "для такого расхода нужен перепад {drop}, больше всего входного давления. Уменьшите расход или увеличьте {flag}.",
        "для такої витрати потрібен перепад {drop}, більший за весь вхідний тиск. Зменште витрату або збільште {flag}.",
    ),
    "fl-needs": (
        "the check for choked flow needs more data. Add {figures}.",
        "для проверки на запирание потока не хватает данных. Добавьте {figures}.",
        "для перевірки на запирання потоку бракує даних. Додайте {figures}.",
    ),
    "figure": ("{flag} ({name})", "{flag} («{name}»)", "{flag} («{name}»)"),
    "temp-or-vapour": (
        "--temp for water or else --p-vapour",
        "--temp для воды либо --p-vapour",
        "--temp для води або --p-vapour",
    ),
    "glycol-by-mass": (
        "a mass flow needs the mixture’s density, which the glycol table lacks. Give the flow in m³/h, or the density in place of the glycol.",
        "для массового расхода нужна плотность смеси, а в таблице гликолей её нет. Задайте расход в м³/ч либо плотность вместо гликоля.",
        "для масової витрати потрібна густина суміші, а в таблиці гліколів її немає. Задайте витрату в м³/год або густину замість гліколю.",
    ),
    "hot-water-flag": (
        "The water may boil in the valve, which would need a larger Kv.",
        "Вода может вскипеть в клапане, тогда потребуется большее Kv.",
        "Вода може скипіти в клапані, тоді знадобиться більше Kv.",
    ),
    "may-boil": (
        "water at {temp} boils, as the inlet has only {pressure}: it needs more than {needed}. If this liquid does not, give its own --p-vapour.",
        "вода с температурой {temp} при {pressure} кипит: ей нужно больше {needed}. Если эта жидкость не кипит, задайте для неё --p-vapour.",
        "вода з температурою {temp} за {pressure} кипить: їй потрібно понад {needed}. Якщо ця рідина не кипить, задайте для неї --p-vapour.",
    ),
    "drop-unreal": (
        "this flow needs a drop of {drop}, which no valve takes. Check --flow and {flag}.",
        "для такого расхода нужен перепад {drop}, недопустимый ни для какого клапана. Проверьте --flow и {flag}.",
        "для такої витрати потрібен перепад {drop}, недопустимий для будь-якого клапана. Перевірте --flow і {flag}.",
    ),
    "fl-assumed": (
        "The liquid boils inside the valve, so the plain formula does not hold. FL = {fl} is assumed, as for a globe valve; a rotary valve has less, and needs a larger Kv.",
        "Жидкость вскипает внутри клапана, поэтому обычная формула неприменима. Принято FL = {fl}, как у седельного клапана; у поворотного FL ниже, и требуется большее значение Kv.",
        "Рідина скипає всередині клапана, тому звичайна формула непридатна. Прийнято FL = {fl}, як у сідельного клапана; у поворотного воно нижче, і Kv потрібне більше.",
    ),
    "fl-assumed-flag": (
        "The flow chokes, and FL = 0.9 is assumed.",
        "Поток запирается; принято FL = 0,9.",
        "Потік запирається; прийнято FL = 0,9.",
    ),
    "factors-assumed": (
        "Assumed, as for a globe valve: {figures}.",
        "Принято, как для седельного клапана: {figures}.",
        "Прийнято, як для сідельного клапана: {figures}.",
    ),
    "factors-assumed-flag": (
        "The factors of a usual globe valve are assumed.",
        "Приняты коэффициенты обычного седельного клапана.",
        "Прийнято коефіцієнти звичайного сідельного клапана.",
    ),
    "low-critical": (
        "the critical pressure, {critical}, must be above the vapour pressure, {vapour}. Check the figures and their units.",
        "критическое давление {critical} должно быть выше давления насыщенного пара {vapour}. Проверьте значения и единицы.",
        "критичний тиск {critical} має бути вищим за тиск насиченої пари {vapour}. Перевірте значення й одиниці.",
    ),
    "cold-glycol": (
        "Below 0 °C a glycol mixture is many times as viscous as water, so the valve may pass much less than calculated. Give the mixture’s viscosity at this temperature, from its maker’s data.",
        "Ниже 0 °C вязкость раствора гликоля во много раз больше, чем у воды, и клапан может пропустить заметно меньше расчётного. Следует задать вязкость раствора при этой температуре по данным изготовителя.",
        "Нижче 0 °C в’язкість розчину гліколю в багато разів більша, ніж у води, і клапан може пропустити помітно менше за розрахункове. Слід задати в’язкість розчину за цієї температури за даними виробника.",
    ),
    "cold-glycol-flag": (
        "Glycol is viscous below 0 °C: give its viscosity, or the valve may be too small.",
        "Ниже 0 °C гликоль вязок: без учёта вязкости клапан может оказаться мал.",
        "Нижче 0 °C гліколь в’язкий: без урахування в’язкості клапан може виявитися замалим.",
    ),
}
