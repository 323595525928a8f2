"""How the merge by structure grows with its input."""
import json
import random
from collections.abc import Callable, Iterator
from pathlib import Path

import checks
from measure import Command, measure
from rows import Bench, Row, growth

KEYS = 100_000
DEPTH = 190

# A shape makes a JSON text from a size, a seed, and the sides whose changes it holds: "", "a", "ab".
Shape = Callable[[int, int, str], str]


def keys_with_additions(size: int, sides: str, chosen: set[int]) -> dict[str, str]:
    return {
        f"key{number:07}{side}": f"value {number}"
        for number in range(size)
        for side in ("", *(sides if number in chosen else ""))
    }


def with_new_keys(size: int, seed: int, sides: str, places: int) -> dict[str, str]:
    return keys_with_additions(size, sides, set(random.Random(seed).sample(range(size), places)))


def few_additions(size: int, seed: int, sides: str) -> str:
    return json.dumps(with_new_keys(size, seed, sides, 2), indent=1)


def many_additions(size: int, seed: int, sides: str) -> str:
    return json.dumps(with_new_keys(size, seed, sides, size // 10), indent=1)


def even_additions(size: int, seed: int, sides: str) -> str:
    return json.dumps(keys_with_additions(size, sides, set(range(seed % 10, size, 10))), indent=1)


def one_line(size: int, seed: int, sides: str) -> str:
    return json.dumps(with_new_keys(size * 7 // 10, seed, sides, size // 100))


def nested(size: int, seed: int, sides: str) -> str:
    text = json.dumps(with_new_keys(3, seed, sides, 1))
    for level in range(DEPTH):
        keys = "".join(f'"key{level}.{number}": {number},\n' for number in range(size // DEPTH))
        text = f'{{\n{keys}"inner": {text}}}'
    return text


SHAPES: dict[str, Shape] = {
    "100,000 keys, two places": few_additions,
    "100,000 keys, 10,000 places": many_additions,
    "100,000 keys, every tenth": even_additions,
    "One line of 2 MB, 1,000 places": one_line,
    f"100,000 keys nested {DEPTH} deep": nested,
}


def write(bench: Bench, shape: Shape, size: int) -> Path:
    folder = bench.inputs.root / f"{shape.__name__}-{size}"
    folder.mkdir()
    for name, sides in (("base", ""), ("ours", "a"), ("theirs", "b"), ("merged", "ab")):
        (folder / name).write_text(shape(size, bench.inputs.seed, sides) + "\n")
    return folder


def table(bench: Bench) -> Iterator[Row]:
    yield ["Both sides add keys to", "A tenth of that", "That size", "Time", "Memory"]
    words = ["git-lcs", "merge-file", "-pq", "--path=a.json", "ours", "base", "theirs"]
    for work, shape in SHAPES.items():
        folders = [write(bench, shape, int(KEYS * bench.inputs.scale) // part) for part in (10, 1)]
        results = measure([Command(words, folder) for folder in folders], bench.runs)
        for folder, result in zip(folders, results):
            is_right = json.loads(result.output) == json.loads((folder / "merged").read_text())
            checks.expect(is_right, folder, "the merge is wrong")
        yield growth(work, *results)
