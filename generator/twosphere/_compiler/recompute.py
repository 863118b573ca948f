"""Recompute sample sets on all cores, resuming where an interrupted run stopped."""

from collections.abc import Iterable
from pathlib import Path

from twosphere._compiler import registry
from twosphere._compiler.fitting import contact
from twosphere._compiler.fitting.store import DATA, SampleSet
from twosphere._files import write_files
from twosphere._work import parallel_map


def all_sets(folder: Path = DATA) -> tuple[SampleSet, ...]:
    own = (x for name in registry.UNITS for x in registry.unit(name).samples(folder))
    return contact.LADDERS, contact.UNSEEN_LADDERS, *own, contact.PRESSURE_LADDERS


def _journal(samples: SampleSet, folder: Path) -> Path:
    return folder / f"{samples.filename}.partial"


def _complete(samples: SampleSet, folder: Path) -> None:
    journal = _journal(samples, folder)
    done = samples.valid_lines(journal)
    write_files({journal: "".join(f"{line}\n" for line in samples.header() + done)})
    remaining = samples.points()[len(done) :]
    with journal.open("a", encoding="ascii", newline="\n") as file:
        for line in parallel_map(samples.line, remaining, samples.name):
            print(line, file=file, flush=True)
    write_files({folder / samples.filename: journal.read_bytes()})


def recompute(sets: Iterable[SampleSet], folder: Path) -> None:
    """Take the sets one by one, since a later one may read an earlier one's file."""
    journals = []
    for samples in sets:
        _complete(samples, folder)
        journals.append(_journal(samples, folder))
    # Kept until now, so that a resumed run does not redo the finished sets.
    for journal in journals:
        journal.unlink()
