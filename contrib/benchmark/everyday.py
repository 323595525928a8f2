"""The table of what people run every day, in real repositories."""
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import checks
from measure import Command, Result, measure, run
from rows import VERSUS_HEADING, Bench, Row, not_run, versus

# These name commits of libgit2.
IN_CLONE = [
    "show 9a25a9803",
    "log -p --no-merges -10",
    "diff v1.0.0 v1.7.2",
    "diff --stat v1.0.0 v1.7.2",
    "log -p --no-merges -2000",
]
HEADING = re.compile(rb"^(?:commit \w+|diff --git .*|index .*| \S.* \|)", re.MULTILINE)
COLOR = re.compile(rb"\x1b\[[0-9;]*m")
PAGED = ["env", "GIT_PAGER_IN_USE=true", "TERM=xterm"]
MANY_FILES = 150_000
SCREEN_LINES = 50
PATCH_BYTES = 25_000_000
REPLAYED = 1000


def beside_git(bench: Bench, folder: Path, arguments: str) -> list[Result]:
    """A short command is timed more often. Only the alignment may differ from Git's."""
    commands = [Command([program, *arguments.split()], folder) for program in ("git-lcs", "git")]
    is_short = run(commands[1]).seconds < 0.1
    ours, git = measure(commands, bench.runs * (10 if is_short else 1))
    checks.expect(
        HEADING.findall(ours.output) == HEADING.findall(git.output) != [],
        folder,
        f"the commits or files of `{arguments}` differ from Git's",
    )
    if "--stat" not in arguments:
        run(Command(["git", "apply", "--numstat"], folder), given=ours.output)
    return [ours, git]


def one_file_changed(bench: Bench, folder: Path) -> Row:
    files = run(Command(["git", "ls-files", "-z"], folder)).output.decode().split("\0")[:-1]
    # Files as new as the index are read again by every command.
    run(Command(["sh", "-c", "sleep 1; touch .git/index; git update-index --refresh"], folder))
    with (folder / next(name for name in files if name.endswith(".c"))).open("a") as file:
        file.write("int changed;\n")
    work = f"`diff`, one of {len(files):,} files changed"
    return versus(work, "Git", *beside_git(bench, folder, "diff"))


def checkout(bench: Bench, clone: Path) -> Path:
    folder = bench.inputs.root / "checkout"
    run(Command(["git", "clone", "--quiet", "--shared", ".", str(folder)], clone))
    return folder


def many_files(bench: Bench) -> Path:
    folder = bench.inputs.root / "many"
    for number in range(int(MANY_FILES * bench.inputs.scale)):
        file = folder / f"{number // 2000}/{number // 50}/file{number}.c"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(f"int value = {number % 100};\n")
    run(Command(["sh", "-c", "git init --quiet && git add ."], folder))
    return folder


def first_screen(bench: Bench, history: Path) -> Row:
    count = int(run(Command(["git", "rev-list", "--count", "HEAD"], history)).output)
    ours, git = measure(
        [
            Command([*PAGED, "sh", "-c", f"{program} log -p | head -{SCREEN_LINES}"], history)
            for program in ("git-lcs", "git")
        ],
        bench.runs * 10,
    )
    lines = [result.output.splitlines() for result in (ours, git)]
    is_right = len(lines[0]) == SCREEN_LINES and lines[0][0] == lines[1][0]
    checks.expect(is_right, history, "the first screen is wrong")
    return versus(f"First screen of `log -p`, {count:,} commits", "Git", ours, git)


def highlight(bench: Bench, clone: Path) -> Row:
    def log(count: int) -> Command:
        return Command(["git", "log", "-p", "--no-merges", f"-{count}"], clone)

    whole = run(log(int(5000 * bench.inputs.scale))).output
    count = len(re.findall(rb"^commit ", whole[: int(PATCH_BYTES * bench.inputs.scale)], re.M))
    patch = run(log(count)).output
    (bench.inputs.root / "patch").write_bytes(patch)
    styles = "--side-by-side --line-numbers --syntax --color=always --width=160"
    ours, git = measure(
        [
            Command(["sh", "-c", f"exec git-lcs highlight {styles} <patch"], bench.inputs.root),
            log(count),
        ],
        bench.runs,
    )
    shown = re.findall(rb"^commit ", COLOR.sub(b"", ours.output), re.M)
    checks.expect(len(shown) == count, clone, "highlight lost a commit")
    work = f"`highlight` in all three styles, {len(patch) / 1e6:.0f} MB"
    return versus(work, "Git writing the patches", ours, git)


def replay(bench: Bench, clone: Path) -> Row:
    command = Command(["git-lcs", "replay", "--json", f"-n{REPLAYED}"], clone)
    two, one = measure(
        [replace(command, settings={"lcs.threads": count}) for count in ("2", "1")], bench.runs
    )
    checks.expect(two.output == one.output, clone, "replay depends on the threads")
    return versus(f"`replay -n {REPLAYED}`, two threads", "one thread", two, one)


def table(bench: Bench) -> Iterator[Row]:
    yield VERSUS_HEADING
    if bench.clone:
        for arguments in IN_CLONE:
            yield versus(f"`{arguments}`", "Git", *beside_git(bench, bench.clone, arguments))
        yield one_file_changed(bench, checkout(bench, bench.clone))
    yield one_file_changed(bench, many_files(bench))
    if bench.long_history:
        yield first_screen(bench, bench.long_history)
    else:
        yield not_run("First screen of `log -p`", "give `--long-history`")
    if bench.clone:
        yield highlight(bench, bench.clone)
        yield replay(bench, bench.clone)
    else:
        yield not_run("The rows in a clone of libgit2", "give `--clone`")
