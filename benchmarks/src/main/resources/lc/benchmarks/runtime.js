'use strict';
const threads = require('worker_threads');
const isLazy = '$MODE' === 'lazy';

class Thunk {
  constructor(code) {
    this.code = code;
    this.value = null;
  }
}

function force(v) {
  if (!(v instanceof Thunk)) return v;
  if (v.code !== null) {
    const code = v.code;
    v.code = null;
    v.value = force(code());
  }
  return v.value;
}

// A variable is a number, and a stuck application is an array.
const app = (f, x) => (typeof f === 'function' ? f(x) : [f, x]);

const numeral = (n) => (f) => (x) => {
  if (isLazy) {
    const rest = (k) => (k === 0 ? x : app(force(f), new Thunk(() => rest(k - 1))));
    return rest(n);
  }
  for (let k = 0; k < n; k++) x = app(f, x);
  return x;
};

$DEFINITIONS
const left = () => $LEFT;
const right = () => $RIGHT;

const probe = (a, b) => force(force(force(left())(a))(b));

function count(v, depth, n) {
  for (v = force(v); typeof v !== 'number'; v = force(v), n++) {
    if (typeof v === 'function') {
      v = v(depth++);
    } else {
      n = count(v[0], depth, n + 1);
      v = v[1];
    }
  }
  return n;
}

function same(a, b, depth) {
  for (;;) {
    a = force(a);
    b = force(b);
    if (typeof a !== typeof b || typeof a === 'number') return a === b;
    if (typeof a === 'function') {
      a = a(depth);
      b = b(depth++);
    } else if (same(a[0], b[0], depth)) {
      a = a[1];
      b = b[1];
    } else {
      return false;
    }
  }
}

const results = {
  nat() {
    if (!isLazy) return probe((n) => n + 1, 0);
    let n = 0;
    for (let v = probe((p) => [p], 0); v !== 0; v = force(v[0])) n++;
    return n;
  },
  bool: () => probe(true, false),
  size: () => count(left(), 0, 1),
  equal: () => same(left(), right(), 0),
};

// Only a worker can be given a stack this large.
if (threads.isMainThread) {
  const resourceLimits = { stackSizeMb: 2000, maxYoungGenerationSizeMb: 192 };
  new threads.Worker(__filename, { workerData: Number(process.argv[2]), resourceLimits });
} else {
  let result;
  const times = [];
  for (let run = 0; run < threads.workerData; run++) {
    const start = performance.now();
    result = String(results.$RESULT());
    times.push(performance.now() - start);
  }
  console.log(JSON.stringify({ result, runs_ms: times }));
}
