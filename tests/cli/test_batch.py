import csv
import io

import openpyxl
import pytest

from muros_lib.case import tables
from tests.cli.test_check import muros
from tests.examples import EXAMPLES

BASE = EXAMPLES / "murcont-cantilever.toml"
CLEAN = "title,wall.heel,wall.length,backfill.unit_weight\nCañón,1.65,10,18\nCorto,0.9,5,18.5\n"
LABELLED = (
    "Título;TALON (cm);Longitud del muro [m];Peso unitario del relleno\n"
    "Cañón;165;10;18\nCorto;90;5;18,5\n"
)


def batch(folder, content, *options, name="muros.csv"):
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    result = muros(
        "batch", folder / name, "-o", folder / "out.csv", "--base", BASE, "--lang", "en", *options
    )
    written = (
        (folder / "out.csv").read_text(encoding="utf-8-sig")
        if (folder / "out.csv").exists()
        else ""
    )
    return result, list(csv.DictReader(io.StringIO(written)))


def as_workbook(rows):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notas del proyecto"])
    sheet = book.create_sheet("Muros")
    for row in rows:
        sheet.append(row)
    book.save(content)
    return content.getvalue()


def test_verdicts_quantities_and_totals(tmp_path):
    result, (first, second, totals) = batch(tmp_path, CLEAN)
    assert result.exit_code == 1
    assert (first["title"], first["ok"], second["ok"], totals["ok"]) == (
        "Cañón",
        "true",
        "false",
        "false",
    )
    assert float(first["static.fs_sliding"]) == pytest.approx(1.76, abs=0.005)
    stem = 0.4 * 4.05
    assert float(totals["total.concrete"]) == pytest.approx(
        10 * (stem + 3.15 * 0.45) + 5 * (stem + 2.4 * 0.45)
    )


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        LABELLED.replace("\n", "\r\n").encode("cp1252"),
        "sep=;\n" + LABELLED,
        "Vía al mar, tramo 2\n\n" + LABELLED.replace("\nCorto", "\n;;;\n\n Corto ") + ";;;\n",
        CLEAN.replace(",", " , ").replace("wall.heel", "Wall.Heel [m]"),
        CLEAN.replace("1.65", '"1,65 m"').replace("0.9", '"0,9"').replace("18.5", '"18,5"'),
        CLEAN.replace("\n", ",\n").replace("weight,", "weight,Notas").replace("18,", "18,revisar"),
        as_workbook(
            [
                ["Muros"],
                [],
                ["Título", "Talón", "wall.length", "Relleno: peso unitario"],
                ["Cañón", 1.65, 10, 18],
                ["Corto", "0,9", 5, 18.5],
            ]
        ),
    ],
    ids=range(9),
)
def test_tables_as_people_save_them(tmp_path, content):
    clean, other = (batch(tmp_path, each)[1] for each in (CLEAN, content))
    assert [{**row, "row": ""} for row in other] == [{**row, "row": ""} for row in clean]


@pytest.mark.parametrize(("other", "length"), [("1,65", 1200), ("1.65", 1.2)])
def test_the_other_numbers_tell_the_decimal_mark(tmp_path, other, length):
    assert (
        float(batch(tmp_path, f"wall.heel;wall.length\n{other};1.200\n")[1][0]["wall.length"])
        == length
    )


def test_without_a_clue_it_is_ambiguous(tmp_path):
    result, _ = batch(tmp_path, "wall.heel;wall.length\n2;1.200\n")
    assert result.exit_code == 2
    assert (
        'Row 2, column B (“wall.length”): wall.length = "1.200": this is ambiguous' in result.stderr
    )


def test_bad_rows_are_located_and_the_others_computed(tmp_path):
    table = "wall.height [m],backfill.slope\n450,0\n4.5,0\n\n4.5,40\n4,5,0\n"
    result, rows = batch(tmp_path, table)
    assert result.exit_code == 2
    assert [row["verdict"] for row in rows[:-1]] == [
        "Bad input",
        "Passes, with reservations",
        "Bad input",
        "Bad input",
    ]
    assert rows[0]["message"].startswith("Row 2, column A (“wall.height [m]”): wall.height = 450")
    assert rows[2]["message"].startswith("Row 5, column B")
    assert "column C, which has no heading" in rows[3]["message"]
    assert "measured: 3" in rows[-1]["message"]


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("wall.heel,wall.hieght\n1,2\n", "nearest is “wall.height”"),
        ("wall.heel,Cohesión\n1,2\n", "backfill.cohesion, foundation.cohesion"),
        ("wall.heel,Talón\n1,2\n", "repeated"),
        ("a,b\n1,2\n", "no header"),
        ("wall.heel\n", "no rows"),
        ("wall.heel\n" + "1\n" * (tables.MOST_ROWS + 1), "more than 50000 rows"),
        (b"PK\x03\x04 broken", "not an Excel workbook"),
    ],
    ids=range(7),
)
def test_a_bad_table_is_refused_whole(tmp_path, table, said):
    result, rows = batch(tmp_path, table)
    assert (result.exit_code, rows) == (2, [])
    assert said in result.stderr


def test_loads_and_choices_by_their_labels(tmp_path):
    table = "Método,Tipo,loads.2.type,loads.2.force,loads.2.distance\nNSR-10,Voladizo,,,\n"
    _, rows = batch(tmp_path, table + "NSR-10,Muro en voladizo,lineal,30,2\n")
    assert float(rows[0]["static.fs_sliding"]) == pytest.approx(0.928, rel=0.002)
    # m = 0.35 / 4.5 is under 0.4, so the line load adds 0.2 Q / (2 · 0.16 · 1.16).
    assert float(rows[1]["static.fs_sliding"]) == pytest.approx(
        0.928 * 75.75 / (75.75 + 30 * 0.5388), rel=0.002
    )


def test_text_stays_text_in_the_results_and_in_file_names(tmp_path):
    titles = ["=1+1", "{=1+1}", "../../fuera", "@x"]
    table = "title,wall.heel\n" + "".join(f"{title},1.65\n" for title in titles)
    _, rows = batch(tmp_path, table, "--memoranda", tmp_path / "m", "--memorandum-format", "html")
    assert [row["title"] for row in rows[:-1]] == ["'=1+1", "{=1+1}", "../../fuera", "'@x"]
    assert sorted(file.name for file in (tmp_path / "m").iterdir()) == [
        "0002-1-1.html",
        "0003-1-1.html",
        "0004-fuera.html",
        "0005-x.html",
    ]
    muros("batch", tmp_path / "muros.csv", "-o", tmp_path / "out.xlsx", "--base", BASE)
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active["B"][1:-1]
    assert [(cell.value, cell.data_type) for cell in cells] == [(title, "s") for title in titles]


@pytest.mark.parametrize(("name", "lang"), [("t.csv", "es"), ("t.xlsx", "en")])
def test_the_template_runs_as_it_is_and_is_never_overwritten(tmp_path, name, lang):
    assert muros("batch", "--template", "-o", tmp_path / name, "--lang", lang).exit_code == 0
    assert muros("batch", tmp_path / name, "-o", tmp_path / "out.csv").exit_code == 0
    assert muros("batch", "--template", "-o", tmp_path / name).exit_code == 2
    assert muros("batch", tmp_path / name, "-o", tmp_path / name).exit_code == 2


def test_a_long_table_comes_back_in_order_with_its_errors(tmp_path):
    heels = [f"{1 + index / 50:.2f}" for index in range(44)]
    _, rows = batch(tmp_path, "wall.heel\n" + "\n".join([*heels, "-1"]))
    factors = [float(row["static.fs_overturning"]) for row in rows[:44]]
    assert factors == sorted(set(factors))
    assert rows[44]["message"].startswith("Row 46, column A (“wall.heel”): wall.heel = -1")
