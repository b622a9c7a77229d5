"""What a water assignment comes to, in the sentences of a conclusion.

A conclusion states only what the working before it holds. Coursework has no step for the
actuator's thrust, for example, so its conclusion gives none.
"""

from __future__ import annotations

from collections.abc import Mapping

from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.rounding import fixed
from valvecalc.base.units import CELSIUS, Quantity, kpa
from valvecalc.model.solution import INSTEAD, Equipment, Note, Outcome, Solution
from valvecalc.sizing.water.control import IN_RANGE, RANGEABILITY
from valvecalc.sizing.water.symbols import DN, DP_OPEN, KV, KVS, TEMP, THRUST

_STATED = (KV.key, KVS.key, DN.key, DP_OPEN.key, RANGEABILITY.key, THRUST.key)
_ASSUMPTIONS = ("outcome.square-law", "outcome.guides-limit", "outcome.guides-limit-borrowed")


def outcome(device: str, set_point: Symbol | None, solution: Solution) -> Outcome | None:
    """`device` is the message that names it in a sentence, and a regulator has a `set_point`."""
    if solution.designation is None:
        return None
    draft = _Draft(solution, Msg(device))
    as_designated = solution.order_code is not None and "order_series" not in solution.parts
    if as_designated:
        draft.take(set_point)
    else:
        draft.replace()
    if "parallel_valve" in solution.parts:
        draft.add_parallel_valve(in_guides_form=as_designated)
    if set_point:
        draft.cover.append(set_point.key)
    on_size = [said for said in solution.support if said.id == "outcome.nearest"]
    assumed = [said for said in solution.support if said.id in _ASSUMPTIONS]
    elsewhere = ("outcome.nearest", "outcome.order-field", *_ASSUMPTIONS)
    on_ratings = [said for said in solution.support if said.id not in elsewhere]
    return Outcome(
        sentences=draft.sentences,
        equipment=draft.equipment,
        cover=draft.cover,
        support=[*draft.support, *on_size, *on_ratings],
        notable=draft.notable,
        assumptions=assumed,
    )


class _Draft:
    """Collects the parts of an `Outcome`."""

    def __init__(self, solution: Solution, device: Msg) -> None:
        self._solution, self._device = solution, device
        self._values = {**solution.inputs, **solution.values}
        self._worked = {step.id for step in solution.steps}
        self._said = {x[0].key: x[1] for x in solution.answer if not isinstance(x, Symbol)}
        self._explains_order_codes = any(
            isinstance(item, Note) and item.message.id == "water.two-codes"
            for item in solution.items
        )
        self.sentences = [Msg("outcome.needed", kv=Quantity(self._values[KV.key], KV.unit))]
        self.equipment: list[Equipment] = []
        self.cover = [*_STATED, "too-large"]
        self.support: list[Msg] = []
        self.notable: list[tuple[Msg, Phrase]] = []

    def take(self, set_point: Symbol | None) -> None:
        """The designated valve is the one to install."""
        solution, values = self._solution, self._values
        size = _size(values)
        self._state_choice(size)
        if set_point:
            span = self._said["field-range"]
            point = kpa(values[set_point.key])
            self.sentences.append(Msg("outcome.setting", point=point, span=span))
            size = Msg("outcome.with-range", size=size, span=span)
        self._state_temperature_field()
        if THRUST.key in self._worked:
            thrust = Quantity(values[THRUST.key], THRUST.unit)
            self.sentences.append(Msg("outcome.thrust", thrust=thrust))
            size = Msg("water.with-thrust", valve=size, thrust=thrust)
        elif not set_point:
            self.sentences.append(Msg("outcome.actuator"))
        if self._explains_order_codes:
            self.sentences.append(Msg("outcome.order", code=solution.order_code))
        self._state_figures()
        self._list(solution.title, solution.designation, solution.order_code, size)

    def _list(self, name: Msg, code: str | None, order_code: str | None, size: Msg) -> None:
        """Put a device in the table of equipment. An order code that differs has its own row."""
        self.equipment.append(Equipment(name, code, size))
        if order_code != code:
            self.equipment.append(Equipment(Msg("outcome.to-order"), order_code, ""))

    def _state_temperature_field(self) -> None:
        """An order has the maker's rating there. Water hotter than the field says is notable."""
        temp = self._values.get(TEMP.key)
        for said in self._solution.support:
            if said.id == "outcome.order-field":
                printed, rating = said.params["printed"], said.params["rating"]
                assert isinstance(printed, int | float) and isinstance(rating, int | float)
                if not self._explains_order_codes:
                    self.sentences.append(said)
                if temp is not None and temp > printed:
                    self.notable.append((Msg("outcome.hot-water"), Quantity(rating, CELSIUS)))

    def _state_choice(self, size: Msg) -> None:
        """Name the valve with its margin over Kv, and work that margin out."""
        solution, kvs, kv = self._solution, self._values[KVS.key], self._values[KV.key]
        margin = fixed(abs(100 * (kvs / kv - 1)), 0)
        taken = "outcome.taken" if kvs >= kv else "outcome.taken-below"
        worked = "outcome.margin" if kvs >= kv else "outcome.shortfall"
        code = solution.designation
        self.sentences.append(Msg(taken, margin=margin, device=self._device, code=code, size=size))
        self.support.append(Msg(worked, kvs=kvs, kv=kv, margin=margin))

        percent = Msg("outcome.percent", number=margin)
        window = next((check for check in solution.checks if check.id == "window"), None)
        if window and window.passed:
            self.notable.append((Msg("outcome.in-window"), percent))
        elif window and window.relation == "≤":
            self.notable.append((Msg("outcome.above-window"), percent))
        elif kvs >= kv:
            self.notable.append((Msg("outcome.below-window"), percent))
        else:
            self.notable.append((Msg("outcome.below-kv"), percent))
        if "other-series" in solution.flags():
            self.notable.append((Msg("outcome.other-series"), solution.parts["series"]))

    def _state_figures(self, ending: str = "") -> None:
        """The open drop and the rangeability of the valve whose keys have this ending."""
        if DP_OPEN.key + ending in self._worked:
            drop = kpa(self._values[DP_OPEN.key + ending])
            self.sentences.append(Msg("outcome.open", drop=drop))
            self.notable.append((Msg("outcome.real-losses"), drop))
        if RANGEABILITY.key + ending not in self._worked:
            return
        needed = Msg(
            "report.equals", symbol=RANGEABILITY, value=self._values[RANGEABILITY.key + ending]
        )
        check = next(c for c in self._solution.checks if c.id == IN_RANGE.title.key + ending)
        if check.passed is None:
            self.sentences.append(Msg("outcome.ratio", needed=needed))
        elif check.passed:
            self.sentences.append(Msg("outcome.ratio-met", needed=needed, limit=check.limit))
        else:
            self.sentences.append(Msg("outcome.ratio-unmet", needed=needed, limit=check.limit))
            paired = "parallel_valve" in self._solution.parts
            said = "outcome.short-range-paired" if paired else "outcome.short-range"
            self.notable.append((Msg(said, limit=check.limit), needed))

    def replace(self) -> None:
        """The designated valve is unfit or far too large, and another or none is installed."""
        solution = self._solution
        why = "outcome.rejected" if solution.fit is False else "outcome.too-large"
        self.sentences.append(Msg(why, device=self._device, code=solution.designation))
        if solution.order_code is None:
            self.sentences.append(Msg("outcome.none"))
            if "would-help" in self._said:
                self.sentences.append(Msg("outcome.would-help", advice=self._said["would-help"]))
            self.equipment.append(Equipment(solution.title, None))
            return
        if solution.fit is not False:
            self.notable.append((Msg("outcome.oversized"), solution.designation))
        ending = f"_{INSTEAD}"
        self.sentences.append(Msg("outcome.instead", valve=self._said["order-instead"]))
        self._state_figures(ending)
        size = _size(self._values, ending)
        if thrust := self._values.get(THRUST.key + ending):  # the step that chose it gives this
            size = Msg("water.with-thrust", valve=size, thrust=Quantity(thrust, THRUST.unit))
        self.equipment.append(Equipment(solution.title, solution.order_code, size))

    def add_parallel_valve(self, in_guides_form: bool) -> None:
        """Both valves are named in one form: the guide's, or the maker's beside a replacement."""
        parts, size = self._solution.parts, _size(self._values, "_small")
        code = parts["parallel_valve"] if in_guides_form else parts["parallel_order_code"]
        self.sentences.append(Msg("outcome.parallel", code=code, size=size))
        if self._explains_order_codes and code != parts["parallel_order_code"]:
            self.sentences.append(Msg("outcome.parallel-order", code=parts["parallel_order_code"]))
        self._list(Msg("outcome.low-flows"), code, parts["parallel_order_code"], size)


def _size(values: Mapping[str, float], ending: str = "") -> Msg:
    """DN and Kvs of the valve whose keys have this ending."""
    kvs = Quantity(values[KVS.key + ending], KVS.unit)
    return Msg("outcome.size", dn=values[DN.key + ending], kvs=kvs)
