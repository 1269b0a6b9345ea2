"""The main tables: the suite, and start-up."""

from collections.abc import Callable
from statistics import median

from . import GENERATED, Failure, processes
from .implementations import Implementation
from .measuring import Measurement, Meter
from .suite import Benchmark
from .tables import Figure, print_comparison, steady

STARTS = 11


def compare_suite(meter: Meter, runners: list[Implementation], chosen: list[Benchmark]) -> None:
    runners = [r for r in runners if any(r.source(benchmark).exists() for benchmark in chosen)]
    results = {
        benchmark.name: [
            meter.measure(runner, benchmark) if runner.source(benchmark).exists() else None
            for runner in runners
        ]
        for benchmark in chosen
    }

    def show(title: str, figure: Callable[[Measurement], Figure | None]) -> None:
        rows = {name: [result and figure(result) for result in row] for name, row in results.items()}
        print_comparison(title, "Benchmark", [runner.name for runner in runners], rows)

    mode = ", compilation off" if meter.interpreted else ""
    show(f"Steady state{mode} (ms a round)", steady)
    show(f"First round{mode} (ms)", lambda result: Figure(result.rounds[0]))
    if not meter.quick:
        show(f"Peak resident memory{mode} (MB)", lambda result: Figure(result.process.peak_megabytes))


def compare_startup(runners: list[Implementation]) -> None:
    commands = [hello_command(runner) for runner in runners]
    # The first turn only warms the file cache.
    turns = [[say_hello(command) for command in commands] for _ in range(STARTS + 1)][1:]
    by_runner = list(zip(*turns))
    times = [Figure(median(start.milliseconds for start in starts)) for starts in by_runner]
    memory = [Figure(median(start.peak_megabytes for start in starts)) for starts in by_runner]
    names = [runner.name for runner in runners]
    print_comparison("Start-up (ms)", "Program", names, {"Hello world": times})
    print_comparison("Start-up (MB resident)", "Program", names, {"Hello world": memory})


def hello_command(runner: Implementation) -> list[str]:
    code = {
        "diesel": 'print_line("hello");',
        "javascript": 'console.log("hello");',
        "lisp": '(write-line "hello")',
    }[runner.language]
    if runner.language == "diesel" or runner.name == "Node":
        return [*runner.command, "-e", code]
    file = GENERATED / f"hello{runner.ending}"
    file.parent.mkdir(exist_ok=True)
    file.write_text(code)
    return [*runner.command, str(file)]


def say_hello(command: list[str]) -> processes.Finished:
    process = processes.run(command)
    if "hello" not in process.output.splitlines():
        raise Failure(f"`{command[0]}` did not say hello:\n{process.output}")
    return process
