"""`schema`: the JSON Schema of a command's output, or of an assignment file."""

from __future__ import annotations

import os

import click

from valvecalc.base.i18n import Language
from valvecalc.cli import exit_codes
from valvecalc.cli.command import make_command
from valvecalc.cli.flags import argument
from valvecalc.cli.options import OutputOptions, format_flag
from valvecalc.model.inputs import one_of
from valvecalc.storage.bundled import PACKAGE
from valvecalc.storage.files import read_bytes

SCHEMAS = ("solution", "check", "grade", "assignment")
_USAGE = ("schema solution", "schema grade -o grade.schema.json")


class _SchemaOptions(OutputOptions):
    name = argument("|".join(SCHEMAS), choices=SCHEMAS)
    format = format_flag(("json",))


def build(path: str, lang: Language) -> click.Command:
    return make_command(path, lang, usage=_USAGE, options=_SchemaOptions, run=_schema)


def _schema(options: _SchemaOptions) -> int:
    path = os.path.join(PACKAGE, "schemas", f"{one_of(options.name, SCHEMAS)}.json")
    options.output(("json",)).write_bytes([read_bytes(path)])
    return exit_codes.SOLVED
