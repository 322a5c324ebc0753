# examples/polyglot/run examples/polyglot/example.py

import polyglot


def lc(source):
    return polyglot.eval(language="lc", string=source)


# A numeral takes any function and any value.
print(lc("(λn->λf->λx->f(n f x))(λf->λn->n)")(lambda x: x + 1)(0))

# Definitions last. Host values become terms only when a helper converts them.
lc("factorial = λn. product (range 1 n)")
print(lc("λn. toHostNumber (factorial (fromHostNumber n))")(5))

reverse = lc('λrows. toHost "list:list:nat" (map reverse (fromHost rows))')
print([list(row) for row in reverse([[1, 2], [3]])])

print(lc("K a"))
