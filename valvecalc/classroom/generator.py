"""New variants with round figures and exactly one defensible answer."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import cycle, islice

from valvecalc.base import units
from valvecalc.base.errors import InputError
from valvecalc.base.message import Msg
from valvecalc.base.parsing import fold
from valvecalc.catalog import Catalog
from valvecalc.catalog.series import VALVE_KINDS
from valvecalc.model.solution import Solution
from valvecalc.problems.method import Method
from valvecalc.problems.problem import Problem
from valvecalc.sizing.water.lineup import find_lineup

Figures = dict[str, float]

_CLEARANCE = 0.025  # the answer must survive this much more or less flow
_ATTEMPTS = 400  # draws for one size, before another is tried
_SAMPLE = 1000  # draws that tell how many clean variants there are


class Dice:
    """Random choices from SHA-256, which no platform or Python version changes."""

    def __init__(self, *seed: object) -> None:
        self._seed = "\n".join(map(str, seed))
        self._throws = 0

    def below(self, count: int) -> int:
        self._throws += 1
        digest = hashlib.sha256(f"{self._seed}\n{self._throws}".encode()).digest()
        return int.from_bytes(digest[:8], "big") % count


class Generator:
    """Draws variants of an assignment. Any change to the order of the draws changes every seed's.

    Each variant aims at a target, which is a Kvs of the series. A device with no Kvs has the one
    target None.
    """

    def __init__(
        self, method: Method, catalog: Catalog, options: Mapping[str, str], seed: str
    ) -> None:
        self._method, self._catalog, self._options, self._seed = method, catalog, options, seed
        Problem(method, {**method.example, **options}).solve(catalog)  # raises for a bad option
        self._draws = {field: list(field.draw) for field in method.columns if field.draw}
        self._seen: set[tuple[float, ...]] = set()
        self._kvs: list[float] = []
        self._targets: list[float | None] = [None]
        if method.name in VALVE_KINDS:
            lineup = find_lineup(catalog, method.name, options)
            self._kvs = lineup.kvs
            self._targets = list(dict.fromkeys(size.kvs for size in lineup.first.sizes))
        self._targets = [kvs for kvs in self._targets if self._try_for(Dice("probe"), kvs)]
        if not self._targets:
            raise InputError(Msg("classroom.no-clean-variant"))

    def numbered(self, count: int) -> Iterator[tuple[int, Figures]]:
        """Variants 1 to `count`, which go through the sizes in a shuffled order."""
        self._refuse_too_many(count, flag="count")
        targets_left: list[float | None] = []
        for number in range(1, count + 1):
            dice = Dice(self._seed, self._method.name, number)
            targets_left = targets_left or list(self._targets)
            target = targets_left.pop(dice.below(len(targets_left)))
            yield number, self._new_variant(dice, target, flag="count")

    def personal(self, students: Sequence[str]) -> Iterator[tuple[int, Figures]]:
        """A variant and its six-digit number for each student, from the seed and the name alone."""
        self._refuse_too_many(len(students), flag="roster")
        numbers: set[int] = set()
        for student in students:
            numbering = Dice(self._seed, fold(student))
            while (number := 100_000 + numbering.below(900_000)) in numbers:
                continue
            numbers.add(number)
            dice = Dice(self._seed, self._method.name, fold(student))
            target = self._targets[dice.below(len(self._targets))]
            yield number, self._new_variant(dice, target, flag="roster")

    def _refuse_too_many(self, count: int, *, flag: str) -> None:
        """Estimate from a sample how many clean variants exist, rather than run out slowly.

        `flag` is the one that asked for so many.
        """
        if count <= _SAMPLE:
            return
        dice, clean = Dice("sample"), 0
        for kvs in islice(cycle(self._targets), _SAMPLE):
            figures = self._draw(dice, kvs)
            if figures and self._is_clean(figures, kvs):
                clean += 1
        combinations = len(self._targets) * math.prod(map(len, self._draws.values()))
        within_reach = combinations * clean // _SAMPLE // 4  # the rest take ever longer to find
        if count > within_reach:
            raise InputError(Msg("classroom.exhausted", count=within_reach), flag)

    def _new_variant(self, dice: Dice, kvs: float | None, *, flag: str) -> Figures:
        """A variant unlike the earlier ones: for `kvs` in two tries, or else for any size."""
        for target in (kvs, kvs, *self._targets):
            if figures := self._try_for(dice, target):
                self._seen.add(tuple(figures.values()))
                return figures
        raise InputError(Msg("classroom.exhausted", count=len(self._seen)), flag)

    def _try_for(self, dice: Dice, kvs: float | None) -> Figures | None:
        for _ in range(_ATTEMPTS):
            figures = self._draw(dice, kvs)
            if figures is None or tuple(figures.values()) in self._seen:
                continue
            if self._is_clean(figures, kvs):
                return figures
        return None

    def _draw(self, dice: Dice, kvs: float | None) -> Figures | None:
        """Round figures for each input, or None if they make no problem."""
        drawn = {field: values[dice.below(len(values))] for field, values in self._draws.items()}
        figures = {field.key: value for field, value in drawn.items() if not field.share_of}
        gauges = [value for field, value in drawn.items() if field.symbol.unit is units.BARG]
        if len(set(gauges)) < len(gauges):  # two equal pressures leave no drop between them
            return None
        if kvs:  # Kv is proportional to the flow, so aim the flow at the middle of the window
            trial = self._solve(figures | {"flow": 1})
            if trial is None:
                return None
            middle = (trial.values["kvs_min"] + trial.values["kvs_max"]) / 2
            figures["flow"] = float(f"{kvs / middle:.2g}")
        for field, share in drawn.items():
            if field.share_of:
                figures[field.key] = float(f"{share * figures[field.share_of]:.1g}")
        return {field.key: figures[field.key] for field in self._method.columns}

    def _solve(self, figures: Figures) -> Solution | None:
        texts = {key: repr(value) for key, value in figures.items()} | dict(self._options)
        try:
            return Problem(self._method, texts).solve(self._catalog)
        except InputError:
            return None

    def _is_clean(self, figures: Figures, kvs: float | None) -> bool:
        """Whether every check passes and the same parts are chosen, at a slightly other flow too.

        The window must also hold `kvs` and no other size.
        """
        choices = []
        for factor in (1, 1 - _CLEARANCE, 1 + _CLEARANCE):
            solution = self._solve(figures | {"flow": figures["flow"] * factor})
            if solution is None or solution.status != "ok":
                return False
            if kvs and self._sizes_in_window(solution) != [kvs]:
                return False
            choices.append((dict(solution.parts), solution.values.get("meter_class")))
            if choices[-1] != choices[0]:
                return False
        return True

    def _sizes_in_window(self, solution: Solution) -> list[float]:
        low, high = solution.values["kvs_min"], solution.values["kvs_max"]
        return [kvs for kvs in self._kvs if low <= kvs <= high]
