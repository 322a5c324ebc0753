# Prints each closed term of binary lambda calculus that has exactly `bits` bits, one on a line.
# usage: awk -v bits=N -f closed-terms.awk

# Finds the terms of n bits under `depth` λs, and gives their number. Those of the whole size are
# printed; all others are kept, as term[n, depth, 1] and so on.
function find(n, depth,    k, i, j, functions, arguments, variable) {
  if (n < 2) return 0
  # A term of n bits cannot name a λ further out than this.
  if (depth > n - 1) depth = n - 1
  if ((n, depth) in count) return count[n, depth]
  count[n, depth] = 0
  if (depth == n - 1) {
    for (i = 1; i < n; i++) variable = variable "1"
    add(n, depth, variable "0")
  }
  k = find(n - 2, depth + 1)
  for (i = 1; i <= k; i++) add(n, depth, "00" get(n - 2, depth + 1, i))
  for (k = 2; k <= n - 4; k++) {
    functions = find(k, depth)
    arguments = functions ? find(n - 2 - k, depth) : 0
    for (i = 1; i <= functions; i++)
      for (j = 1; j <= arguments; j++) add(n, depth, "01" get(k, depth, i) get(n - 2 - k, depth, j))
  }
  return count[n, depth]
}

function get(n, depth, i) {
  return term[n, depth > n - 1 ? n - 1 : depth, i]
}

function add(n, depth, text) {
  if (n == bits) print text
  else term[n, depth, ++count[n, depth]] = text
}

BEGIN { find(bits, 0) }
