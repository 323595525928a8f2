"""The tables of made-up texts. Each yields its heading row and then its other rows."""
import importlib.util
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

import checks
from measure import Command, Failure, Result, measure, run
from rows import VERSUS_HEADING, Bench, Row, cost, duration, growth, not_run, versus

BY_WORD = (f"--word-diff-regex={checks.WORD_REGEX}",)
EXACT_METHODS = [
    "auto",
    "myers",
    "hunt-szymanski",
    "bit-parallel",
    "four-russians",
    "hirschberg",
    "table",
]
RAPIDFUZZ = (
    "from rapidfuzz.distance import LCSseq;"
    "print(len(LCSseq.editops(open('base').read(), open('ours').read())))"
)


def met_budget(result: Result) -> bool:
    return "step budget was met" in result.errors


def diff_command(program: str, folder: Path, options: tuple[str, ...]) -> Command:
    return Command(
        [program, "diff", "--no-index", *options, "base", "ours"], folder, worst_status=1
    )


def check_diff(result: Result, folder: Path, options: tuple[str, ...]) -> None:
    (checks.word_diff_is_right if options else checks.patch_applies)(result.output, folder)


def diff_with_git(bench: Bench, kind: str, options: tuple[str, ...] = ()) -> list[Result]:
    folder = bench.inputs.folder(kind)
    results = measure(
        [diff_command(program, folder, options) for program in ("git-lcs", "git")], bench.runs
    )
    check_diff(results[0], folder, options)
    return results


def diffs(bench: Bench) -> Iterator[Row]:
    for kind in ("sparse", "lockfile", "shuffled", "dense"):
        ours, git = diff_with_git(bench, kind)
        checks.expect(not met_budget(ours), bench.inputs.folder(kind), "the budget was met")
        checks.patch_is_shortest(ours.output, bench.inputs.folder(kind))
        yield versus(f"Diff `{kind}`", "`git diff`", ours, git)
    for kind in ("prose", "minified"):
        yield versus(f"Word diff `{kind}`", "`git diff`", *diff_with_git(bench, kind, BY_WORD))


def merges(bench: Bench) -> Iterator[Row]:
    peers = {
        "sparse": (
            "code.c",
            "`git merge-file`",
            ["git", "merge-file", "-p", "ours", "base", "theirs"],
        ),
        "prose": ("prose.txt", "`wiggle -m`", ["wiggle", "-m", "ours", "base", "theirs"]),
    }
    for kind, (path, peer_name, peer_words) in peers.items():
        folder = bench.inputs.folder(kind)
        our_words = ["git-lcs", "merge-file", "-p", f"--path={path}", "ours", "base", "theirs"]
        ours, peer = measure(
            [Command(words, folder, worst_status=127) for words in (our_words, peer_words)],
            bench.runs,
        )
        conflicts = checks.merge_is_right(ours.output, folder)
        yield versus(f"Merge `{kind}` (conflicts left: {conflicts})", peer_name, ours, peer)


def driver(bench: Bench) -> Iterator[Row]:
    source = bench.inputs.folder("small_files")
    repository = bench.inputs.root / "repository"
    repository.mkdir()
    run(Command(["git", "init"], repository))
    for side in ("base", "ours"):
        run(Command(["git", "add", "."], repository))
        for file in source.glob(f"{side}-*"):
            shutil.copy(file, repository / (file.name.replace(side, "file") + ".c"))
    (repository / ".git/info").mkdir(exist_ok=True)
    (repository / ".git/info/attributes").write_text("* diff=lcs\n")

    ours, idle = measure(
        [
            Command(
                ["git", "diff"], repository, {"diff.lcs.command": f"'{shutil.which(name)}' diff --"}
            )
            for name in ("git-lcs-driver", "true")
        ],
        bench.runs,
    )
    run(Command(["git", "apply", "--cached"], repository), given=ours.output)
    run(Command(["git", "diff", "--quiet"], repository))
    yield versus(
        f"`git diff` of {len(list(repository.glob('*.c')))} files, by the driver",
        "a driver that does nothing",
        ours,
        idle,
    )


def is_refused(command: Command, cause: str) -> bool:
    try:
        run(command)
    except Failure as failure:
        if cause not in str(failure):
            raise
        return True
    return False


def common_command(folder: Path, *options: str, **settings: str) -> Command:
    return Command(
        ["git-lcs", "common", *options, "base", "ours"],
        folder,
        {f"lcs.{key}": value for key, value in settings.items()},
    )


def vectors(bench: Bench, folder: Path, length: int) -> Iterator[Row]:
    for vector, name in (("avx512", "AVX-512"), ("avx2", "AVX2")):
        work = f"Length of `dna`, {name}, one thread"
        commands = [
            common_command(folder, "--by=char", "--length", vector=form, threads="1")
            for form in (vector, "portable")
        ]
        if is_refused(commands[0], "lacks"):
            yield not_run(work, "this processor lacks it")
            continue
        ours, portable = measure(commands, bench.runs)
        checks.expect(int(ours.output) == int(portable.output) == length, folder, "wrong length")
        yield versus(work, "the portable row", ours, portable)


def sequences(bench: Bench) -> Iterator[Row]:
    folder = bench.inputs.folder("dna")
    length = checks.reference_length(folder)
    yield from vectors(bench, folder, length)

    work = "Alignment of `dna`"
    whole, alone = measure(
        [common_command(folder, "--by=char"), common_command(folder, "--by=char", "--length")],
        bench.runs,
    )
    checks.expect(len(whole.output.strip()) == length, folder, "wrong length")
    checks.is_common_subsequence(whole.output.strip(), folder)
    yield versus(work, "its length alone", whole, alone)
    if importlib.util.find_spec("rapidfuzz"):
        yield versus(
            work,
            "RapidFuzz",
            whole,
            *measure([Command([sys.executable, "-c", RAPIDFUZZ], folder)], bench.runs),
        )
    else:
        yield [work, cost(whole), "RapidFuzz", "not run: Debian 12 has no package", "", ""]


def peers(bench: Bench) -> Iterator[Row]:
    yield VERSUS_HEADING
    for rows in (diffs, merges, driver, sequences):
        yield from rows(bench)


def scaling(bench: Bench) -> Iterator[Row]:
    yield ["Work", "Usual size", "Ten times the size", "Time", "Memory"]
    for work, kind, options in (
        ("Diff", "sparse", ()),
        ("Word diff", "prose", BY_WORD),
        ("Word diff", "minified", BY_WORD),
    ):
        folders = [bench.inputs.folder(kind, times) for times in (1, 10)]
        usual, large = measure(
            [diff_command("git-lcs", folder, options) for folder in folders], bench.runs
        )
        check_diff(large, folders[1], options)
        checks.expect(not met_budget(large), folders[1], "the budget was met")
        yield growth(f"{work} `{kind}`", usual, large)


def hard(bench: Bench) -> Iterator[Row]:
    yield [*VERSUS_HEADING, "Budget met", "Lines changed, to Git's"]
    for kind in ("unrelated", "repeated", "reversed", "long_line"):
        ours, git = diff_with_git(bench, kind)
        lines = checks.changed_lines(ours.output) / checks.changed_lines(git.output)
        yield versus(f"Diff `{kind}`", "`git diff`", ours, git) + [
            "yes" if met_budget(ours) else "no",
            f"{lines:.3f}",
        ]
    ours, git = diff_with_git(bench, "long_line", BY_WORD)
    yield versus("Word diff `long_line`", "`git diff`", ours, git) + [
        "yes" if met_budget(ours) else "no",
        "",
    ]


def count_tokens(text: bytes, unit: str) -> int:
    return text.count(b"\n") if unit == "line" else len(text.strip())


def methods(bench: Bench) -> Iterator[Row]:
    yield ["Input", *(f"`{method}`" for method in EXACT_METHODS)]
    for kind, unit, times in (
        ("dna", "char", 0.08),
        ("dna", "char", 0.2),
        ("similar", "char", 0.2),
        ("permuted", "line", 0.2),
        ("shuffled", "line", 0.2),
    ):
        folder = bench.inputs.folder(kind, times)
        commands = {
            method: common_command(
                folder, f"--by={unit}", f"--diff-algorithm={method}", threads="1"
            )
            for method in EXACT_METHODS
        }
        if is_refused(commands["table"], "too "):
            del commands["table"]
        results = dict(zip(commands, measure(list(commands.values()), bench.runs)))
        lengths = {count_tokens(result.output, unit) for result in results.values()}
        checks.expect(len(lengths) == 1, folder, "the methods disagree")
        size = count_tokens((folder / "base").read_bytes(), unit)
        yield [
            f"`{kind}`, {size:,} {unit}s",
            *(
                duration(results[method]) if method in results else "too large"
                for method in EXACT_METHODS
            ),
        ]
