// The worked solutions, in each form's own numbers, to hand back with the marked paper.

#import "common.typ": *
#show: setup.with(data.title + ": worked solutions", 10pt)

#let indent = 6mm
#show math.equation: set align(left)
#show math.equation: set block(inset: (left: indent))

// A fraction cannot break, so an equation that is still wider than the line is made smaller.
#let equation(step) = {
  let body = eval("$ " + step.source + " $")
  if not step.wide { return body }
  context {
    let shrink = (page.width - 2 * margin - indent) / (measure(body).width - indent)
    text(size: calc.min(1, 0.98 * shrink) * 1em, body)
  }
}

#let tabulated(rows) = block(inset: (left: indent), breakable: false, table(
  columns: rows.first().len(),
  align: (column, _) => if column == 0 { left } else { right },
  stroke: (_, row) => if row == 0 { (bottom: 0.5pt) },
  inset: (x: 7pt, y: 3.5pt),
  ..rows.map(row => row.map(prose)).join(),
))

#let results(parts) = {
  let written = parts.filter(part => "answer" in part).map(part => [(#part.letter)~#prose(part.answer)])
  if written != () {
    let words = ("Answers", ..written).join(" \u{2003}")
    block(width: 100%, fill: luma(95%), inset: 7pt, above: 1.2em, strong(words))
  }
  for part in parts.filter(part => "drawing" in part) {
    block(breakable: false, width: 100%)[(#part.letter) #prompt(part) #align(center, picture(part.drawing, zoom: 0.9))]
  }
}

#for form in data.forms {
  set page(footer: margin-line([Form #code(form)#h(1.5em)#box(form.who)], [Page #context counter(page).display()]))
  counter(page).update(1)
  block(text(16pt, strong(data.title)))
  block(text(11pt)[*Worked solutions to form #code(form)*#h(1em)#box(form.who)])
  for (index, question) in form.questions.enumerate() {
    problem(index + 1, question, zoom: 0.9)
    for item in question.working {
      let shown = if item.equation != none { equation(item.equation) } else if item.figure != none {
        align(center, picture(item.figure, zoom: 0.9))
      } else if item.table != none { tabulated(item.table) }
      if item.words != none { block(sticky: shown != none, prose(item.words)) }
      shown
    }
    results(question.parts)
  }
  pagebreak(to: "odd", weak: true)
}
