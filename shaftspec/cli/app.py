"""The list of commands."""

from typing import Annotated

import typer

from shaftspec.cli import authoring, build, check, review, study
from shaftspec.version import __version__

app = typer.Typer(
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"shaftspec {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """From a YAML description of a shaft to a calculation report that a checker can sign.

    Exit status: 0 all is well; 1 a check fails; 2 the spec or the call is wrong; 3 the machine is.
    """


for _command in (
    authoring.init,
    check.validate,
    check.check,
    build.build,
    check.explain,
    build.watch,
    study.sweep,
    authoring.materials,
    authoring.schema,
    review.diff,
    review.sign,
    review.verify,
):
    app.command()(_command)
