"""Turns a program's rounds into its first and its steady time."""

import re
import shlex
import sys
from dataclasses import dataclass, field
from statistics import median

from . import Failure, processes
from .implementations import Implementation
from .suite import Benchmark

ROUND = re.compile(r"^round \d+: (\d+) us", re.M)
LEAST_ROUNDS = 4
SETTLED_WITHIN = 1.1
RETRY_FACTOR = 3


@dataclass(frozen=True)
class Measurement:
    process: processes.Finished
    rounds: list[float]
    """Milliseconds."""

    @property
    def quarter(self) -> int:
        return len(self.rounds) // 4

    @property
    def steady(self) -> float:
        return median(self.rounds[-self.quarter :])

    @property
    def is_settled(self) -> bool:
        """Whether the last quarter of the rounds was no longer much faster than the one before."""
        before = median(self.rounds[-2 * self.quarter : -self.quarter])
        return before <= SETTLED_WITHIN * self.steady


@dataclass
class Meter:
    """Measures programs one after the other. A failure is reported, and leaves a gap in the table."""

    seconds: int | None
    quick: bool
    interpreted: bool
    verbose: bool
    failures: list[Failure] = field(default_factory=list)

    def measure(
        self, runner: Implementation, benchmark: Benchmark, variables: dict[str, str] | None = None
    ) -> Measurement | None:
        seconds = self.seconds_for(runner)
        try:
            result = self.run(runner, benchmark, seconds, variables)
            if not (result.is_settled or self.quick):
                result = self.run(runner, benchmark, RETRY_FACTOR * seconds, variables)
            return result
        except Failure as failure:
            self.failures.append(failure)
            print(failure, file=sys.stderr)
            return None

    def seconds_for(self, runner: Implementation) -> int:
        if self.seconds is not None:
            return min(self.seconds, runner.seconds) if runner.name in ("Node", "SBCL") else self.seconds
        return (runner.seconds + 1) // 2 if self.quick else runner.seconds

    def command(self, runner: Implementation, benchmark: Benchmark, seconds: int) -> list[str]:
        size = benchmark.interpreted_size if self.interpreted else benchmark.size
        words = [runner.source(benchmark), LEAST_ROUNDS, size, seconds]
        return runner.command + [str(word) for word in words]

    def run(
        self,
        runner: Implementation,
        benchmark: Benchmark,
        seconds: int,
        variables: dict[str, str] | None,
    ) -> Measurement:
        command = self.command(runner, benchmark, seconds)
        process = processes.run(command, seconds, variables)
        rounds = [int(micros) / 1000 for micros in ROUND.findall(process.output)]
        if len(rounds) < LEAST_ROUNDS:
            raise Failure(f"`{shlex.join(command)}` printed too few rounds:\n{process.output}")
        result = Measurement(process, rounds)
        summary = f"{len(rounds)} rounds, from {rounds[0]:.0f} to {result.steady:.1f} ms"
        print(f"{benchmark.name} on {runner.name}: {summary}", file=sys.stderr)
        if self.verbose:
            print(f"  {shlex.join(command)}", file=sys.stderr)
            print(" ", *(f"{time:.0f}" for time in rounds), file=sys.stderr)
        return result
