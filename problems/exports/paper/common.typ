// What the exam, the key and the solutions share. `data` comes from pages.py. Only symbols and equations are
// evaluated: problems/working/notation.py writes those from checked names, numbers and units.

#let data = json(bytes(sys.inputs.data))
#let grey = luma(35%)
#let hairline = 0.4pt + luma(55%)
#let margin = 20mm
#let pixel = 0.75pt

#let setup(title, size, body) = {
  set document(title: title, date: none)
  set page(paper: sys.inputs.paper, margin: (x: margin, top: 18mm, bottom: 22mm))
  set text(font: "Libertinus Serif", size: size, overhang: false)
  set par(leading: 0.6em, spacing: 1em)
  set sub(typographic: false, size: 0.72em, baseline: 0.25em)
  show heading: set text(size: size)
  body
}

#let prose(runs) = if runs.len() == 1 { runs.first() } else {
  for (index, run) in runs.enumerate() { if calc.odd(index) { sub(run) } else { run } }
}

#let code(form) = text(font: "DejaVu Sans Mono", size: 0.92em, weight: "bold", form.code)

#let picture(figure, zoom: 1) = image(
  bytes(figure.svg),
  format: "svg",
  width: calc.min(figure.pixels * zoom * pixel, 160mm),
  alt: figure.alt,
)

#let margin-line(left-side, right-side) = text(9pt)[#left-side#h(1fr)#right-side]

// A question's words and figure, which stay on one page.
#let problem(number, question, zoom: 1) = block(breakable: false, sticky: true, width: 100%, above: 1.8em, {
  block(width: 100%, stroke: (bottom: 0.6pt), inset: (bottom: 0.45em), grid(
    columns: (1fr, auto),
    gutter: 1em,
    heading(level: 2, bookmarked: false)[Question #number#h(0.8em)#text(weight: "regular", prose(question.title))],
    question.points,
  ))
  let words = for paragraph in question.statement { par(prose(paragraph)) }
  if question.figure == none { words } else if question.figure.pixels * zoom <= 310 {
    grid(columns: (1fr, auto), gutter: 1.5em, words, picture(question.figure, zoom: zoom))
  } else {
    words
    align(center, picture(question.figure, zoom: zoom))
  }
})

// Whether a list of parts may be taller than a page, and so must be allowed to break.
#let tall(parts) = parts.map(part => if "drawing" in part { 6 } else { 1 }).sum() > 16

#let prompt(part) = {
  prose(part.label)
  if part.sign != none [ #emph[(#prose(part.sign))]]
}
