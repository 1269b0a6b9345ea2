"""Tables that each isolate the cost of one feature."""

import re

from . import sends
from .implementations import Implementation
from .measuring import ROUND, Measurement, Meter
from .suite import Benchmark, named, variant
from .tables import print_comparison, print_table, steady

CLASS_COUNTS = [16, 32, 64, 128, 256]

TURNS_IN_A_UNIT = 100_000
# A small young generation is collected often, which makes the log a fine gauge.
GC_LOGGING = {"_JAVA_OPTIONS": "-Xmn16m -Xlog:gc:stdout:none"}
COLLECTION = re.compile(r" (\d+)M->(\d+)M\(")


def compare_sends(meter: Meter, runners: list[Implementation]) -> None:
    runners = [runner for runner in runners if runner.language != "lisp"]
    nanoseconds_a_send = 1e6 / (sends.UNITS * sends.PAIRS)
    rows = {}
    for classes in CLASS_COUNTS:
        benchmark = sends.generate(classes)
        rows[str(classes)] = [steady(meter.measure(r, benchmark), nanoseconds_a_send) for r in runners]
    title = "A two-argument send, beside double dispatch by hand (ns)"
    print_comparison(title, "Classes", [runner.name for runner in runners], rows)


def compare_predicates(meter: Meter, runners: list[Implementation]) -> None:
    pairs = {b.name: [b, variant(f"{b.name}_if", b.size)] for b in map(named, ["Simplify", "Buffers"])}
    compare_pairs(meter, runners[0], "Predicate dispatch", ["Predicates", "`if`"], pairs)


def compare_control(meter: Meter, runners: list[Implementation]) -> None:
    halves = [variant(name, 2 * named("Control").size) for name in ["Control_own", "Control_library"]]
    compare_pairs(meter, runners[0], "Control structures", ["User's", "Library's"], {"Control": halves})


def compare_pairs(
    meter: Meter,
    diesel: Implementation,
    title: str,
    columns: list[str],
    pairs: dict[str, list[Benchmark]],
) -> None:
    rows = {name: [steady(meter.measure(diesel, b)) for b in pair] for name, pair in pairs.items()}
    print_comparison(f"{title} (ms a round)", "Benchmark", columns, rows)


def compare_allocation(meter: Meter, runners: list[Implementation]) -> None:
    diesel = runners[0]
    if diesel.name != "Diesel":
        print("Allocation is left out: it is read from the JVM's log.\n")
        return
    rows = []
    for name, units in [("ints", 400), ("doubles", 400), ("objects", 40)]:
        result = meter.measure(diesel, variant(f"Loop_{name}", units), GC_LOGGING)
        rows.append([name, f"{bytes_a_round(result) / units / TURNS_IN_A_UNIT:.2f}" if result else ""])
    print_table("Allocation in the steady state", ["Loop over", "Bytes a turn"], rows)


def bytes_a_round(result: Measurement) -> float:
    """What the collections during the last quarter of the rounds freed, for each of those rounds."""
    output = result.process.output
    start = list(ROUND.finditer(output))[-result.quarter - 1].end()
    megabytes = sum(int(before) - int(after) for before, after in COLLECTION.findall(output, start))
    return megabytes * (1 << 20) / result.quarter


VARIANTS = {
    "sends": compare_sends,
    "predicates": compare_predicates,
    "control": compare_control,
    "allocation": compare_allocation,
}
