"""Puts errors into the formulas, one at a time, and lists those that no engineering test notices.

    python -m tests.mutation [--all | --size 300 --seed 0] [--only NAME]

It forks, so it does not run on Windows.
"""

import argparse
import contextlib
import hashlib
import io
import sys
import time
from pathlib import Path

import hypothesis
import pytest

from tests.mutation.mutants import all_mutants
from tests.mutation.trial import Trial

TESTS = Path(__file__).resolve().parent.parent
SUITES = ("by_hand", "codes", "soil", "published", "walls")  # the quickest first


def options():
    parser = argparse.ArgumentParser(
        "python -m tests.mutation", description=__doc__.splitlines()[0]
    )
    parser.add_argument("--size", type=int, default=300, help="of the sample")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--all", action="store_true", help="every mutant, not a sample")
    parser.add_argument("--only", nargs="+", metavar="NAME", help="formulas, or parts of a path")
    parser.add_argument("--suites", nargs="+", default=SUITES, choices=SUITES)
    parser.add_argument("--list", action="store_true", help="name the mutants and run nothing")
    return parser.parse_args()


def chosen(mutants, asked):
    if asked.only:
        return [m for m in mutants if any(is_named(m, name) for name in asked.only)]
    if asked.all:
        return mutants
    # By a hash of the name, so that a seed keeps its sample when other formulas come and go.
    ranked = sorted(mutants, key=lambda m: hashlib.sha256(f"{asked.seed} {m.id}".encode()).digest())
    return sorted(ranked[: asked.size], key=mutants.index)


def is_named(mutant, name):
    subject = mutant.id.partition(": ")[0]
    return name in subject if "." in subject else name == subject


def main():
    asked, start, population = options(), time.perf_counter(), all_mutants()
    mutants = chosen(population, asked)
    if not mutants:
        sys.exit("no mutant was chosen")
    if asked.list:
        print(*(mutant.id for mutant in mutants), sep="\n")
        return

    # A failure is enough: shrinking it would take most of the time.
    phases = (hypothesis.Phase.explicit, hypothesis.Phase.generate)
    hypothesis.settings.register_profile("mutation", phases=phases, report_multiple_bugs=False)
    hypothesis.settings.load_profile("mutation")
    suites = [TESTS / name for name in asked.suites]
    trial = Trial(mutants, suites, lambda line: print(line, file=sys.stderr, flush=True))
    arguments = ["-q", "--capture=no", "--assert=plain", "-p", "no:cacheprovider"]
    with contextlib.redirect_stdout(io.StringIO()) as said:
        status = pytest.main([*arguments, *map(str, suites)], plugins=[trial])
    if status:
        sys.exit(said.getvalue())

    for mutant in trial.survivors:
        print("unnoticed" if mutant in trial.reached else "unreached", mutant.id)
    killed = len(mutants) - len(trial.survivors)
    print(
        f"{killed} of {len(mutants)} killed ({killed / len(mutants):.1%}), "
        f"of {len(population)} mutants in all; {time.perf_counter() - start:.0f} s"
    )


if __name__ == "__main__":
    main()
