"""Times `--check` on generated programs of growing size. Each program must check clean."""

from statistics import median

from . import GENERATED
from .implementations import Implementation
from .processes import run
from .tables import Figure, print_table

CLASS_COUNTS = [1_000, 10_000]
RUNS = 3


def flat(classes: int) -> str:
    """One function of three arguments, with a method for each of many sibling classes."""
    return one_function([0] * classes)


def tree(classes: int) -> str:
    """The same, where each class has four children."""
    return one_function([index // 4 for index in range(classes)])


def one_function(parents: list[int]) -> str:
    lines = ["abstract class C0;", "fun mix(:C0, :C0, :C0):int { 0 }"]
    for k, parent in enumerate(parents, 1):
        lines.append(f"class C{k} isa C{parent};")
        lines.append(f"method mix(@C{k}, @C{k}, @C{k}):int {{ {k} }}")
    return "\n".join(lines)


def application(classes: int) -> str:
    """Families of five classes, each with fields, multimethods, predicates and generic code."""
    return "abstract class Part; fun cost(:Part):int;\n" + "".join(map(family, range(classes // 5)))


def family(k: int) -> str:
    return f"""
abstract class Item{k} isa Part, ordered[Item{k}];
class Bolt{k} isa Item{k}; class Nut{k} isa Item{k};
class Bin{k}[T] where T <= Part isa Part;
predicate Heavy{k} isa Item{k} when Item{k}.weight{k} > 9;
var field weight{k}(:Item{k}):int {{ 1 }}
field items{k}(:Bin{k}[`T]):array[T] {{ new_array[T]() }}
method <(a@Item{k}, b@Item{k}):bool {{ a.weight{k} < b.weight{k} }}
method cost(i@Item{k}):int {{ i.weight{k} }}
method cost(i@Heavy{k}):int {{ resend * 2 }}
method cost(b@Bin{k}[`T]):int {{ b.items{k}.reduce(&(sum:int, each:T){{ sum + each.cost }}, 0) }}
fun fits{k}(:Item{k}, :Item{k}):bool {{ false }}
method fits{k}(a@Bolt{k}, b@Nut{k}):bool {{ a <= b }}
fun heaviest{k}(b:Bin{k}[Item{k}]):Item{k} {{ b.items{k}.select(&(i:Item{k}){{ fits{k}(i, i) }}).max }}
"""


PROGRAMS = {"Three arguments, flat": flat, "Three arguments, tree": tree, "Application": application}


def compare_checking(diesel: Implementation) -> None:
    rows = [["Empty program", str(seconds_to_check(diesel, "")), "", ""]]
    for name, generate in PROGRAMS.items():
        small, large = (seconds_to_check(diesel, generate(count)) for count in CLASS_COUNTS)
        rows.append([name, str(small), str(large), f"{large.value / small.value:.1f}"])
    heads = ["Program", *(f"{count:,} classes" for count in CLASS_COUNTS), "Ratio"]
    print_table("Type checking, start-up included (s)", heads, rows)


def seconds_to_check(diesel: Implementation, text: str) -> Figure:
    file = GENERATED / "checked.diesel"
    file.parent.mkdir(exist_ok=True)
    file.write_text(text)
    command = [*diesel.command, "--check", "--strict", str(file)]
    return Figure(median(run(command).milliseconds for _ in range(RUNS)) / 1000)
