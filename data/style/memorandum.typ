// Sets the blocks of muros_lib/report/memorandum/blocks.py, which arrive as JSON.
// Words are shown as strings. Only mathematics is evaluated, and pdf.py escapes every sign of it.
#let data = json(bytes(sys.inputs.document))

#let (ink, faint, accent) = (rgb("1c2530"), rgb("56616d"), rgb("1f4e79"))
#let (rule, tint) = (rgb("c9d0d7"), rgb("eef2f6"))
#let states = (pass: rgb("17703f"), fail: rgb("b9271d"), not_made: rgb("b9271d"), pending: rgb("8f5f00"), reserved: rgb("8f5f00"))
#let indent = 30pt

// An empty box lets a line break as well, and leaves nothing in the text that is searched or copied.
#let breakable(words) = words.split("\u{200b}").join(box())

#set document(title: data.title, author: data.author)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"))
#set text(size: 10pt, fill: ink, lang: data.language, hyphenate: false, ligatures: false, overhang: false)
#set par(leading: 0.55em, spacing: 0.7em)
#set page(
  width: data.paper.width * 1pt,
  height: data.paper.height * 1pt,
  margin: (x: data.paper.margin * 1pt, top: 62pt, bottom: 58pt),
  header: context if here().page() > 1 {
    set text(8pt, faint)
    block(width: 100%, stroke: (bottom: 0.4pt + rule), inset: (bottom: 4pt), grid(
      columns: (3fr, 2fr), column-gutter: 1em, align: (left + bottom, right + bottom),
      ..data.header.map(breakable),
    ))
  },
  footer: context {
    set text(8pt, faint)
    [#data.footer #h(1fr) #data.page #here().page() #data.of #counter(page).final().first()]
  },
)
#if data.record != "" {
  pdf.attach(data.attachment, bytes(data.record), mime-type: "application/json", relationship: "source")
}

#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
#show heading.where(level: 1): it => block(
  width: 100%, above: 20pt, below: 9pt, sticky: true, stroke: (bottom: 0.9pt + accent), inset: (bottom: 5pt),
  text(14pt, accent, it.body),
)
#show heading.where(level: 2): it => block(above: 14pt, below: 7pt, sticky: true, text(11pt, accent, it.body))
#show outline.entry.where(level: 1): set text(weight: "bold")
#show outline.entry.where(level: 1): set block(above: 0.95em)

// A line of mathematics; one that no break could fit to `room` is set smaller.
#let formula(source, room, size) = {
  let sized(size) = box(text(size, eval("display(" + source + ")", mode: "math")))
  if room == none { return sized(size) }
  context sized(size * calc.min(1, 0.99 * room / measure(sized(size)).width.pt()))
}

#let bar(filled, colour) = box(inset: (left: 4pt), box(width: 26pt, height: 5pt, fill: tint, {
  place(left, rect(width: filled * 100%, height: 100%, fill: colour))
  place(left, dx: 66.7%, dy: -1pt, line(angle: 90deg, length: 7pt, stroke: 0.5pt + ink))
}))

#let styled(words, style) = {
  if style == "" { words }
  else if style == "strong" { strong(words) }
  else if style == "faint" { text(0.92em, faint, words) }
  else { text(states.at(style), weight: "bold", words) }
}

#let span(it) = if "text" in it {
  let words = styled(breakable(it.text), it.style)
  if it.link == "" { words } else { link(label(it.link), text(accent, words)) }
} else if "maths" in it {
  let lines = it.maths.map(((source, room)) => formula(source, room, it.size * 1pt)).join(linebreak())
  if it.faint { text(faint, lines) } else { lines }
} else { bar(it.bar, states.at(it.style)) }

#let spans(line) = line.map(span).join()
#let anchored(body, anchor) = if anchor == "" { body } else [#body#label(anchor)]
#let notes(line) = text(7.8pt, faint, spans(line))
#let barred(verdict, inset, body) = block(
  width: 100%, breakable: false, inset: inset, above: 6pt, below: 6pt,
  fill: states.at(verdict).lighten(92%), stroke: (left: 2.5pt + states.at(verdict)), body,
)

#let paragraphs = (
  text: body => block(above: 7pt, below: 7pt, body),
  lead: body => block(above: 7pt, below: 7pt, sticky: true, body),
  note: body => block(above: 5pt, below: 9pt, text(7.8pt, faint, body)),
  bullet: body => block(above: 5.5pt, below: 5.5pt, list(body)),
  label: body => block(above: 11pt, sticky: true, strong(body)),
  kicker: body => block(
    width: 100%, stroke: (top: 3pt + accent), inset: (top: 12pt), below: 14pt,
    text(10pt, accent, weight: "bold", tracking: 1.2pt, body),
  ),
  title: body => block(below: 11pt, text(if data.title.len() > 130 { 13pt } else { 22pt }, weight: "bold", body)),
  subtitle: body => block(below: 18pt, text(12pt, faint, body)),
)

#let cells(row, count) = row.cells.map(cell => {
  let body = cell.lines.map(spans).join(linebreak())
  let emphasised = row.style in ("heading", "total")
  table.cell(
    colspan: if row.cells.len() == 1 { count } else { 1 },
    breakable: false,
    align: (if cell.right { right } else { left }) + horizon,
    fill: if row.style == "header" { accent } else if row.style == "heading" { tint },
    stroke: (top: if row.style != "working" { 0.4pt + rule }),
    inset: (
      x: 4pt,
      top: if row.style == "working" { 1pt } else { 3.4pt },
      bottom: if row.style == "signature" { 42pt } else { 3.4pt },
    ),
    if row.style == "header" { text(white, strong(body)) } else if emphasised { strong(body) } else { body },
  )
})

#let tabulation(it) = {
  let count = it.widths.len()
  let rows = it.rows.enumerate().map(((index, row)) => {
    // A first column of no width ties each row to the working below it.
    let tied = it.rows.at(index + 1, default: row).style == "working" and row.style != "working"
    let tie = table.cell(rowspan: if tied { 2 } else { 1 }, breakable: false, inset: 0pt, none)
    let all = (if row.style != "working" { (tie,) }) + cells(row, count)
    // A heading is a header too, so that it is never left at the foot of a page.
    let level = (header: 1, heading: 2).at(row.style, default: none)
    if level == none { all } else { table.header(level: level, ..all) }
  })
  rows.push(table.hline(stroke: 0.4pt + rule))
  if it.note != () {
    let note = table.cell(colspan: count + 1, inset: (x: 0pt, top: 4pt, bottom: 0pt), notes(it.note))
    rows.push(table.footer(repeat: false, note))
  }
  if it.caption != "" {
    anchored(block(above: 11pt, below: 5pt, sticky: true, text(9pt, strong(it.caption))), it.anchor)
  }
  set text(8.5pt)
  set par(leading: 0.5em)
  block(above: 5pt, below: 9pt, breakable: not it.short, table(
    columns: (0, ..it.widths).map(width => width * 1pt), stroke: none, ..rows.flatten(),
  ))
}

#let step(it) = anchored(block(
  width: 100%, breakable: false, above: 4pt, below: 4pt, inset: (bottom: 4pt), stroke: (bottom: 0.3pt + rule),
  {
    set text(9.5pt)
    let name = it.label + if it.bare { h(1em) + spans(it.working) }
    block(below: 5pt, inset: (left: indent), {
      place(dx: -indent, text(accent, weight: "bold", it.number))
      [#name#h(1em)#h(1fr)#box(notes(it.notes))]
    })
    if not it.bare { block(above: 5pt, below: 4pt, inset: (left: indent), spans(it.working)) }
    if it.reason != () { block(above: 4pt, inset: (left: indent), text(9pt, spans(it.reason))) }
  },
), it.anchor)

#let verdict(it) = anchored(barred(it.verdict, (x: 7pt, y: 5pt), {
  set text(9.5pt)
  [#strong(it.label)#h(1em)#h(1fr)#box(notes(it.notes)) \ ]
  [#spans(it.comparison)#h(1em)#h(1fr)#box(styled(it.outcome, it.verdict))]
  if it.remedy != "" [\ #h(1fr)#text(states.at(it.verdict), it.remedy)]
}), it.anchor)

#let setters = (
  Heading: it => heading(level: it.level, it.text),
  Paragraph: it => paragraphs.at(it.style)(spans(it.line)),
  Banner: it => block(below: 16pt, barred(it.verdict, 10pt, {
    block(text(11.5pt, spans(it.lines.first())))
    for line in it.lines.slice(1) { block(spans(line)) }
  })),
  Picture: it => block(width: 100%, breakable: false, above: 10pt, below: 10pt, align(center, {
    image(bytes(it.svg), format: "svg", width: it.width * 1pt)
    if it.caption != "" { text(9pt, faint, it.caption) }
  })),
  Tabulation: tabulation,
  Step: step,
  Verdict: verdict,
  Contents: it => outline(title: it.title, indent: 1.2em),
  PageBreak: it => pagebreak(weak: true),
)

#for it in data.blocks { setters.at(it.kind)(it) }
