"""Run commands, and take their output, time and peak memory."""
import os
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path

# A command that takes longer than this is timed only once.
SLOW_SECONDS = 5

# The user's own configuration would change the work.
ENVIRONMENT = {
    **{name: value for name, value in os.environ.items() if not name.startswith("GIT_")},
    "GIT_CONFIG_GLOBAL": os.devnull,
    "GIT_CONFIG_NOSYSTEM": "1",
    "LC_ALL": "C.UTF-8",
}


class Failure(Exception):
    """A command failed, or its output is wrong."""


@dataclass
class Command:
    words: list[str]
    folder: Path
    settings: dict[str, str] = field(default_factory=dict)
    worst_status: int = 0

    def environment(self) -> dict[str, str]:
        result = {**ENVIRONMENT, "GIT_CONFIG_COUNT": str(len(self.settings))}
        for index, (key, value) in enumerate(self.settings.items()):
            result |= {f"GIT_CONFIG_KEY_{index}": key, f"GIT_CONFIG_VALUE_{index}": value}
        return result


@dataclass
class Result:
    output: bytes
    errors: str
    seconds: float
    megabytes: float = 0


def run(command: Command, prefix: tuple[str, ...] = (), given: bytes = b"") -> Result:
    # Output goes to a file: a pipe would time this program too, and GNU diff cheats on /dev/null.
    with tempfile.TemporaryFile() as output:
        environment = command.environment()
        start = time.perf_counter()
        done = subprocess.run(
            [*prefix, *command.words],
            cwd=command.folder,
            env=environment,
            input=given,
            stdout=output,
            stderr=subprocess.PIPE,
            check=False,
        )
        seconds = time.perf_counter() - start
        errors = done.stderr.decode(errors="replace")
        if not 0 <= done.returncode <= command.worst_status:
            raise Failure(f"{' '.join(command.words)}: exit status {done.returncode}: {errors}")
        output.seek(0)
        return Result(output.read(), errors, seconds)


def run_for_memory(command: Command) -> Result:
    # A child of this program would count this program's memory as its own.
    with tempfile.NamedTemporaryFile("r") as report:
        result = run(command, ("time", "--quiet", "--format=%M", f"--output={report.name}"))
        result.megabytes = int(report.read()) * 1024 / 1e6
    return result


def measure(commands: list[Command], runs: int) -> list[Result]:
    """The median time of each command. They take turns, so that a busy spell slows them alike."""
    results = [run_for_memory(command) for command in commands]
    times: list[list[float]] = [[] for _ in commands]
    for _ in range(runs):
        for command, result, taken in zip(commands, results, times):
            if result.seconds < SLOW_SECONDS:
                taken.append(run(command).seconds)
    for result, taken in zip(results, times):
        result.seconds = statistics.median(taken or [result.seconds])
    return results
