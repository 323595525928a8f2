"""Whether an output is right. Each check raises Failure if it is not."""
import re
from collections import Counter
from pathlib import Path

from measure import Command, Failure, run

WORD_REGEX = "[[:alnum:]_]+|[^[:space:]]"
WORD = re.compile(rb"\w+|\S")
HUNK_HEADER = re.compile(rb"^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@.*\n", re.MULTILINE)
REMOVED = re.compile(rb"\[-(.*?)-\]")
ADDED = re.compile(rb"\{\+(.*?)\+\}")
CONFLICT = re.compile(rb"^<{7} .*?^>{7} .*?\n", re.MULTILINE | re.DOTALL)


def expect(condition: bool, folder: Path, fault: str) -> None:
    if not condition:
        raise Failure(f"{folder.name}: {fault}")


def patch_applies(patch: bytes, folder: Path) -> None:
    patched = run(
        Command(["patch", "--quiet", "--force", "--fuzz=0", "--output=-", "base"], folder),
        given=patch,
    )
    expect(patched.output == (folder / "ours").read_bytes(), folder, "the patch gives another text")


def changed_lines(patch: bytes) -> int:
    """In a patch of one file, whose header has one line of each kind."""
    return len(re.findall(rb"^[-+]", patch, re.MULTILINE)) - 2


def patch_is_shortest(patch: bytes, folder: Path) -> None:
    minimal = run(Command(["diff", "--minimal", "-u", "base", "ours"], folder, worst_status=1))
    expect(
        changed_lines(patch) <= changed_lines(minimal.output), folder, "diff --minimal is shorter"
    )


def word_diff_is_right(output: bytes, folder: Path) -> None:
    """Each hunk must show the words of both texts, and the lines outside the hunks must agree."""
    sides = [(folder / name).read_bytes().splitlines(keepends=True) for name in ("base", "ours")]
    outside: list[list[bytes]] = [[], []]
    done = [0, 0]
    parts = HUNK_HEADER.split(output)[1:]
    for at in range(0, len(parts), 5):
        for side, (own, other) in enumerate([(REMOVED, ADDED), (ADDED, REMOVED)]):
            start = max(int(parts[at + 2 * side]) - 1, 0)
            end = start + int(parts[at + 2 * side + 1] or 1)
            shown = own.sub(rb" \1 ", other.sub(b" ", parts[at + 4]))
            expect(
                WORD.findall(shown) == WORD.findall(b"".join(sides[side][start:end])),
                folder,
                "a hunk has the wrong words",
            )
            outside[side] += sides[side][done[side] : start]
            done[side] = end
    expect(
        outside[0] + sides[0][done[0] :] == outside[1] + sides[1][done[1] :],
        folder,
        "a change is missing",
    )


def merge_is_right(output: bytes, folder: Path) -> int:
    """Returns the number of conflicts. With any, no word may be lost and no line invented."""
    merged, ours, theirs = ((folder / name).read_bytes() for name in ("merged", "ours", "theirs"))
    settled, conflicts = CONFLICT.subn(b"", output)
    expect(conflicts > 0 or output == merged, folder, "the merge is wrong")
    expect(not Counter(merged.split()) - Counter(output.split()), folder, "the merge lost words")
    # A conflict may end inside an edit, and so leave one side's line beside it.
    known = set((merged + ours + theirs).splitlines())
    expect(known.issuperset(settled.splitlines()), folder, "the merge has a wrong line")
    return conflicts


def is_common_subsequence(common: bytes, folder: Path) -> None:
    for name in ("base", "ours"):
        rest = iter((folder / name).read_bytes())
        expect(all(byte in rest for byte in common), folder, f"the result is not in {name}")


def reference_length(folder: Path) -> int:
    """The LCS length by byte, from bit-parallel rows in Python's own integers."""
    base = (folder / "base").read_bytes()
    masks = {
        byte: int("".join("01"[other == byte] for other in reversed(base)), 2) for byte in set(base)
    }
    row = ones = (1 << len(base)) - 1
    for byte in (folder / "ours").read_bytes():
        matched = row & masks.get(byte, 0)
        row = ((row + matched) | (row - matched)) & ones
    return len(base) - bin(row).count("1")
