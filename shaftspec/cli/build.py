"""`build` and `watch`."""

import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import click

from shaftspec.cli import options, terminal
from shaftspec.errors import UsageError
from shaftspec.output import discovery
from shaftspec.output.formats import checked_formats


@click.command()
@options.specs
@options.output_folder
@click.option("--format", "formats", default="pdf,html,json", metavar="LIST", help="Any of pdf, html and json.")
@options.templates
@click.option("--check", is_flag=True, help="Write nothing; exit 1 if a report on disk is out of date.")
@click.option("--shard", metavar="I/N", help="Build only the Ith of N equal shares.")
@click.option(
    "-j", "--jobs", type=click.IntRange(min=1), metavar="N", help="Processes to use; by default, one for each core."
)
@click.option("--force", is_flag=True, help="Build unchanged specs too. A signed PDF is still kept.")
def build(
    specs: Sequence[Path],
    output: Path,
    formats: str,
    templates: Path | None,
    check: bool,
    shard: str | None,
    jobs: int | None,
    force: bool,
) -> None:
    """Write the PDF, HTML and JSON report of each spec, and for a folder an index page."""
    from shaftspec.output import batch, cache

    _check_templates(templates)
    wanted, paths = checked_formats(formats), discovery.find_specs(specs)
    with_index = any(map(os.path.isdir, specs))
    discovery.refuse_clashes(paths, with_index)
    mine = discovery.shard(paths, shard) if shard is not None else paths
    plan = batch.Plan(output, wanted, templates, check, cache.tool_fingerprint(wanted, templates))
    status, summaries, outdated, told = 0, [], [], set[str]()
    for built in terminal.with_progress(
        batch.build_all(mine, plan, jobs, force), len(mine), "Checking" if check else "Building"
    ):
        summary = built.summary
        summaries.append(summary)
        outdated += built.changed
        stale = check and summary.stale
        status = max(status, terminal.exit_status(built.error) if built.error else summary.verdict == "fail" or stale)
        if built.error and str(built.error) not in told:
            told.add(str(built.error))
            terminal.report_error(built.error)
        count = f"[{len(summaries)}/{len(mine)}] " if len(mine) > 1 else ""
        if summary.verdict == "error":
            terminal.say(f"{built.spec}: no report", f"{count}ERROR")
            continue
        files = (
            "unchanged"
            if built.skipped or not built.changed
            else "out of date"
            if check
            else ", ".join(map(str, built.changed))
        )
        terminal.say(f"{count}{built.spec}: {summary.size} -> {files}", summary.verdict.upper())
        for note in (*summary.warnings, *filter(None, [summary.signed])):
            terminal.say(note, "  note:" if note == summary.signed else "  warning:")
    if with_index and len(mine) == len(paths) and "html" in wanted and (index := batch.write_index(summaries, plan)):
        outdated.append(index)
    if check and outdated:
        terminal.report_error(
            UsageError(
                "\n".join(
                    [
                        *(f"{path}: is missing or out of date." for path in outdated),
                        "Run the same command without --check, and commit the reports.",
                    ]
                )
            )
        )
    sys.exit(max(int(status), bool(check and outdated)))


def _check_templates(templates: Path | None) -> None:
    if templates and not os.path.isdir(templates):
        raise UsageError(f"{templates}: there is no such folder. Give --templates a folder of templates or CSS.")


@click.command()
@options.one_spec
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8765, show_default=True, metavar="N", help="0 takes any free port."
)
@options.templates
def watch(spec: Path, port: int, templates: Path | None) -> None:
    """Serve a preview on localhost that reloads on save, and shows errors in place."""
    from shaftspec.output.preview import HOST, Preview, serve

    _check_templates(templates)
    if not os.path.isfile(spec):
        raise UsageError(f"{spec}: there is no such file. Start a spec with 'shaftspec init'.")
    with serve(Preview(spec, templates), port) as server, suppress(KeyboardInterrupt):
        print(f"Preview at http://{HOST}:{server.server_port}/ (Ctrl-C stops it)", flush=True)
        server.serve_forever()
