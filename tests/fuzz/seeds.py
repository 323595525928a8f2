#!/usr/bin/env python3
"""usage: seeds.py <target> <folder>

Write the inputs that a fuzz target starts from, and <folder>.dict, the words to mutate them with.
"""

import random
import re
import sys
from collections.abc import Iterator
from pathlib import Path

import samples

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
# As in support/input.h.
SEPARATOR = b"\x1e\x1e"
CHOICE_BYTES = 8

# The choices that a seed must start with, and its texts.
Seed = tuple[bytes, list[bytes]]


def fixtures(kind: str, *names: str) -> list[list[bytes]]:
    cases = sorted((ROOT / "fixtures" / kind).iterdir())
    return [[(case / name).read_bytes() for name in names] for case in cases]


def texts_of(target: str) -> list[list[bytes]]:
    merges = fixtures("merge", "base", "ours", "theirs")
    pairs = fixtures("views", "before", "after") + [texts[:2] for texts in merges]
    patterns = samples.WORD_PATTERNS
    patches = [[path.read_bytes()] for path in sorted(ROOT.glob("fixtures/views/*/*.patch"))]
    renames = [[ours, theirs, b"d/a b.c", b"d/\xc3\xa9", base] for base, ours, theirs in merges]
    return {
        "tokens": [[pair[0], patterns[i % len(patterns)]] for i, pair in enumerate(pairs)],
        "diff": pairs,
        "syntax": [[texts[1]] for texts in merges],
        "merge": merges,
        "render": pairs + patches * 8 + renames[::2],
        "commands": samples.commands(),
    }[target]


def seeds_of(target: str) -> Iterator[Seed]:
    """Each seed comes several times, as its other choices are drawn at random."""
    parts = {"parsers": samples.PARSERS, "install": samples.INSTALL}.get(target)
    if target in ("syntax", "merge"):
        verdicts = fixtures("merge", "verdict")
        for (verdict,), texts in zip(verdicts, texts_of(target)):
            yield b"", [*texts, verdict.split()[0]]
    for _ in range(3 if target != "merge" else 1):
        if parts is None:
            yield from ((b"", texts) for texts in texts_of(target))
        else:
            yield from ((bytes([i]), texts) for i, part in enumerate(parts) for texts in part)


def words_of(target: str) -> set[bytes]:
    """Names of options, settings and values come from the sources, so that none is missed."""
    words = {SEPARATOR, *samples.AWKWARD_PIECES}
    if target == "tokens":
        words.update(samples.PATTERN_PIECES)
    folders = {"commands": ["cli", "repo", "settings"], "parsers": ["settings"]}.get(target, [])
    for source in (path for name in folders for path in (ROOT / "src" / name).rglob("*.c")):
        code = source.read_bytes()
        words.update(re.findall(rb'"([\w.:-]{2,40})"', code))
        words.update(b"\n--" + name for name in re.findall(rb'"([\w-]+)", CLI_', code))
    return words


def main(target: str, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    chance = random.Random(1)
    for number, (start, texts) in enumerate(seeds_of(target)):
        choices = start + chance.randbytes(CHOICE_BYTES - len(start))
        (folder / f"seed-{number}").write_bytes(choices + SEPARATOR.join(texts))
    lines = ("".join(f"\\x{byte:02x}" for byte in word) for word in sorted(words_of(target)))
    folder.with_suffix(".dict").write_text("".join(f'"{line}"\n' for line in lines))


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
