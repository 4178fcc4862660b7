import ast
import gc
from graphlib import TopologicalSorter

import shaftspec
from shaftspec.trace.formula import Formula
from tests.support import CORPUS, EXAMPLES, ROOT

LAYERS = (
    "version errors limits resources atomic progress spacing trace spec standards model analysis checks sizing "
    "solution train compiler source solving headline results workpiece report drawing solid review output sweep api cli"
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


def test_nothing_past_the_compiler_reads_the_spec():
    """The model and all that works on it cannot even name a field. The rest may only find, decode or list files."""
    readers = {"spec.fields", "spec.document", "spec.nodes", "spec.validation", "compiler.binding"}
    may_read = ("spec", "compiler", "source", "cli.authoring", "cli.bearings")
    typed = ("trace", "standards", "model", "analysis", "checks", "sizing", "solution", "results", "report")
    typed += ("train", "workpiece", "drawing")
    for module, used in imports().items():
        if module.startswith(typed):
            assert not [name for name in used if name.startswith(("spec.", "compiler"))], module
        elif not module.startswith(may_read):
            assert not used & readers, module


def test_the_model_holds_no_field_of_the_spec():
    for path in (*EXAMPLES, *CORPUS):
        held = [shaftspec.load(path)._source.machine]
        seen = set()
        for item in held:
            assert not type(item).__module__.startswith("shaftspec.spec"), (path.name, item)
            # Code leads to every module that is loaded.
            data = (each for each in gc.get_referents(item) if not isinstance(each, type | Formula))
            fresh = [each for each in data if id(each) not in seen]
            seen.update(map(id, fresh))
            held += fresh


def test_the_report_solves_nothing():
    solvers = ("solution.pipeline", "analysis.statics", "analysis.response", "checks.registry", "sizing.trials")
    assert [(a, b) for a, used in imports().items() for b in used if a.startswith("report") and b in solvers] == []
