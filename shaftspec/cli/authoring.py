"""`init`, `schema`, `materials` and `completion`: help with writing a spec."""

import os
from collections.abc import Sequence
from pathlib import Path

import click

from shaftspec.atomic import read_if_there, write_atomically
from shaftspec.cli import options, terminal
from shaftspec.errors import UsageError
from shaftspec.resources import DATA, EXAMPLES
from shaftspec.spec.schema import schema_text

_SCHEMA_FILE = "shaftspec.schema.json"
_PROPERTIES = ("ultimate_strength", "yield_strength", "max_size")


def _editor_schema() -> str:
    from shaftspec.spec.editor_schema import editor_schema_text

    return editor_schema_text()


@click.command()
@click.argument("path", type=options.PATH, default="shaft.yaml", metavar="[SPEC]")
@click.option("--from", "example", metavar="NAME", help="Start from an example, such as pump, motor or conveyor-drum.")
def init(path: Path, example: str | None) -> None:
    """Write a commented starter spec, and beside it the schema that gives editors completion."""
    path = path / "shaft.yaml" if os.path.isdir(path) else path if path.suffix else path.with_suffix(".yaml")
    if os.path.lexists(path):
        raise UsageError(f"{path}: this file exists, and is left as it is. Give another name.")
    contents = {path: _example(example) if example else (DATA / "starter.yaml").read_bytes()}
    if read_if_there(path.with_name(_SCHEMA_FILE)) is None:
        contents[path.with_name(_SCHEMA_FILE)] = _editor_schema().encode()
    write_atomically(contents)
    terminal.say(f"Wrote {' and '.join(map(str, contents))}. Next: shaftspec build {path}")


def _example(name: str) -> bytes:
    examples = {path.stem: path for path in sorted(EXAMPLES.rglob("*.yaml"))}
    found = examples.get(name.casefold().removesuffix(".yaml").replace("_", "-").replace(" ", "-"))
    if not found:
        raise UsageError(f"There is no example '{name}'. Use one of: {', '.join(examples)}.")
    return f"# yaml-language-server: $schema={_SCHEMA_FILE}\n".encode() + found.read_bytes()


@click.command()
@click.option("--results", is_flag=True, help="The schema of the results, not of a spec.")
@click.option("-o", "--output", type=options.PATH, metavar="FILE", help="Write it to a file.")
def schema(results: bool, output: Path | None) -> None:
    """Print the JSON Schema of a spec."""
    text = schema_text("results") if results else _editor_schema()
    if output:
        write_atomically({output: text.encode()})
    else:
        terminal.write_exactly(text)


@click.command()
@click.argument("name", nargs=-1)
@options.folder_of("materials.yaml")
def materials(name: Sequence[str], folder: Path) -> None:
    """List the materials of the library, or show one."""
    from shaftspec.compiler import material_library as library
    from shaftspec.spec.fields import leaves
    from shaftspec.spec.files import ProjectFiles

    company, _ = library.company_library(ProjectFiles(folder))
    found = library.matching(" ".join(name), company) if name else [*company, *library.built_in()]
    if name and len(found) != 1:
        raise UsageError("{}. {}.".format(*library.no_match(" ".join(name), found, company)))
    if name:
        fields = found[0].read([])
        terminal.say(f"{found[0].name}, from the {found[0].library}")
        rows = [(leaf.title, leaf.text) for path, leaf in leaves(fields) if not path.startswith("aliases")]
        terminal.table(("Property", "Value"), [*rows, ("Also found as", ", ".join(found[0].spellings()) or "–")])
        return
    listed = [(listing, listing.read([])) for listing in found]
    header = ("Name", "Condition", "Ultimate", "Yield", "Valid up to", "Library")
    terminal.table(
        header,
        [(l.name, f.word("condition"), *(f.text(key) or "–" for key in _PROPERTIES), l.library) for l, f in listed],
        right=(2, 3, 4),
    )
    terminal.say(
        "The built-in figures were checked against secondary sources only. 'shaftspec materials NAME' gives the source."
    )


@click.command()
@click.argument("shell", type=click.Choice(["bash", "zsh", "fish"]))
@click.pass_context
def completion(context: click.Context, shell: str) -> None:
    """Print the script that gives a shell completion.

    Put this in the shell's start-up file: eval "$(shaftspec completion bash)"
    """
    from click.shell_completion import shell_complete

    shell_complete(context.find_root().command, {}, "shaftspec", "_SHAFTSPEC_COMPLETE", f"{shell}_source")
