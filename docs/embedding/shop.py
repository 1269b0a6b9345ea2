import polyglot


def diesel(code):
    return polyglot.eval(language="diesel", string=code)


polyglot.eval(language="diesel", path="pricing.diesel")

book = diesel("new Book { price := 30 }")
wine = diesel("new Wine { price := 12 }")
student = diesel("student")
total = diesel("&(items, customer){ total(items, customer) }")

print(book.price, book.cost(student))
print(total([book, wine], diesel("guest")))
try:
    wine.cost(student)
except polyglot.ForeignException as refusal:
    print(refusal.message)
print([n * n for n in diesel("new_interval(1, 3)")])
