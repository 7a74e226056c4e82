"""awzan build"""

import contextlib
from pathlib import Path

import click

from awzan.files import write_text
from awzan.pipeline.runner import lay_out, run_snakemake
from awzan.project import last_build_record


@click.command(context_settings={"ignore_unknown_options": True})
@click.option(
    "--out",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    help="The project folder.",
)
@click.option("--cores", type=click.IntRange(min=1), default=4, show_default=True)
@click.argument("snakemake_arguments", nargs=-1, type=click.UNPROCESSED)
def command(out: Path, cores: int, snakemake_arguments: tuple[str, ...]) -> None:
    """Run the whole workflow in a folder of your own.

    The folder gets lexicon/, rules/ and corpus/ to edit, and exports/. The other commands then use it
    from anywhere. Further arguments, such as the target `evaluation`, go to Snakemake.
    """
    lay_out(out)
    run_snakemake(out, [*snakemake_arguments, "--cores", str(cores)])
    # Without the record, commands still work inside the folder or with AWZAN_HOME.
    with contextlib.suppress(OSError):
        write_text(last_build_record(), f"{out.resolve()}\n")
    click.echo(f"The exports are in {out / 'exports'}", err=True)
