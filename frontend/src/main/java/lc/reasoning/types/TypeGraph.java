package lc.reasoning.types;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Types as the nodes of a graph, which unification merges by union-find. It makes no occurs check,
 * so it is almost linear; a type that would be infinite shows afterwards, as a cycle.
 */
final class TypeGraph {
  private static final int NONE = -1;

  private int[] parameters = new int[16];
  private int[] results = new int[16];
  private int[] merged = new int[16];
  private int size;

  int variable() {
    return arrow(NONE, NONE);
  }

  int arrow(int parameter, int result) {
    if (size == merged.length) {
      parameters = Arrays.copyOf(parameters, 2 * size);
      results = Arrays.copyOf(results, 2 * size);
      merged = Arrays.copyOf(merged, 2 * size);
    }
    parameters[size] = parameter;
    results[size] = result;
    merged[size] = size;
    return size++;
  }

  /** The node that stands for all that have been unified with this one. */
  int find(int type) {
    int node = type;
    while (merged[node] != node) {
      merged[node] = merged[merged[node]];
      node = merged[node];
    }
    return node;
  }

  boolean isVariable(int type) {
    return parameters[find(type)] == NONE;
  }

  int parameterOf(int arrow) {
    return find(parameters[find(arrow)]);
  }

  int resultOf(int arrow) {
    return find(results[find(arrow)]);
  }

  /** Undoes all unification. */
  void separate() {
    Arrays.setAll(merged, node -> node);
  }

  void unify(int first, int second) {
    unify(first, second, false);
  }

  /** Unifies with an occurs check, and gives the variable and the type that it stops at, if any. */
  int @Nullable [] clashOf(int first, int second) {
    return unify(first, second, true);
  }

  private int @Nullable [] unify(int first, int second, boolean checks) {
    ArrayDeque<Integer> pairs = new ArrayDeque<>(List.of(first, second));
    while (!pairs.isEmpty()) {
      int left = find(pairs.pop());
      int right = find(pairs.pop());
      int from = isVariable(right) ? right : left;
      int to = from == left ? right : left;
      if (from == to) {
        continue;
      } else if (checks && (contains(to, from) || contains(from, to))) {
        return contains(to, from) ? new int[] {from, to} : new int[] {to, from};
      } else if (!isVariable(from)) {
        List.of(resultOf(from), resultOf(to), parameterOf(from), parameterOf(to))
            .forEach(pairs::push);
      }
      merged[from] = to;
    }
    return null;
  }

  private boolean contains(int type, int part) {
    return Arrays.stream(requireNonNull(partsFirst(type))).anyMatch(node -> node == part);
  }

  boolean hasCycle() {
    return partsFirst(IntStream.range(0, size).toArray()) == null;
  }

  /** The nodes of some types, each once and after its parts; null if they have a cycle. */
  int @Nullable [] partsFirst(int... types) {
    IntStream.Builder order = IntStream.builder();
    BitSet entered = new BitSet();
    BitSet finished = new BitSet();
    ArrayDeque<Integer> path = new ArrayDeque<>();
    for (int type : types) {
      for (int next = find(type); ; ) {
        if (!finished.get(next) && entered.get(next)) {
          return null;
        } else if (!finished.get(next)) {
          entered.set(next);
          path.push(next);
        }
        while (!path.isEmpty() && unfinishedPartOf(path.getFirst(), finished) == NONE) {
          finished.set(path.getFirst());
          order.add(path.pop());
        }
        if (path.isEmpty()) {
          break;
        }
        next = unfinishedPartOf(path.getFirst(), finished);
      }
    }
    return order.build().toArray();
  }

  private int unfinishedPartOf(int type, BitSet finished) {
    if (isVariable(type)) {
      return NONE;
    }
    return !finished.get(parameterOf(type))
        ? parameterOf(type)
        : !finished.get(resultOf(type)) ? resultOf(type) : NONE;
  }
}
