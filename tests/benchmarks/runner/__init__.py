"""The code behind `run`."""

from pathlib import Path

BENCHMARKS = Path(__file__).resolve().parent.parent
PROJECT = BENCHMARKS.parent.parent
GENERATED = BENCHMARKS / "target"


class Failure(Exception):
    """A program that could not be run, or that gave a wrong result."""
