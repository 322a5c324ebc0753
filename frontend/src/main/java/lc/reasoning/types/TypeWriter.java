package lc.reasoning.types;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lc.syntax.notation.TextSink;

/** Writes types, lettering their variables in the order in which they appear. */
final class TypeWriter {
  private static final int LETTERS = 26;

  private final TypeGraph graph;
  private final String arrow;
  private final Map<Integer, String> names = new HashMap<>();

  TypeWriter(TypeGraph graph, boolean ascii) {
    this.graph = graph;
    this.arrow = ascii ? " -> " : " → ";
  }

  /** The type as a tree, which may be exponentially larger than its graph. */
  TextSink.Excerpt write(int type, int maxLength) {
    return TextSink.excerpt(maxLength, out -> write(type, out));
  }

  private void write(int whole, TextSink out) {
    ArrayDeque<Object> todo = new ArrayDeque<>(List.of(graph.find(whole)));
    while (!todo.isEmpty()) {
      Object next = todo.pop();
      if (!(next instanceof Integer type)) {
        out.write((String) next);
      } else if (graph.isVariable(type)) {
        int count = names.size();
        out.write(
            names.computeIfAbsent(
                type,
                _ ->
                    (char) ('a' + count % LETTERS)
                        + (count < LETTERS ? "" : "" + count / LETTERS)));
      } else {
        boolean isBracketed = !graph.isVariable(graph.parameterOf(type));
        out.write(isBracketed ? "(" : "");
        todo.push(graph.resultOf(type));
        todo.push(isBracketed ? ")" + arrow : arrow);
        todo.push(graph.parameterOf(type));
      }
    }
  }
}
