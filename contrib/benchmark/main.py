"""Time git-lcs against its peers, check its outputs, and print the results as Markdown."""
import argparse
import os
import platform
import re
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import everyday
import structure
import tables
from inputs import Inputs
from measure import Command, Failure, run
from rows import Bench, Row

TABLES = {
    "everyday": ("Everyday work", everyday.table),
    "peers": ("Against its peers", tables.peers),
    "scaling": ("Scaling", tables.scaling),
    "structure": ("Merging by structure", structure.table),
    "hard": ("Hard inputs", tables.hard),
    "methods": ("The exact methods", tables.methods),
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="contrib/bench", description=__doc__)
    parser.add_argument(
        "--only", action="append", choices=TABLES, help="print this table; may be repeated"
    )
    parser.add_argument("--clone", type=Path, help="a clone of libgit2, for the everyday table")
    parser.add_argument("--long-history", type=Path, help="a clone with very many commits")
    parser.add_argument("--seed", type=int, default=1, help="for the inputs (default: 1)")
    parser.add_argument(
        "--scale", type=float, default=1, help="multiply the inputs' sizes (default: 1)"
    )
    parser.add_argument(
        "--runs", type=int, default=5, help="timed runs of each command (default: 5)"
    )
    return parser.parse_args()


def describe_machine() -> str:
    cpu_info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpu_info.read_text() if cpu_info.exists() else "")
    git = run(Command(["git", "--version"], Path.cwd())).output.decode().split()[2]
    return f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, Git {git}"


def print_table(title: str, rows: Iterator[Row]) -> None:
    heading = next(rows)
    print(f"\n### {title}\n\n| {' | '.join(heading)} |\n|{'---|' * len(heading)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)


def main() -> None:
    given = parse_arguments()
    print(
        f"{describe_machine()}; seed {given.seed}, scale {given.scale:g}, median of {given.runs}."
    )
    with tempfile.TemporaryDirectory(prefix="git-lcs-bench-") as root:
        inputs = Inputs(Path(root), given.seed, given.scale)
        bench = Bench(inputs, given.runs, given.clone, given.long_history)
        for name in dict.fromkeys(given.only or TABLES):
            title, make_rows = TABLES[name]
            print_table(title, make_rows(bench))


if __name__ == "__main__":
    try:
        main()
    except Failure as failure:
        sys.exit(f"contrib/bench: {failure}")
