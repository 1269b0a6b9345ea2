const diesel = code => Polyglot.eval("diesel", code);
Polyglot.evalFile("diesel", "pricing.diesel");

const book = diesel("new Book { price := 30 }");
const wine = diesel("new Wine { price := 12 }");
const student = diesel("student");
const total = diesel("&(items, customer){ total(items, customer) }");

console.log(book.price, book.cost(student));
console.log(total([book, wine], diesel("guest")));
try {
  wine.cost(student);
} catch (refusal) {
  console.log(refusal.message);
}
console.log([...diesel("new_interval(1, 3)")].map(diesel("&(n){ n * n }")).join(" "));
