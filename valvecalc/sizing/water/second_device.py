"""A further valve or regulator in one solution, chosen on a branch of its sheet."""

from __future__ import annotations

from collections.abc import Sequence

from valvecalc.base.formula import Formula, Symbol, sqrt
from valvecalc.base.message import Msg
from valvecalc.catalog import Catalog
from valvecalc.model.citations import handbook
from valvecalc.model.solution import OrderLine, WayOut
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water import medium, order
from valvecalc.sizing.water.choice import Choice, choose
from valvecalc.sizing.water.duty import Duty
from valvecalc.sizing.water.lineup import Valve
from valvecalc.sizing.water.ratings import check_ratings
from valvecalc.sizing.water.specification import choose_range, name_order_parts, write_code
from valvecalc.sizing.water.symbols import KV, P_STATIC
from valvecalc.sizing.water.velocity import check_velocity
from valvecalc.sizing.water.window import window

WINDOW = window(handbook("2.9.2"))


def choose_device(
    branch: Worksheet,
    catalog: Catalog,
    kind: str,
    *,
    flow: Symbol,
    drop: Symbol,
    closing: Symbol,
    set_point: Symbol | None = None,
    pressure: Symbol = P_STATIC,
    temperatures: Sequence[Symbol] = (),
) -> Choice:
    """Choose a valve of a `kind` that passes `flow` at `drop`, and closes against `closing`.

    A regulator also has a `set_point`. `pressure` and `temperatures` are those at its place, as
    `check_ratings` takes them.
    """

    def examine(sheet: Worksheet, valve: Valve) -> None:
        setting = None
        if set_point:
            setting = choose_range(sheet, valve, set_point, sheet[closing])
            if sheet.found_nothing:
                return
        write_code(sheet, valve, setting)
        check_velocity(sheet, flow)
        check_ratings(sheet, valve, pressure, closing, temperatures=temperatures, setting=setting)

    as_water = medium.FLOW_WATER if medium.FLOW_WATER in branch else flow
    kv = Formula(KV, as_water / sqrt(drop), handbook("2.9.2"))
    return choose(branch, catalog, Duty(kind, kv, WINDOW, examine, flow))


def write_device(
    main: Worksheet, choice: Choice, role: str, label: Msg, why: Msg | None = None
) -> Valve | None:
    """Put the device's work on the main sheet, with its `role` at the end of its keys.

    Returns the valve that was worked, which is an unfit one if nothing is ordered. For `why`, see
    `order.write_design`.
    """
    sheet = choice.sheet
    valve = order.write_design(choice, why)
    order.record_design(choice)
    main.include(sheet, role)
    selection = sheet.selections[0]._replace(role=role)
    if role == "regulator":  # it is no part of the solution's order code
        selection = selection._replace(shortlist=None)
    if selection.designated:
        main.name_part(role, selection.designated.designation)
    if selection.ordered:
        main.name_part(f"{role}_order_code", selection.ordered.order_code)
        name_order_parts(main, selection.ordered, role)
        line = OrderLine(label, order.describe_with_cautions(selection.ordered, sheet))
        main.conclude(line)
        selection = selection._replace(lead=[line])
    elif selection.designated:
        main.conclude((label, Msg("pairing.none-to-order", code=selection.designated.designation)))
    main.selections.append(selection)
    main.conclude(*(line for line in sheet.answer if isinstance(line, WayOut)))
    return valve
