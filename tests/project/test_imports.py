import ast
from graphlib import TopologicalSorter

from tests.support import ROOT

LAYERS = (
    "version errors limits resources atomic trace spec standards model source solver results report review "
    "output sweep api cli"
)
PACKAGE = ROOT / "shaftspec"


def imports():
    """Each module's imports from the package, inside functions too."""
    modules = {
        ".".join(path.relative_to(PACKAGE).with_suffix("").parts).removesuffix(".__init__"): path
        for path in PACKAGE.rglob("*.py")
    }
    found = {}
    for module, path in modules.items():
        statements = [node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.ImportFrom)]
        names = [
            f"{node.module}.{alias.name}".removeprefix("shaftspec.")
            for node in statements
            if node.module.startswith("shaftspec")
            for alias in node.names
        ]
        if not module.startswith("__"):
            found[module] = {name if name in modules else name.rpartition(".")[0] for name in names}
    return found


def test_imports_run_one_way():
    rank = {layer: position for position, layer in enumerate(LAYERS.split())}
    graph = imports()
    assert [
        (a, b) for a, used in graph.items() for b in used if rank[b.partition(".")[0]] > rank[a.partition(".")[0]]
    ] == []
    assert set(TopologicalSorter(graph).static_order()) == set(graph)
