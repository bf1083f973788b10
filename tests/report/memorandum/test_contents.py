"""What the memorandum says, in every format."""

import io
import re

import pytest
from pypdf import PdfReader

import muros_lib
from muros_lib.calc import InputError, constant, formula
from muros_lib.calc.check import at_most
from muros_lib.calc.text import verbatim
from muros_lib.calc.units import METRE, Length
from muros_lib.report import drawing
from muros_lib.report.export import KINDS, Options, export
from muros_lib.report.memorandum import references
from muros_lib.report.memorandum.handout import Heading, PageBreak, Sections, handout
from muros_lib.report.outline import Grid, GridCell
from tests.examples import analysed
from tests.report.memorandum.reading import Page, pdf_pages, squeezed, text_of, word_part, word_text

DOCUMENTS = ("pdf", "docx", "html")
SHORT = Options(short=True)
FIELDS = ("title", *(f"project.{n}" for n in ("name", "location", "author", "reviewer", "date")))


def says(content, kind, *phrases):
    text = squeezed(text_of(content, kind))
    return [phrase for phrase in phrases if squeezed(phrase) not in text] == []


@pytest.fixture(scope="module")
def gravity():
    return analysed("murcont-gravity", global_stability=True)


@pytest.mark.parametrize("kind", DOCUMENTS)
def test_it_has_every_part_and_every_step(gravity, kind):
    text, locale = squeezed(text_of(export(gravity, kind), kind)), gravity.locale()
    numbers = gravity.numbering()
    steps = [
        numbers[item] + locale.say(item.label)
        for section in gravity.sections()
        for item in section.items
        if item in gravity.steps()
    ]
    parts = [
        *("Elaboró", "Revisó", "Firma", "Contenido", "Resumen de comprobaciones", "►"),
        *("Hipótesis generales", "Convenciones", "No se comprobó", "Figura 1.", "Cantidades"),
        *("Referencias", "Universidad Industrial de Santander", "Coulomb (1776)"),
        *(locale.say(notice.text) for notice in gravity.notices[:1]),
    ]
    assert len(steps) > 100
    assert [each for each in steps + parts if squeezed(each) not in text] == []
    assert not re.search(r"\\[a-z]{2}|ZZ\d|\{\w+\}", text)


@pytest.mark.parametrize(
    ("name", "complete", "said", "unsaid"),
    [
        ("gabion", True, "✓ CUMPLE", "NO CUMPLE"),
        ("murcont-gravity", True, "! CUMPLE, CON RESERVAS", "✓"),
        ("nsr10-cantilever", True, "NO CUMPLE", "INCOMPLETA"),
        ("murcont-gravity", False, "MEMORIA INCOMPLETA", "CUMPLE"),
        ("nsr10-cantilever", False, "Sin calcular: Estabilidad global", "✓"),
        ("upm-clay-long", True, "no tiene comprobaciones", "CUMPLE"),
    ],
)
def test_page_one_gives_the_verdict(name, complete, said, unsaid):
    pdf = export(analysed(name, global_stability=complete), "pdf", SHORT)
    first = squeezed(pdf_pages(pdf)[0])
    assert squeezed(said) in first
    assert squeezed(unsaid) not in first


def test_the_verdict_stays_on_page_one_under_the_longest_title_block():
    longest = dict.fromkeys([*FIELDS, "project.revision"], "MUY LARGO " * 50)
    pdf = export(analysed("nsr10-cantilever", longest), "pdf", Options(paper="letter", short=True))
    assert "NOCUMPLE" in squeezed(pdf_pages(pdf)[0])


def test_the_short_form_has_every_check_and_no_step(gravity):
    text = text_of(export(gravity, "html", SHORT), "html")
    assert text.count("✓\xa0Cumple") + text.count("!\xa0Cumple, con reservas") == len(
        gravity.checks
    )
    assert "No se comprobó" in text
    assert "Coulomb (1776)" not in text


@pytest.mark.parametrize("kind", DOCUMENTS)
def test_language_decimal_mark_and_units(kind):
    """18 kN/m³ is 1.835 tonf/m³."""
    plane = analysed("upm-clay-long", {"backfill.unit_weight": 18})
    content = export(plane, kind, Options("en", ",", "technical"))
    assert says(content, kind, "Standing assumptions", "References", "1,835 tonf/m³")
    assert not re.search(r"kN|kPa|Tabla|Figura|Página|\busa\b", text_of(content, kind))


def test_the_language_is_the_calculations_unless_given():
    english = muros_lib.analyse(analysed("upm-clay-long").case, lang="en")
    assert says(export(english, "html"), "html", "Contents")


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("letter", (612, 792))])
def test_paper(paper, size):
    pdf = export(analysed("upm-clay-long"), "pdf", Options(paper=paper))
    page = PdfReader(io.BytesIO(pdf)).pages[1]
    assert (round(page.mediabox.width), round(page.mediabox.height)) == size
    assert "Página 2 de" in pdf_pages(pdf)[1]


@pytest.mark.parametrize("kind", DOCUMENTS)
def test_users_words_stay_text(kind, tmp_path):
    secret = tmp_path / "secret.txt"
    secret.write_text("CLASSIFIED")
    path = secret.as_posix()
    words = [
        "=1+1 <script>alert(1)</script> ![](x) 50% & $_",
        f'#read("{path}") ]#include "x"',
        rf"\input{{{path}}} $x$ *a* _b_ @c <d> // e",
        '</w:t></title></script><img src="x"> &amp;',
        '{0} {title} $language -- "q" ~ `r`',
        "<!-- \\u{41} ${x}",
    ]
    calculation = analysed("upm-clay-long", dict(zip(FIELDS, words, strict=True)))
    content = export(calculation, kind)
    assert says(content, kind, *words)
    assert "CLASSIFIED" not in text_of(content, kind)
    if kind == "docx":
        assert words[0] in word_text(word_part(content, "word/header.xml"))
    else:
        assert muros_lib.case.loads(content) == calculation.case
    if kind == "html":
        active = [(tag, each) for tag, each in Page(content).tags if tag in ("script", "img")]
        assert active == [("script", {"type": "application/json", "id": "muros-record"})]


@formula(source="Manual de obra 7.2")
def batter_needed(H: Length, e_0: Length) -> Length:
    """Desplome admisible."""
    d_x = H / 40 + e_0
    return d_x


@pytest.mark.parametrize("kind", DOCUMENTS)
def test_a_section_of_the_users_own(kind):
    calculation = analysed("upm-clay-long")
    offset = constant('e_"#$', 0.02, verbatim("Tolerancia #emph[x]"), "Obra", METRE)
    limit = constant("d_max", 0.1, verbatim("Tope"), "Manual de obra 7.3", METRE)
    needed = batter_needed(calculation.inputs["wall.height"], offset)
    section = calculation.section("obra", "plumb", verbatim("Mi sección"))
    section.check(at_most("static.plumb", verbatim("Desplome"), needed, limit))
    assert says(
        export(calculation, kind),
        kind,
        *("Mi sección", "Desplome admisible", "Tolerancia #emph[x]", "0.145 m", "NO CUMPLE"),
        "Manual de obra: 7.2, 7.3.",
    )


def test_a_wall_that_overturns_shows_what_does_not_exist():
    calculation = analysed("nsr10-cantilever", {"wall.heel": 0.1, "wall.toe": 0.2})
    assert says(export(calculation, "html"), "html", "no existe", "No se pudo comprobar")


def test_references_follow_what_is_cited():
    plane = analysed("upm-clay-long")
    assert any("Cabrera" in work for work in references.works(plane, plane.locale()))
    assert references.citations(plane, plane.locale()) == ["Rankine (1857)."]
    wall = analysed("nsr10-cantilever")
    assert not any("Cabrera" in work for work in references.works(wall, wall.locale()))
    assert any(
        re.match(r"NSR-10: .*C\.9\.3.*C\.10\.2", c)
        for c in references.citations(wall, wall.locale())
    )


def test_the_workbook_and_the_drawing_come_through_the_same_door(gravity):
    assert list(KINDS) == ["pdf", "docx", "html", "xlsx", "dxf"]
    assert export(gravity, "xlsx").startswith(b"PK")
    assert b"ENTITIES" in export(gravity, "dxf")


def test_an_unknown_kind_or_option_is_refused_by_name(gravity):
    with pytest.raises(InputError, match=r"odt.*pdf, docx"):
        export(gravity, "odt")
    with pytest.raises(InputError, match=r"paper.*a3.*letter"):
        Options(paper="a3")


def test_a_handout_has_only_its_parts_and_carries_no_answers(gravity):
    plane = analysed("upm-clay-long")
    table = Grid("Datos", ["Dato", "Valor"], [[GridCell("Altura"), GridCell(figure="3 m")]])
    parts = [
        *(Heading("Enunciado"), "Halle #el *empuje*.", drawing.overview(plane), table, PageBreak()),
        *(Sections(gravity, gravity.chapters["stability"][1:2]), Sections(plane)),
    ]
    pdf = handout("Taller 1", parts)
    statement, *solution = map(squeezed, pdf_pages(pdf))
    assert all(each in statement for each in ("Enunciado", "Halle#el*empuje*.", "Altura3m"))
    assert "Volcamiento" in solution[0] and "Rankine" in "".join(solution)
    assert "Deslizamiento" not in "".join(solution)
    with pytest.raises(InputError, match="no lleva un caso"):
        muros_lib.case.loads(pdf)
