"""What a water assignment comes to, in the sentences of a conclusion."""

from __future__ import annotations

from collections.abc import Mapping

from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.rounding import fixed
from valvecalc.base.units import BAR, Quantity, kpa
from valvecalc.model.solution import INSTEAD, Equipment, Outcome, Solution
from valvecalc.sizing.water.symbols import DN, DP_OPEN, KV, KVS, THRUST

_STATED = (KV.key, KVS.key, DN.key, THRUST.key)


def outcome(device: str, set_point: Symbol | None, solution: Solution) -> Outcome | None:
    """`device` is the message that names it in a sentence, and a regulator has a `set_point`."""
    if solution.designation is None:
        return None
    values = {**solution.inputs, **solution.values}
    said = {line[0].key: line[1] for line in solution.answer if not isinstance(line, Symbol)}
    as_designated = solution.order_code is not None and "order_series" not in solution.parts
    if as_designated:
        sentences, chosen = _taken(solution, Msg(device), set_point, values, said)
    else:
        sentences, chosen = _replaced(solution, Msg(device), values, said)
    sentences.insert(0, Msg("outcome.needed", kv=Quantity(values[KV.key], KV.unit)))
    cover = (*_STATED, "too-large")
    if "parallel_valve" not in solution.parts:
        return Outcome(sentences, [chosen], cover)

    # Both valves are named in one form: the guide's, or the maker's beside a replacement.
    order_code, size = solution.parts["parallel_order_code"], _size(values, "_small")
    code = solution.parts["parallel_valve"] if as_designated else order_code
    sentences.append(Msg("outcome.parallel", code=code, size=size))
    if code != order_code:
        sentences.append(Msg("outcome.parallel-order", code=order_code))
    beside = Equipment(Msg("outcome.low-flows"), code, size)
    return Outcome(sentences, [chosen, beside], (*cover, "rangeability"))


def _taken(
    solution: Solution,
    device: Msg,
    set_point: Symbol | None,
    values: Mapping[str, float],
    said: Mapping[str, Phrase],
) -> tuple[list[Msg], Equipment]:
    """The designated valve is the one to install."""
    code, size = solution.designation, _size(values)
    margin = 100 * (values[KVS.key] / values[KV.key] - 1)
    taken = "outcome.taken" if margin >= 0 else "outcome.taken-below"
    sentences = [Msg(taken, margin=fixed(abs(margin), 0), device=device, code=code, size=size)]
    if set_point:
        value, span = values[set_point.key], said["field-range"]
        point = kpa(value) if set_point.unit is BAR else Quantity(value, set_point.unit)
        sentences.append(Msg("outcome.setting", point=point, span=span))
        size = Msg("outcome.with-range", size=size, span=span)
    if DP_OPEN.key in values:
        sentences.append(Msg("outcome.open", drop=kpa(values[DP_OPEN.key])))
    if THRUST.key in values:
        sentences.append(Msg("outcome.thrust", thrust=Quantity(values[THRUST.key], THRUST.unit)))
    elif not set_point:
        sentences.append(Msg("outcome.actuator"))
    if solution.order_code != code:
        sentences.append(Msg("outcome.order", code=solution.order_code))
    return sentences, Equipment(solution.title, code, _with_thrust(size, values))


def _replaced(
    solution: Solution, device: Msg, values: Mapping[str, float], said: Mapping[str, Phrase]
) -> tuple[list[Msg], Equipment]:
    """The designated valve is unfit or far too large, and another or none is installed."""
    why = "outcome.rejected" if solution.fit is False else "outcome.too-large"
    sentences = [Msg(why, device=device, code=solution.designation)]
    if solution.order_code is None:
        sentences.append(Msg("outcome.none"))
        if "would-help" in said:
            sentences.append(Msg("outcome.would-help", advice=said["would-help"]))
        return sentences, Equipment(solution.title, None)
    ending = f"_{INSTEAD}"
    sentences.append(Msg("outcome.instead", valve=said["order-instead"]))
    if DP_OPEN.key + ending in values:
        sentences.append(Msg("outcome.open", drop=kpa(values[DP_OPEN.key + ending])))
    size = _with_thrust(_size(values, ending), values, ending)
    return sentences, Equipment(solution.title, solution.order_code, size)


def _size(values: Mapping[str, float], ending: str = "") -> Msg:
    """DN and Kvs of the valve whose keys have this ending."""
    kvs = Quantity(values[KVS.key + ending], KVS.unit)
    return Msg("outcome.size", dn=values[DN.key + ending], kvs=kvs)


def _with_thrust(size: Msg, values: Mapping[str, float], ending: str = "") -> Msg:
    thrust = values.get(THRUST.key + ending)
    if thrust is None:
        return size
    return Msg("water.with-thrust", valve=size, thrust=Quantity(thrust, THRUST.unit))
