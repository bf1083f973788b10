"""How a calculation shows itself as the result of a notebook cell."""

from muros_lib.calc import Calculation
from muros_lib.report import drawing, html
from muros_lib.report.outline import Outline
from muros_lib.report.plain_text import summary
from muros_lib.report.verdicts import MARKS, headline, overall


def mime_bundle(calculation: Calculation) -> dict[str, str]:
    outline = Outline(calculation)
    locale, view, verdict = outline.locale, html.Html(outline), overall(calculation)
    say = locale.say
    parts = [
        f"<style>{html.style()}</style>",
        f"<h3>{html.text(calculation.case.title)}</h3>",
        html.tag(
            "p",
            MARKS[verdict],
            " ",
            html.text(say(headline(calculation))),
            kind=f"headline {verdict}",
        ),
        html.bullets(say("view.reservations"), map(say, calculation.reservation_texts().values())),
        f"<figure>{drawing.svg(drawing.overview(calculation), locale, themed=True)}</figure>",
        html.checks_table(calculation.checks, locale),
        html.bullets(say("view.notices"), (say(notice.text) for notice in calculation.notices)),
        html.bullets(say("view.unchecked"), map(say, calculation.unchecked)),
    ]
    for number, key, sections in outline.chapters():
        body = "".join(
            f"<h4>{html.text(say(each.title))}</h4>{view.items(each.items)}" for each in sections
        )
        parts.append(
            f"<details><summary>{number} {say(f'chapter.{key}')}</summary>{body}</details>"
        )
    return {
        "text/html": f'<div class="muros">{"".join(parts)}</div>',
        "text/plain": summary(calculation, locale),
    }
