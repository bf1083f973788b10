"""A reservation shows wherever the verdict does."""

import io

import ezdxf
import pytest

from muros_lib.calc import Locale
from muros_lib.report.drawing import dxf
from muros_lib.report.export import Options, export
from tests.cli.test_batch import batch
from tests.cli.test_check import muros, strict
from tests.faults.cases import WALLS, worked
from tests.report.drawing.test_dxf import said
from tests.report.excel.spreadsheet import Book, edited, recalculated
from tests.report.memorandum.reading import pdf_pages, squeezed, text_of
from tests.ui.hands import Hand

VERDICT, FIGURE, KEY = "Cumple, con reservas", "1.298", "conventions.thrust_on_key"


def assert_reserved(text):
    text = squeezed(text).lower().replace("1,298", FIGURE)
    for words in (VERDICT, FIGURE, KEY):
        assert squeezed(words).lower() in text


@pytest.fixture(scope="module")
def keyed():
    return worked("key-at-heel", slips=True)


def test_on_page_one(keyed):
    assert_reserved(pdf_pages(export(keyed, "pdf", Options()))[0])


@pytest.mark.parametrize("kind", ["docx", "html"])
def test_in_the_other_memoranda(keyed, kind):
    assert_reserved(text_of(export(keyed, kind, Options()), kind))


def test_in_a_notebook(keyed):
    assert_reserved(keyed._repr_mimebundle_()["text/html"])


def test_in_the_workbook_before_and_after_it_is_recalculated(keyed, libreoffice, tmp_path):
    workbook = export(keyed, "xlsx", Options())
    for book in (Book.read(workbook), *recalculated(libreoffice, tmp_path, [edited(workbook, {})])):
        assert_reserved(" ".join(map(str, book.cells())))


def test_on_the_drawing(keyed):
    drawing = ezdxf.read(io.StringIO(dxf(keyed, Locale()).decode()))
    assert_reserved(" ".join(reversed(said(drawing))))


def test_at_the_command_line():
    plain, data = (muros("check", WALLS / "key-at-heel.toml", *more) for more in ([], ["--json"]))
    assert (plain.exit_code, data.exit_code) == (0, 0)
    assert_reserved(plain.stdout)
    (only,) = strict(data.stdout)["reservations"]
    assert (only["id"], only["check"]) == ("key-thrust", "static.sliding")
    assert only["value"] == pytest.approx(1.298, abs=0.001)


def test_in_the_batch_table(tmp_path):
    result, (row, *_) = batch(tmp_path, "title,wall.heel\nA,1.65\n")
    assert (result.exit_code, row["ok"]) == (0, "true")
    assert "1.008" in row["reservations"]
    assert "reservation" in result.stdout


def test_the_sheets_button_adopts_the_reading():
    hand = Hand("murcont-cantilever")
    assert VERDICT.lower() in hand.page.words.lower()
    buttons = {each.attributes["data-key"]: each for each in hand.page.doing("adopt")}
    hand.panel.act(buttons["passive-counted"].event())
    assert hand.result("static.fs_sliding") == pytest.approx(1.008, abs=0.001)
    assert not hand.state.calculation.ok
