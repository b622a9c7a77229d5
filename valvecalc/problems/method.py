"""A calculation: its inputs, its example, what it offers and the function that works it."""

from __future__ import annotations

import enum
from collections.abc import Callable, Mapping, Sequence
from functools import partial

from valvecalc.base.errors import InputError
from valvecalc.base.formula import Symbol, Values
from valvecalc.base.message import Msg, topic_of
from valvecalc.catalog import Catalog
from valvecalc.model.inputs import Field, Inputs, Option, copy_of, read_fields
from valvecalc.model.outline import Trial
from valvecalc.model.solution import Changes
from valvecalc.model.worksheet import Worksheet

Work = Callable[[Worksheet, Catalog], None]


class Offers(enum.Flag):
    """What a method's command has beyond its inputs and the formats of a solution."""

    EXAMPLE = enum.auto()  # --example
    VARIANTS = enum.auto()  # --variant, and a --file of variants
    CATALOG = enum.auto()  # --catalog
    CHART = enum.auto()  # --plot, and pictures
    CHART_SHOWN = enum.auto()  # the chart is the result, so it needs no asking for
    ROWS_FILE = enum.auto()  # a --file with a column for each of `row_fields`
    ROWS_LISTED = enum.auto()  # no flags: its one option and then its rows, as arguments


CHARTED = Offers.EXAMPLE | Offers.CHART | Offers.CHART_SHOWN


class Method:
    """A calculation that has a command, such as `kv gas`.

    fields, options   its numeric inputs, and those that are words
    work              writes the solution on a worksheet; raises InputError if inputs conflict
    example           the inputs of `--example`, as text
    usage             the command lines that its help shows
    row_fields        the columns of the list or table that it takes, if it takes one;
                      a row from a file also has its `line`
    marked            the values that a table of solutions shows
    tabled_parts      the parts that such a table shows
    """

    task: Msg | None = None
    marked: Sequence[Symbol] = ()
    tabled_parts: Sequence[str] = ()
    alternatives: Sequence[Mapping[str, str]] = ()
    other_reading: Mapping[str, str] | None = None

    def __init__(
        self,
        name: str,
        fields: Sequence[Field],
        work: Work,
        *,
        example: Mapping[str, str],
        usage: Sequence[str],
        options: Sequence[Option] = (),
        offers: Offers = Offers.EXAMPLE,
        row_fields: Sequence[Field] = (),
        example_rows: Sequence[Values] = (),
    ) -> None:
        self.name = name
        self.topic = topic_of(name)
        self.title = Msg(f"{self.topic}.title")
        self.fields = fields
        self.work = work
        self.example = example
        self.usage = usage
        self.options = options
        self.offers = offers
        self.row_fields = row_fields
        self.example_rows = example_rows
        keys = [field.key for field in fields] + [option.key for option in options]
        self.keys = dict.fromkeys(keys).keys()  # a set that keeps its order

    @property
    def columns(self) -> Sequence[Field]:
        """The main inputs: those that a table has, and that the help lists first."""
        return self.fields

    def solve(
        self, inputs: Inputs, catalog: Catalog, kind: type[Worksheet] = Worksheet
    ) -> Worksheet:
        """Work the method on a new worksheet of the class `kind`, and return that worksheet."""
        sheet = kind(inputs, partial(self.solve_changed, inputs, catalog, kind=Trial))
        self.work(sheet, catalog)
        return sheet

    def solve_changed(
        self, inputs: Inputs, catalog: Catalog, changes: Changes, kind: type[Worksheet] = Worksheet
    ) -> Worksheet:
        """Solve again with some inputs changed, as in `{"flow_min": 0.8}`, to try a remedy."""
        changed = copy_of(inputs)
        texts = {key: str(value) for key, value in changes.items()}
        for field in self.fields:
            if field.key in texts:
                symbol, value = field.read(texts[field.key])
                changed.symbols[field.key] = symbol
                changed.numbers[field.key] = value
        self._read_options(texts, changed)
        return self.solve(changed, catalog, kind)

    def read(self, texts: Mapping[str, str], rows: Sequence[Values] = ()) -> Inputs:
        """Read and check inputs given as text."""
        if not texts.keys() <= self.keys:
            name = min(texts.keys() - self.keys)
            raise InputError(Msg("error.unknown-input", name=name, choices=tuple(self.keys)))
        inputs = read_fields(self.fields, texts)
        inputs.rows = rows
        self._read_options(texts, inputs)
        return inputs

    def _read_options(self, texts: Mapping[str, str], inputs: Inputs) -> None:
        for option in self.options:
            if option.key in texts and (value := option.read(texts[option.key])) is not None:
                inputs.options[option.key] = value
                inputs.worded[option.key] = option.label, option.worded(value)


class Assignment(Method):
    """A method that is set to students. Its example gives the inputs that each variant has.

    marked            the values that a teacher marks, in the order of the solution
    alternatives      other values that the source allows for inputs that a problem leaves open
    other_reading     the options of a student who takes the source's words literally, such as
                      `{"pick": "nearest"}`
    variants_origin   where the bundled variants are from, if not from the method's source
    """

    def __init__(
        self,
        name: str,
        fields: Sequence[Field],
        work: Work,
        *,
        example: Mapping[str, str],
        usage: Sequence[str],
        marked: Sequence[Symbol],
        options: Sequence[Option] = (),
        alternatives: Sequence[Mapping[str, str]] = (),
        other_reading: Mapping[str, str] | None = None,
        variants_origin: Msg | None = None,
    ) -> None:
        offers = Offers.EXAMPLE | Offers.VARIANTS | Offers.CATALOG | Offers.CHART
        super().__init__(
            name, fields, work, example=example, usage=usage, options=options, offers=offers
        )
        self.task = Msg(f"{self.topic}.task")
        self.marked = marked
        self.alternatives = alternatives
        self.other_reading = other_reading
        self.variants_origin = variants_origin

    @property
    def columns(self) -> Sequence[Field]:
        return [field for field in self.fields if field.key in self.example]
