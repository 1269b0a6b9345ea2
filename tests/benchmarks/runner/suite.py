"""The benchmarks and their sizes."""

from dataclasses import dataclass
from pathlib import Path

from . import BENCHMARKS


@dataclass(frozen=True)
class Benchmark:
    name: str
    size: int
    """A round of this size takes Node some tens of milliseconds."""
    interpreted_size: int
    """The same for an interpreter."""
    folder: str = ""
    root: Path = BENCHMARKS

    def source(self, language: str, ending: str) -> Path:
        return self.root / language / self.folder / (self.name.lower() + ending)


SUITE = [
    Benchmark("Bounce", 2500, 50),
    Benchmark("List", 1500, 50),
    Benchmark("Mandelbrot", 500, 150),
    Benchmark("NBody", 250_000, 10_000),
    Benchmark("Permute", 1000, 30),
    Benchmark("Queens", 1000, 30),
    Benchmark("Sieve", 1500, 100),
    Benchmark("Storage", 1000, 50),
    Benchmark("Towers", 600, 20),
    Benchmark("Richards", 50, 2),
    Benchmark("DeltaBlue", 400, 15),
    Benchmark("Json", 150, 10),
    Benchmark("Collide", 300, 30),
    Benchmark("Simplify", 100, 10),
    Benchmark("Buffers", 500, 15),
    Benchmark("Control", 500, 10),
]


def named(name: str) -> Benchmark:
    return next(benchmark for benchmark in SUITE if benchmark.name == name)


def variant(name: str, size: int) -> Benchmark:
    return Benchmark(name, size, size, folder="variants")
