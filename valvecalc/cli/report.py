"""`report`: all the assignments of one variant."""

from __future__ import annotations

from collections.abc import Sequence

import click

from valvecalc.base.i18n import Language
from valvecalc.cli.batches import Batch, BatchOptions, solved, write_collection, write_json_array
from valvecalc.cli.command import make_command
from valvecalc.cli.exporting import FORMATS
from valvecalc.cli.flags import SOURCE, repeated
from valvecalc.cli.options import VariantOptions, format_flag
from valvecalc.problems import variants

_USAGE = ("report -v 7 -o work.docx --group NG-21", "report 7 --methods 3,4")


class ReportOptions(VariantOptions, BatchOptions):
    methods = repeated("--methods", "cli.methods", "LIST", SOURCE)
    format = format_flag(FORMATS)

    def batch(self, usual: Sequence[str] = ()) -> Batch:
        """The rows of the chosen variants, one for each assignment.

        The assignments are those of `--methods`, or else the `usual` ones, or else all.
        """
        names = variants.assignments_named(self.methods, "methods") or usual
        rows = variants.gather(names, self.files, self.reading)
        problems = []
        for variant in self.chosen_variants(needed=not self.files):
            problems += variants.one_of_each(rows, variant, self.student)
        return Batch(problems, self)


def build(path: str, lang: Language) -> click.Command:
    return make_command(
        path,
        lang,
        usage=_USAGE,
        options=ReportOptions,
        run=_report,
        flags=ReportOptions.flags_with_choices(),
    )


def _report(options: ReportOptions) -> int:
    output = options.output(FORMATS)
    batch = options.batch()
    if output.format == "json":
        write_json_array(output, batch.streamed_to(output))
    else:
        write_collection(output, solved(batch.entries()), options.title_page)
    return batch.finish()
