"""Arguments and options that several commands share."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import click

Command = TypeVar("Command", bound=Callable[..., None])

# Not checked here: the commands give errors of their own, with a remedy.
PATH = click.Path(path_type=Path, readable=False)

specs = click.argument("specs", nargs=-1, required=True, type=PATH, metavar="SPEC_OR_FOLDER...")
one_spec = click.argument("spec", type=PATH)
output_folder = click.option(
    "-o", "--output", type=PATH, default="reports", show_default=True, metavar="DIR", help="The folder to write to."
)
templates = click.option(
    "--templates", type=PATH, metavar="DIR", help="Templates and CSS that replace the built-in ones of the same name."
)


def folder_of(file: str) -> Callable[[Command], Command]:
    where = f"The specs' folder, where a {file} is looked for."
    return click.option("--folder", type=PATH, default=".", metavar="DIR", help=where)
