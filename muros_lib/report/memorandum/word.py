"""A document as a Word file, with native equations. Its styles are in data/style/word."""

from collections.abc import Sequence
from itertools import count

from muros_lib.report.memorandum import blocks as b
from muros_lib.report.memorandum import wordml as w
from muros_lib.report.memorandum.fitting import (
    CELL_PADDING,
    column_widths,
    lines_of,
    picture_size,
    text_width,
)
from muros_lib.report.memorandum.options import MARGIN, PAPERS
from muros_lib.report.memorandum.pdf import png

# In points.
_TEXT, _TABLE, _NOTES, _MATHS, _TABLE_MATHS, _INDENT = 9.5, 8.5, 8.0, 9.5, 8.0, 31.0
# LibreOffice sets every equation at 12 pt, so lines are broken as if for that size; the widths
# are overestimates, by about this much.
_FITTED = 12 * 0.9
_DOTS_PER_INCH = 220

_PARAGRAPHS = {"text": "BodyText", "lead": "BodyText", "bullet": "ListBullet"}
_RUNS = {"not_made": "Fail"}
_LINKS = {"strong": "StrongLink", "faint": "FaintLink"}
_COLOURS = {  # of the bar, and of the ground
    "pass": ("17703F", "ECF4F0"),
    "fail": ("B9271D", "F9EEED"),
    "not_made": ("B9271D", "F9EEED"),
    "pending": ("8F5F00", "F6F2EB"),
    "reserved": ("8F5F00", "F6F2EB"),
}
_RULE = 'w:val="single" w:sz="4" w:color="C9D0D7"'
_FILLS = {"header": "1F4E79", "heading": "EEF2F6"}
_EMPHASIS = {"header": "inverse", "heading": "strong", "total": "strong"}


def write_word(document: b.Document) -> bytes:
    writer, say = _Writer(document), document.locale.say
    body = "".join(map(writer.block, document.blocks))
    width, height = map(w.twips, PAPERS[document.paper])
    margins = " ".join(f'w:{side}="{w.twips(MARGIN)}"' for side in ("left", "right", "bottom"))
    section = (
        '<w:sectPr><w:headerReference w:type="default" r:id="header"/>'
        '<w:footerReference w:type="default" r:id="footer"/>'
        '<w:footerReference w:type="first" r:id="first-footer"/>'
        f'<w:pgSz w:w="{width}" w:h="{height}"/>'
        f'<w:pgMar w:top="1240" {margins} w:header="700" w:footer="600" w:gutter="0"/>'
        "<w:titlePg/></w:sectPr>"
    )
    pages = w.run(f"{say('memorandum.page')} ") + w.field("PAGE")
    pages += w.run(f" {say('memorandum.of')} ") + w.field("NUMPAGES")
    left, right = map(w.run, document.running_head())
    tabs = w.tabs(writer.width)
    stories = {
        "document": body + section,
        "header": w.paragraph("Header", left + w.TAB + right, more=tabs),
        "footer": w.paragraph("Footer", w.run(document.footer) + w.TAB + pages, more=tabs),
    }
    language = document.locale.language
    return w.package(stories, writer.pictures, document.title, document.author, language)


class _Writer:
    def __init__(self, document: b.Document) -> None:
        self.anchors, self.headings = document.anchors(), document.headings()
        self.width = PAPERS[document.paper][0] - 2 * MARGIN
        self.pictures: list[bytes] = []
        self._bookmarks, self._places = count(1), iter(self.headings)

    def block(self, block: b.Block) -> str:
        match block:
            case b.Heading():
                title = self.marked(f"_Toc{next(self._places)}", w.run(block.numbered))
                return w.paragraph(f"Heading{block.level}", title)
            case b.Paragraph():
                style = _PARAGRAPHS.get(block.style, block.style.capitalize())
                return w.paragraph(style, self.line(block.line), keep=block.style == "lead")
            case b.Banner():
                lines = (w.paragraph("BodyText", self.line(line)) for line in block.lines)
                return self.barred(block.verdict, "".join(lines)) + w.paragraph("Normal", "")
            case b.Picture():
                return self.picture(block)
            case b.Tabulation():
                return self.table(block)
            case b.Step():
                return self.step(block)
            case b.Verdict():
                return self.verdict(block)
            case b.Contents():
                return self.contents(block)
            case b.PageBreak():
                return w.paragraph("Gap", "", keep=True, more="<w:pageBreakBefore/>")

    def marked(self, anchor: str, content: str) -> str:
        id = next(self._bookmarks)
        start = f'<w:bookmarkStart w:id="{id}" w:name="{anchor}"/>'
        return f'{start}{content}<w:bookmarkEnd w:id="{id}"/>' if anchor else content

    def line(self, line: b.Line, style: str = "", width: float = 0, size: float = _MATHS) -> str:
        """`style` is for the words that have none of their own."""
        written = []
        for span in line:
            if isinstance(span, b.Maths):
                written.append(w.BREAK.join(self.equations(span, width or self.width, size)))
            elif isinstance(span, b.Words):
                look = span.style or style
                if span.link in self.anchors:
                    words = w.run(span.text, _LINKS.get(look, "Hyperlink"))
                    written.append(w.link(span.link, words))
                else:
                    written.append(w.run(span.text, _RUNS.get(look, look.capitalize())))
        return "".join(written)

    def equations(self, span: b.Maths, width: float, size: float) -> list[str]:
        lines = lines_of(span, width / _FITTED)
        return [w.symbol(each) if w.is_symbol(each) else w.equation(each, size) for each in lines]

    def with_notes(self, taken: float, notes: b.Line) -> str:
        """At the right of a line of which `taken` points are full; below it if they do not fit."""
        if not notes:
            return ""
        fits = taken + text_width(notes, _NOTES) < self.width - _INDENT
        return ("" if fits else w.BREAK) + w.TAB + self.line(notes, "faint")

    def step(self, step: b.Step) -> str:
        room, taken = self.width - _INDENT, text_width([b.Words(step.label)], _TEXT)
        title = self.marked(step.anchor, w.run(step.number, "Number")) + w.TAB + w.run(step.label)
        lines = lines_of(step.working, room / _FITTED)
        beside = lines[0].width * _FITTED + _TEXT
        below = []
        fits = taken + beside + text_width(step.notes, _NOTES) < room
        if len(lines) == 1 and lines[0].is_flat and fits:
            title += w.run("\u2003") + w.equation(lines[0], _MATHS)
            taken += beside
        else:
            below = [("Equation", w.displayed(w.equation(line, _MATHS))) for line in lines]
        if step.reason:
            below.append(("Reason", self.line(step.reason, "", room - _INDENT, _TABLE_MATHS)))
        hanging = f'<w:ind w:left="{w.twips(_INDENT)}" w:hanging="{w.twips(_INDENT)}"/>'
        title += self.with_notes(taken, step.notes)
        return w.paragraph(
            "Step", title, bool(below), w.tabs(self.width, _INDENT) + hanging
        ) + "".join(
            w.paragraph(style, content, index < len(below))
            for index, (style, content) in enumerate(below, start=1)
        )

    def verdict(self, check: b.Verdict) -> str:
        title = self.marked(check.anchor, w.run(check.label, "Strong"))
        title += self.with_notes(1.1 * text_width([b.Words(check.label)], _TEXT), check.notes)
        outcome = self.line([b.Words(check.outcome, check.verdict)])
        lines = [title, self.line([check.comparison], width=0.75 * self.width) + w.TAB + outcome]
        lines += [w.TAB + w.run(check.remedy)] if check.remedy else []
        tabs = w.tabs(self.width - 2 * CELL_PADDING - 2)
        content = "".join(w.paragraph("Verdict", line, more=tabs) for line in lines)
        gap = w.paragraph("Gap", "")
        return gap + self.barred(check.verdict, content) + gap

    def barred(self, verdict: str, content: str) -> str:
        bar, ground = _COLOURS[verdict]
        row = f"<w:tr><w:trPr><w:cantSplit/></w:trPr>{_cell(content, self.width, ground)}</w:tr>"
        return _table([self.width], f'<w:left w:val="single" w:sz="18" w:color="{bar}"/>', row)

    def picture(self, picture: b.Picture) -> str:
        self.pictures.append(png(picture.svg, _DOTS_PER_INCH))
        size = picture_size(picture, self.width)
        drawn = w.picture(len(self.pictures), *size, picture.caption)
        caption = picture.caption and w.paragraph("FigureCaption", w.run(picture.caption))
        return w.paragraph("Figure", drawn, keep=bool(caption)) + caption

    def contents(self, contents: b.Contents) -> str:
        """Its entries are written here; the reader's program fills in their pages."""
        # LibreOffice fills in the entries' pages only if it does not see the field around them.
        begin, end = map(w.only_in_word, w.field_ends(r'TOC \o "1-2" \h \z'))
        written = [w.paragraph("TOCHeading", w.run(contents.title))]
        for index, (place, heading) in enumerate(self.headings.items()):
            anchor = f"_Toc{place}"
            entry = w.link(
                anchor, w.run(heading.numbered) + w.TAB + w.field(rf"PAGEREF {anchor} \h")
            )
            tabs = w.tabs(self.width, leader="dot")
            written.append(
                w.paragraph(f"TOC{heading.level}", begin * (not index) + entry, more=tabs)
            )
        return "".join(written) + w.paragraph("Gap", end)

    def table(self, table: b.Tabulation) -> str:
        widths = column_widths(table, self.width, _TABLE, _FITTED)
        rows = []
        for index, row in enumerate(table.rows, start=1):
            following = table.rows[index] if index < len(table.rows) else None
            if following is None:
                keep = bool(table.note)
            else:
                keep = (
                    table.is_short or row.style in _FILLS or following.style in ("working", "total")
                )
            rows.append(self.row(row, widths, keep))
        caption = self.marked(table.anchor, w.run(table.caption))
        return (
            (w.paragraph("Caption", caption) if table.caption else "")
            + _table(widths, f"<w:bottom {_RULE}/>", "".join(rows))
            + w.paragraph("Note" if table.note else "Gap", self.line(table.note))
        )

    def row(self, row: b.Row, widths: Sequence[float], keep: bool) -> str:
        span = len(widths) if len(row.cells) == 1 else 1
        cells = []
        for cell, width in zip(row.cells, [self.width] if span > 1 else widths, strict=False):
            room, side = width - 2 * CELL_PADDING, '<w:jc w:val="right"/>' * cell.right
            style = _EMPHASIS.get(row.style, "")
            content = "".join(
                w.paragraph("TableText", self.line(line, style, room, _TABLE_MATHS), keep, side)
                for line in cell.lines or [[]]
            )
            cells.append(_cell(content, width, _FILLS.get(row.style, "auto"), span, row.style))
        look = {"header": "<w:tblHeader/>", "signature": '<w:trHeight w:val="1000"/>'}
        return (
            f"<w:tr><w:trPr><w:cantSplit/>{look.get(row.style, '')}</w:trPr>{''.join(cells)}</w:tr>"
        )


def _cell(content: str, width: float, fill: str, span: int = 1, style: str = "") -> str:
    rule = "" if style in ("", "working") else f"<w:tcBorders><w:top {_RULE}/></w:tcBorders>"
    place = "top" if style == "signature" else "center"
    return (
        f'<w:tc><w:tcPr><w:tcW w:w="{w.twips(width)}" w:type="dxa"/><w:gridSpan w:val="{span}"/>'
        f'{rule}<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/><w:vAlign w:val="{place}"/>'
        f"</w:tcPr>{content}</w:tc>"
    )


def _table(widths: Sequence[float], borders: str, rows: str) -> str:
    padding = f'w:w="{w.twips(CELL_PADDING)}" w:type="dxa"'
    columns = "".join(f'<w:gridCol w:w="{w.twips(width)}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="{w.twips(sum(widths))}" w:type="dxa"/>'
        f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar><w:left {padding}/><w:right {padding}/></w:tblCellMar></w:tblPr>"
        f"<w:tblGrid>{columns}</w:tblGrid>{rows}</w:tbl>"
    )
