"""Seeded inputs. A diff runs from `base` to `ours`; a merge adds `theirs` and gives `merged`."""
import random
import string
from collections.abc import Callable
from pathlib import Path

Files = dict[str, str]
Edit = tuple[int, int, list[str]]  # Items from start to end give way to new ones.

BOILERPLATE = [
    "\n",
    "\n",
    "\n",
    "{\n",
    "}\n",
    "\t}\n",
    "\t}\n",
    "\telse\n",
    "\t\tcontinue;\n",
    "\treturn status;\n",
]


def apply(items: list[str], edits: list[Edit]) -> list[str]:
    result: list[str] = []
    done = 0
    for start, end, new in sorted(edits):
        result += items[done:start]
        result += new
        done = end
    return result + items[done:]


def pair(base: list[str], ours: list[str]) -> Files:
    return {"base": "".join(base), "ours": "".join(ours)}


class Maker:
    """Each method without an underscore makes one kind of input."""

    def __init__(self, seed: str, scale: float) -> None:
        self._random = random.Random(seed)
        self._scale = scale
        self._words = [
            "".join(self._random.choices(string.ascii_lowercase, k=2 + i % 8)) for i in range(5000)
        ]
        self._random.shuffle(self._words)

    def _count(self, full: int) -> int:
        return max(round(full * self._scale), 1)

    def _edits(self, size: int, count: int, new_item: Callable[[], str]) -> list[Edit]:
        """Edits of up to three items, in random order. No two touch."""
        slots = range(0, size - 3, 6)
        return [
            (
                start,
                start + self._random.randrange(4),
                [new_item() for _ in range(self._random.randrange(4))],
            )
            for start in self._random.sample(slots, min(count, len(slots)))
        ]

    def _edited(self, items: list[str], count: int, new_item: Callable[[], str]) -> list[str]:
        return apply(items, self._edits(len(items), count, new_item))

    def _three_ways(self, base: list[str], count: int, new_item: Callable[[], str]) -> Files:
        edits = self._edits(len(base), 2 * count, new_item)
        shares = {"base": edits[:0], "ours": edits[::2], "theirs": edits[1::2], "merged": edits}
        return {name: "".join(apply(base, share)).rstrip() + "\n" for name, share in shares.items()}

    def _statement(self) -> str:
        if self._random.random() < 0.35:
            return self._random.choice(BOILERPLATE)
        return "\t{}->{} = {}({}, {});\n".format(*self._random.choices(self._words, k=5))

    def _code(self, lines: int) -> list[str]:
        return [self._statement() for _ in range(self._count(lines))]

    def _drawn(self, values: list[str], count: int) -> Files:
        base, ours = (self._random.choices(values, k=self._count(count)) for _ in range(2))
        return pair(base, ours)

    def _script_token(self) -> str:
        return self._words[self._random.randrange(300)] + self._random.choice(".,;=(){}")

    def _script(self, tokens: int, edits: int) -> Files:
        base = [self._script_token() for _ in range(self._count(tokens))]
        return pair(
            base + ["\n"], self._edited(base, self._count(edits), self._script_token) + ["\n"]
        )

    def _package(self, name: str = "") -> str:
        name = name or '  "{}-{}": {{'.format(*self._random.choices(self._words, k=2))
        version = ".".join(str(self._random.randrange(bound)) for bound in (4, 10, 4))
        rest = '    "optional": false,\n    "license": "ISC"\n  },\n'
        return f'{name}\n    "version": "{version}",\n{rest}'

    def sparse(self) -> Files:
        return self._three_ways(self._code(1_000_000), self._count(1000), self._statement)

    def lockfile(self) -> Files:
        base = [self._package() for _ in range(self._count(60_000))]
        bumped = [
            self._package(entry.partition("\n")[0]) if self._random.random() < 0.1 else entry
            for entry in base
        ]
        return pair(base, self._edited(bumped, len(base) // 100, self._package))

    def shuffled(self) -> Files:
        base = self._code(100_000)
        starts = range(0, len(base), 40)
        places = {
            start: self._random.randrange(len(base)) if self._random.random() < 0.22 else start
            for start in starts
        }
        moved = [
            line
            for start in sorted(starts, key=places.__getitem__)
            for line in base[start : start + 40]
        ]
        return pair(base, self._edited(moved, len(base) // 20, self._statement))

    def dense(self) -> Files:
        return self._drawn([word + "\n" for word in self._words[:16]], 50_000)

    def prose(self) -> Files:
        zipf = [1 / (rank + 1) for rank in range(len(self._words))]
        words = self._random.choices(self._words, zipf, k=self._count(400_000))
        spaces = self._random.choices([" ", "\n\n"], [99, 1], k=len(words))
        return self._three_ways(
            [word + space for word, space in zip(words, spaces)],
            len(words) // 50,
            lambda: self._random.choice(self._words) + " ",
        )

    def minified(self) -> Files:
        return self._script(300_000, 200)

    def dna(self) -> Files:
        return self._drawn(list("ACGT"), 100_000)

    def unrelated(self) -> Files:
        return self._drawn([word + "\n" for word in self._words[:16]], 1_000_000)

    def repeated(self) -> Files:
        base, ours = (
            self._edited(["again\n"] * self._count(size), self._count(5000), lambda: "once\n")
            for size in (1_000_000, 900_000)
        )
        return pair(base, ours)

    def reversed(self) -> Files:
        base = self._code(1_000_000)
        return pair(base, base[::-1])

    def long_line(self) -> Files:
        return self._script(7_700_000, 5000)

    def similar(self) -> Files:
        base = self._random.choices("ACGT", k=self._count(100_000))
        return pair(base, self._edited(base, self._count(200), lambda: self._random.choice("ACGT")))

    def permuted(self) -> Files:
        base = [f"{number}\n" for number in range(self._count(100_000))]
        return pair(base, self._random.sample(base, len(base)))

    def small_files(self) -> Files:
        files: Files = {}
        for number in range(self._count(200)):
            base = [self._statement() for _ in range(100)]
            files[f"base-{number}"] = "".join(base)
            files[f"ours-{number}"] = "".join(self._edited(base, 3, self._statement)) + "end\n"
        return files


class Inputs:
    """Writes each input into `root` when it is first asked for."""

    def __init__(self, root: Path, seed: int, scale: float) -> None:
        self.root = root
        self.seed = seed
        self.scale = scale

    def folder(self, kind: str, times: float = 1) -> Path:
        folder = self.root / f"{kind}-{times}"
        if not folder.exists():
            folder.mkdir()
            maker = Maker(f"{kind} {self.seed}", self.scale * times)
            for name, text in getattr(maker, kind)().items():
                (folder / name).write_text(text)
        return folder
