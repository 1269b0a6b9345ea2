"""Reads the switches, and prints the tables that they ask for."""

import argparse
import shlex
import sys

from . import Failure, implementations
from .checking import compare_checking
from .comparisons import compare_startup, compare_suite
from .implementations import PEERS, Implementation
from .measuring import Meter
from .suite import SUITE
from .variants import VARIANTS

BENCHMARKS = {benchmark.name.lower(): benchmark for benchmark in SUITE}


def main() -> int:
    options = parse_options()
    meter = Meter(options.seconds, options.quick, options.interpreter, options.verbose)
    try:
        report(options, meter)
    except Failure as failure:
        print(f"error: {failure}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 1 if meter.failures else 0


def report(options: argparse.Namespace, meter: Meter) -> None:
    diesel = implementations.diesel(options.native, compiling=not options.interpreter)
    if options.list:
        for name in options.names:
            print(shlex.join(meter.command(diesel, BENCHMARKS[name], meter.seconds_for(diesel))))
        return
    if options.check:
        compare_checking(diesel)
        return
    runners = [diesel, *available_peers(options)]
    if options.startup:
        compare_startup(runners)
    elif options.variants:
        for name in options.names:
            VARIANTS[name](meter, runners)
    else:
        compare_suite(meter, runners, [BENCHMARKS[name] for name in options.names])


def available_peers(options: argparse.Namespace) -> list[Implementation]:
    peers = []
    for name in options.peers:
        try:
            peers.append(PEERS[name](compiling=not options.interpreter))
        except Failure as failure:
            print(f"The peer {name} is left out: {failure}.\n")
    return peers


def default_peers(options: argparse.Namespace) -> list[str]:
    if options.interpreter:
        return ["graaljs"]
    return ["node"] if options.quick or options.startup or options.variants else list(PEERS)


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description="Measures Diesel beside its peers, and prints Markdown tables.",
        epilog="The environment variable DIESEL replaces the launcher's command.",
    )
    add = parser.add_argument
    add("names", nargs="*", type=str.lower, metavar="NAME", help="benchmarks, or variants; default: all")
    add("--peers", type=str.lower, help=f"some of {','.join(PEERS)}, or none")
    add("--native", action="store_true", help="measure the native executable")
    add("--interpreter", action="store_true", help="turn compilation off; the peer is GraalJS")
    add("--quick", action="store_true", help="half the time and no second try; the peer is Node")
    add("--seconds", type=int, help="how long Diesel and GraalJS run each program")
    add("--verbose", action="store_true", help="show each command and every round's time")
    add_mode = parser.add_mutually_exclusive_group().add_argument
    add_mode("--startup", action="store_true", help="time and memory of hello world")
    add_mode("--variants", action="store_true", help=f"the tables {', '.join(VARIANTS)}")
    add_mode("--check", action="store_true", help="time the type checker on large programs")
    add_mode("--list", action="store_true", help="print the command of each Diesel benchmark")
    options = parser.parse_intermixed_args()

    known = list(VARIANTS if options.variants else BENCHMARKS)
    options.names = options.names or known
    if options.peers is None:
        options.peers = default_peers(options)
    else:
        options.peers = [] if options.peers == "none" else options.peers.split(",")
    for words, choices in [(options.names, known), (options.peers, PEERS)]:
        for word in words:
            if word not in choices:
                parser.error(f"'{word}' is none of {', '.join(choices)}")
    if options.seconds is not None and options.seconds < 0:
        parser.error("--seconds cannot be negative")
    return options
