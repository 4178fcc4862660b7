"""The Jinja environment: the built-in templates, under a folder of the user's that may replace any of them."""

import traceback
from functools import lru_cache
from pathlib import Path

from jinja2 import FileSystemLoader, StrictUndefined, TemplateError, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from shaftspec.errors import UsageError
from shaftspec.resources import TEMPLATES


@lru_cache(maxsize=4)
def _environment(overrides: Path | None) -> ImmutableSandboxedEnvironment:
    loader = FileSystemLoader([overrides, TEMPLATES] if overrides else TEMPLATES, encoding="utf-8-sig")
    environment = ImmutableSandboxedEnvironment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )

    def style_sheet(name: str) -> Markup:
        """CSS is included as it is: '{#' and '{{' mean nothing to Jinja there."""
        return Markup(loader.get_source(environment, name)[0].replace("\r\n", "\n").replace("</", "<\\/"))

    environment.globals["style_sheet"] = style_sheet
    return environment


def render(template: str, overrides: Path | None = None, **context: object) -> str:
    try:
        return _environment(overrides).get_template(template).render(context)
    except Exception as error:
        if overrides is None:
            raise
        place = (
            f"{error.filename}:{error.lineno}:1"
            if isinstance(error, TemplateSyntaxError)
            else _failing_line(error, overrides)
        )
        cause = error.message if isinstance(error, TemplateError) else repr(error)
        raise UsageError(
            f"{place}: this template fails: {cause}. Compare it with the built-in one in {TEMPLATES}."
        ) from None


def _failing_line(error: Exception, overrides: Path) -> str:
    frames = [
        frame for frame in traceback.extract_tb(error.__traceback__) if Path(frame.filename).is_relative_to(overrides)
    ]
    return f"{frames[-1].filename}:{frames[-1].lineno}:1" if frames else str(overrides)
