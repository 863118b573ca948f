"""The command samples."""

from twosphere._cli.arguments import (
    Arguments,
    Commands,
    add_command,
    add_folder,
)
from twosphere._cli.streams import announce


def _samples(arguments: Arguments) -> None:
    """Recompute the solver's samples that the fits are made from.

    It takes minutes on all cores. Run it again to resume after an interruption.
    """
    from twosphere._compiler.recompute import all_sets, recompute

    sets = all_sets(arguments.out)
    recompute(sets, arguments.out)
    announce(*(arguments.out / samples.filename for samples in sets))


def register(commands: Commands) -> None:
    parser = add_command(commands, "samples", _samples, "samples --out data")
    add_folder(parser)
