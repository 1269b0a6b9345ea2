"""Writes a megamorphic two-argument send over N classes, in Diesel and as double dispatch.

Each class has one method for meeting any thing and one for meeting its own kind, so both arguments
tell all N classes apart. A unit of work sends to PAIRS random pairs, a quarter of them of one kind.
"""

import os
from random import Random

from . import BENCHMARKS, GENERATED
from .suite import Benchmark

PAIRS = 4096
UNITS = 200


def generate(classes: int) -> Benchmark:
    random = Random(classes)
    lefts = [random.randrange(classes) for _ in range(PAIRS)]
    rights = [left if random.random() < 0.25 else random.randrange(classes) for left in lefts]
    # A thing's weight is its index among the lefts, or among the rights.
    expected = sum(i - a if a == b else i + a for i, (a, b) in enumerate(zip(lefts, rights)))
    benchmark = Benchmark(f"Sends{classes}", UNITS, UNITS, root=GENERATED)
    for language, ending, text in [("diesel", ".diesel", diesel), ("javascript", ".mjs", javascript)]:
        file = benchmark.source(language, ending)
        file.parent.mkdir(parents=True, exist_ok=True)
        harness = os.path.relpath(BENCHMARKS / language / "parts" / f"harness{ending}", file.parent)
        file.write_text(text(harness, range(classes), lefts, rights, expected))
    return benchmark


def diesel(harness: str, kinds: range, lefts: list[int], rights: list[int], expected: int) -> str:
    classes = "\n".join(
        f"class Kind{k} isa Thing;\n"
        f"method meet(a@Kind{k}, b:Thing):int {{ b.weight + {k} }}\n"
        f"method meet(a@Kind{k}, b@Kind{k}):int {{ b.weight - {k} }}"
        for k in kinds
    )
    makers = ",\n".join(f"    &(w:int){{ new Kind{k} {{ weight := w }} }}" for k in kinds)
    return f"""include "{harness}";

abstract class Thing;
field weight(:Thing):int;
fun meet(:Thing, :Thing):int;
{classes}

let makers:vector[&(int):Thing] := [
{makers}];

fun things(kinds:vector[int]):vector[Thing] {{
    new_i_vector_init[Thing](kinds.length, &(i:int){{ eval(makers!(kinds!i), i) }})
}}

fun meet_all(a:vector[Thing], b:vector[Thing]):int {{
    let var total:int := 0;
    do(a.length, &(i:int){{ total := total + meet(a!i, b!i); }});
    total
}}

let lefts:vector[Thing] := things({lefts});
let rights:vector[Thing] := things({rights});
measure_units("{expected}", {{ meet_all(lefts, rights) }});
"""


def javascript(harness: str, kinds: range, lefts: list[int], rights: list[int], expected: int) -> str:
    defaults = "\n".join(f"  metByKind{k}(a) {{ return this.weight + {k}; }}" for k in kinds)
    classes = "\n".join(
        f"class Kind{k} extends Thing {{\n"
        f"  meet(b) {{ return b.metByKind{k}(this); }}\n"
        f"  metByKind{k}(a) {{ return this.weight - {k}; }}\n"
        f"}}"
        for k in kinds
    )
    return f"""import {{ measureUnits }} from '{harness}';

class Thing {{
  constructor(weight) {{ this.weight = weight; }}
{defaults}
}}
{classes}

const classes = [{", ".join(f"Kind{k}" for k in kinds)}];
const things = (kinds) => kinds.map((kind, i) => new classes[kind](i));

function meetAll(a, b) {{
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i].meet(b[i]);
  return total;
}}

const lefts = things({lefts});
const rights = things({rights});
measureUnits('{expected}', () => meetAll(lefts, rights));
"""
