"""What the tables share."""
from dataclasses import dataclass
from pathlib import Path

from inputs import Inputs
from measure import Result

Row = list[str]
VERSUS_HEADING = ["Work", "git-lcs", "Peer", "Peer's cost", "Speed", "Memory"]


@dataclass
class Bench:
    inputs: Inputs
    runs: int
    clone: Path | None
    long_history: Path | None


def duration(result: Result) -> str:
    return f"{result.seconds * 1000:.0f} ms" if result.seconds < 1 else f"{result.seconds:.1f} s"


def cost(result: Result) -> str:
    return f"{duration(result)}, {result.megabytes:.0f} MB"


def versus(work: str, peer_name: str, ours: Result, peer: Result) -> Row:
    speed = peer.seconds / ours.seconds
    return [
        work,
        cost(ours),
        peer_name,
        cost(peer),
        f"{speed:.{2 if speed < 2 else 1}f}×",
        f"{ours.megabytes / peer.megabytes:.2f}",
    ]


def not_run(work: str, reason: str) -> Row:
    return [work, f"not run: {reason}", "", "", "", ""]


def growth(work: str, small: Result, large: Result) -> Row:
    return [
        work,
        cost(small),
        cost(large),
        f"{large.seconds / small.seconds:.1f}×",
        f"{large.megabytes / small.megabytes:.1f}×",
    ]
