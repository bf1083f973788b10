"""`muros batch`."""

from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from muros_lib.calc import Calculation, InputError, Locale, Text
from muros_lib.case import disk, load
from muros_lib.case.tables import writer_for
from muros_lib.case.wall_table import WallTable
from muros_lib.cli.common import Lang, Language, finish, refusing_bad_input
from muros_lib.studies import batch as study

_MOST_ERRORS_PRINTED = 20


class Kind(StrEnum):
    pdf = "pdf"
    docx = "docx"
    html = "html"
    xlsx = "xlsx"


def _write_memorandum(folder: Path, kind: str, row: int, calculation: Calculation) -> None:
    from muros_lib.report.export import export

    name = "-".join(filter(None, [f"{row:04d}", disk.file_name(calculation.case.title)]))
    disk.write_whole(folder / f"{name}.{kind}", export(calculation, kind))


def batch(
    output: Annotated[Path, typer.Option("--output", "-o", help="A .csv or .xlsx file to write.")],
    table: Annotated[
        Path | None, typer.Argument(metavar="TABLE", help="CSV or Excel, a wall per row.")
    ] = None,
    base: Annotated[
        Path | None, typer.Option(help="A case that gives what the rows leave out.")
    ] = None,
    memoranda: Annotated[
        Path | None, typer.Option(help="A folder for each wall's memorandum.")
    ] = None,
    memorandum_format: Annotated[Kind, typer.Option(help="The memoranda's format.")] = Kind.pdf,
    template: Annotated[bool, typer.Option("--template", help="Write a table to fill in.")] = False,
    lang: Lang = Language.es,
) -> None:
    """Check one wall per row of a table, and total their quantities."""
    from tqdm import tqdm

    locale = Locale(lang.value)
    with refusing_bad_input(lang):
        write = writer_for(output)
        if template != (table is None):
            raise InputError(Text("batch.table_or_template"))
        if output.exists() and (table is None or (table.exists() and output.samefile(table))):
            raise InputError(Text("batch.would_overwrite", path=output))
        if table is None:
            write(*study.template(locale))
            return
        walls = WallTable(table, load(base) if base else None)
        disk.refuse_unwritable(output)
        each = None
        if memoranda:
            disk.make_folder(memoranda)
            each = partial(_write_memorandum, memoranda, memorandum_format.value)
        progress = tqdm(study.check_rows(walls, lang.value, each), total=len(walls), delay=2)
        outcomes = list(progress)
        write(study.HEADER, study.result_rows(walls, outcomes, locale))
    errors = [walls.located(outcome.row, outcome.error) for outcome in outcomes if outcome.error]
    for error in errors[:_MOST_ERRORS_PRINTED]:
        typer.echo(error.message(lang.value), err=True)
    passing = sum(outcome.ok for outcome in outcomes)
    counts = {
        "passing": passing,
        "failing": len(outcomes) - passing - len(errors),
        "bad": len(errors),
    }
    typer.echo(locale.say(Text("batch.summary", **counts, path=output)))
    if reserved := sum(bool(each.ok and each.cells.get("reservations")) for each in outcomes):
        typer.echo(locale.say(Text("batch.reserved", count=reserved)))
    if errors:
        raise typer.Exit(2)
    finish(passing == len(outcomes))
