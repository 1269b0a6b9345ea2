"""Prints Markdown tables."""

from dataclasses import dataclass
from statistics import geometric_mean

from .measuring import Measurement


@dataclass(frozen=True)
class Figure:
    value: float
    is_settled: bool = True

    def __str__(self) -> str:
        digits = 0 if self.value >= 100 else 1
        return f"{'' if self.is_settled else '~'}{self.value:.{digits}f}"


def steady(measurement: Measurement | None, scale: float = 1) -> Figure | None:
    return measurement and Figure(measurement.steady * scale, measurement.is_settled)


def print_table(title: str, heads: list[str], rows: list[list[str]]) -> None:
    widths = [max(3, *map(len, column)) for column in zip(heads, *rows)]
    rule = ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])]
    print(f"### {title}\n")
    for first, *others in [heads, rule, *rows]:
        cells = [first.ljust(widths[0]), *map(str.rjust, others, widths[1:])]
        print(f"| {' | '.join(cells)} |")
    if any(cell.startswith("~") for row in rows for cell in row):
        print("\n`~`: still getting faster when it was stopped.")
    print(flush=True)


def print_comparison(
    title: str, subject: str, columns: list[str], rows: dict[str, list[Figure | None]]
) -> None:
    """Prints the figures, then the ratios of the first column to each other one, with their means."""
    ratios = {
        name: [ours.value / theirs.value if ours and theirs else None for theirs in others]
        for name, (ours, *others) in rows.items()
    }
    body = [
        [name, *(str(figure or "") for figure in figures), *map(ratio_text, ratios[name])]
        for name, figures in rows.items()
    ]
    if len(rows) > 1 and len(columns) > 1:
        means = map(mean_of_known, zip(*ratios.values()))
        body.append(["Geometric mean", *("" for _ in columns), *map(ratio_text, means)])
    heads = [subject, *columns, *(f"{columns[0]} / {other}" for other in columns[1:])]
    print_table(title, heads, body)


def mean_of_known(ratios: tuple[float | None, ...]) -> float | None:
    known = [ratio for ratio in ratios if ratio is not None]
    return geometric_mean(known) if known else None


def ratio_text(ratio: float | None) -> str:
    return "" if ratio is None else f"{ratio:.2f}"
