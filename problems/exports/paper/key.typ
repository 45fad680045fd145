// The answers to every form, for the person who marks them.

#import "common.typ": *
#show: setup.with(data.title + ": key", 9.5pt)
#set page(footer: margin-line([#box(data.short-title): key, not for students], [Seed #data.seed]))

#for form in data.forms {
  block(sticky: true, above: 2em, text(12pt)[*Form #code(form)*#h(1em)#box(form.name)#h(1em)#box(form.id)])
  for (number, question) in form.questions.enumerate(start: 1) {
    // Sticky, so that a form stays on one page if it can.
    let sticky = number < form.questions.len() and number < 8
    block(breakable: tall(question.parts), sticky: sticky, stroke: (top: hairline), inset: (top: 4pt), spacing: 5pt, grid(
      columns: (8mm, 1fr, 40mm, 20mm),
      column-gutter: 3mm,
      row-gutter: 0.6em,
      grid.cell(colspan: 2, text(grey)[Question #number#h(0.8em)#prose(question.title)]),
      text(grey)[Form #form.code],
      grid.cell(align: right, text(grey, question.points)),
      ..for part in question.parts {
        ([Q#number#part.letter],)
        if "drawing" in part { (grid.cell(colspan: 3, prompt(part) + picture(part.drawing, zoom: 0.8)),) } else {
          (prompt(part), strong(prose(part.answer)), grid.cell(align: right, part.at("tolerance", default: none)))
        }
      },
    ))
  }
}
