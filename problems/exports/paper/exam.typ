// The students' forms.

#import "common.typ": *
#show: setup.with(data.title, 11pt)

#let blank(words) = box(width: 100%, stroke: (bottom: 0.5pt), inset: (bottom: 3pt, x: 3pt), words)

#let worked(question) = question.parts.any(part => "options" not in part)

#let front(form) = {
  grid(
    columns: (1fr, auto),
    gutter: 1.5em,
    {
      block(below: 0.9em, heading(bookmarked: false, text(17pt, data.title)))
      data.facts.join([#h(0.6em)·#h(0.6em)])
    },
    box(stroke: 0.8pt, inset: (x: 9pt, y: 7pt), align(center)[#text(9pt)[Form] \ #text(14pt, code(form))]),
  )
  v(0.9em)
  grid(columns: (auto, 3fr, auto, 2fr), column-gutter: (0.4em, 1.2em, 0.4em), align: bottom,
    pad(bottom: 3pt)[Name], blank(form.name), pad(bottom: 3pt)[Student ID], blank(form.id))
  text(10pt, par({
    [Answer every question. ]
    if form.questions.any(worked) [
      Show your working, and write each final answer in its box: to at least three significant figures, in the
      unit shown, and with its sign.
    ]
    [Where there are choices, choose one. The parts of a question share its points equally.]
  }))
}

#let answer-box(width) = rect(width: width, height: 8.5mm, stroke: 0.7pt)

#let choices(part) = {
  let options = part.options.map(((letter, words)) => box(if letter != none [*#letter.*#h(0.5em)] + prose(words)))
  linebreak()
  options.join(if part.stacked { linebreak() } else [#h(1.8em) ])
}

#let answer-row(part) = {
  let letter = [(#part.letter)]
  if "symbol" in part {
    (letter, prompt(part), eval(part.symbol + " =", mode: "math"), answer-box(36mm), part.unit)
  } else {
    let lettered = part.options.first().first() != none
    let words = (letter, prompt(part) + choices(part)).map(cell => grid.cell(align: top, pad(y: 3pt, cell)))
    (..words, emph(if lettered [Letter] else [Choice]), answer-box(if lettered { 12mm } else { 36mm }), none)
  }
}

#let answers(parts) = block(breakable: tall(parts), grid(
  columns: (1.5em, 1fr, auto, 36mm, 16mm),
  column-gutter: (0.3em, 1em, 0.4em, 0.4em),
  row-gutter: 2.4mm,
  align: (horizon, horizon, right + horizon, horizon, horizon),
  ..parts.map(answer-row).flatten(),
))

#let drawing(part, sticky) = block(breakable: false, sticky: sticky, width: 100%, {
  grid(columns: (1.8em, 1fr), [(#part.letter)], [#prompt(part) #emph(part.hint)])
  align(center, picture(part.drawing))
})

#let divider(words) = block(sticky: true, width: 100%, stroke: (top: hairline), inset: (top: 5pt), below: 0.5em,
  text(9pt, grey, emph(words)))

// The parts in order, with neighbours that have boxes in one grid so that their boxes line up.
#let asked(number, parts) = {
  let drawn = parts.filter(part => "drawing" in part)
  let boxed = ()
  for part in parts {
    if "drawing" not in part { boxed.push(part); continue }
    if boxed != () { answers(boxed) }
    boxed = ()
    // Two diagrams would leave no room for working, and are best drawn one beneath the other.
    if drawn.len() > 1 and part == drawn.first() and part != parts.first() {
      pagebreak()
      divider[Answers to question #number, continued]
    }
    drawing(part, part != parts.last())
  }
  if boxed != () { answers(boxed) }
}

#let footer(form, end) = context {
  let (number,) = counter(page).get()
  let (last,) = counter(page).at(end)
  if number > last { place(top + center, dy: 35mm - page.height, text(grey)[_Use this page for more working._]) }
  let name = if form.who == "" and number > 1 [Name #box(width: 60mm, stroke: (bottom: hairline))] else { box(form.who) }
  margin-line([Form #code(form)#h(1.5em)#name], [Page #number of #(last + calc.rem(last, 2))])
}

#for form in data.forms {
  let end = label(form.code)
  set page(footer: footer(form, end))
  counter(page).update(1)
  front(form)
  for (index, question) in form.questions.enumerate() {
    // A question that needs working has a page to itself. Those that only offer choices share one.
    if index > 0 and form.questions.slice(index - 1, index + 1).any(worked) { pagebreak() }
    problem(index + 1, question)
    if worked(question) {
      block(height: 30mm, breakable: false, text(9pt, grey)[_Working_])
      v(1fr)
      divider[Answers to question #(index + 1)]
    }
    asked(index + 1, question.parts)
  }
  [#metadata(none)#end]
  pagebreak(to: "odd", weak: true)
}
