// examples/polyglot/run examples/polyglot/example.js

const lc = (source) => Polyglot.eval('lc', source);

// A numeral takes any function and any value.
console.log(lc('(λn->λf->λx->f(n f x))(λf->λn->n)')((x) => x + 1)(0));

// Definitions last. Host values become terms only when a helper converts them.
lc('factorial = λn. product (range 1 n)');
console.log(lc('λn. toHostNumber (factorial (fromHostNumber n))')(5));

const reversed = lc('λrows. toHost "list:list:nat" (map reverse (fromHost rows))')([[1, 2], [3]]);
console.log(JSON.stringify(reversed).replaceAll(',', ', '));

console.log(String(lc('K a')));
