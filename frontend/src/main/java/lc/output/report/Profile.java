package lc.output.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lc.term.Definition;
import org.jspecify.annotations.Nullable;

/**
 * Counts β-steps by definition. A step is charged to the definition whose λ is applied.
 *
 * <p>A closure often runs long after the function that made it has returned, so no call stack can
 * tell whom it is working for. Instead, each definition gets its own copy of every definition that
 * it uses. The copies have separate code and separate counts, and together they form a tree of
 * uses.
 */
public final class Profile {
  /** There can be exponentially many chains. Past this many, one takes the latest copy there is. */
  private static final int MAX_COPIES = 10_000;

  /** A definition, as one chain of others uses it. */
  public static final class Use {
    private final String name;
    private final @Nullable Definition original;
    private final @Nullable Use user;
    private final Map<Definition, Definition> copies = new HashMap<>();
    private @Nullable Definition copy;
    private long steps;

    private Use(String name, @Nullable Definition original, @Nullable Use user) {
      this.name = name;
      this.original = original;
      this.user = user;
    }

    public void count(int stepCount) {
      steps += stepCount;
    }
  }

  private record Row(String name, long own, long withUsed) {
    Row plus(Row other) {
      return new Row(name, own + other.own, withUsed + other.withUsed);
    }
  }

  /** The uses, by the owner name of their code. Each comes after the use that it is part of. */
  private final Map<String, Use> uses = new LinkedHashMap<>();

  private final Map<Definition, String> ownersOfCopies = new HashMap<>();

  private final Map<Definition, Definition> latestCopies = new HashMap<>();
  private boolean hasSharedCopies;

  public Profile() {}

  /**
   * The use that an owner's steps are charged to. An owner that is not a copied definition is a
   * statement, or a {@code let} in one.
   */
  public Use useOf(String owner) {
    return uses.computeIfAbsent(owner, _ -> new Use(owner, null, null));
  }

  /** The copy of a definition that the code of an owner is to use. */
  public Definition copyFor(String owner, Definition definition) {
    Use user = useOf(owner);
    for (Use outer = user; outer != null && definition.isRecursive(); outer = outer.user) {
      if (outer.original == definition) {
        return requireNonNull(outer.copy);
      }
    }
    return user.copies.computeIfAbsent(definition, _ -> newCopy(definition, user));
  }

  private Definition newCopy(Definition definition, Use user) {
    Definition latest = latestCopies.get(definition);
    if (latest != null && uses.size() >= MAX_COPIES) {
      hasSharedCopies = true;
      return latest;
    }
    Use use = new Use(definition.name(), definition, user);
    use.copy = Definition.of(definition.name(), definition.term());
    String owner = definition.name() + "@" + uses.size();
    uses.put(owner, use);
    latestCopies.put(definition, use.copy);
    ownersOfCopies.put(use.copy, owner);
    return use.copy;
  }

  /** The owner for the code of a definition. */
  public String ownerOf(Definition definition) {
    return ownersOfCopies.getOrDefault(definition, definition.name());
  }

  /** The definition that this one is a copy of, or else itself. */
  public Definition originalOf(Definition definition) {
    String owner = ownersOfCopies.get(definition);
    return owner == null ? definition : requireNonNull(useOf(owner).original);
  }

  /** A row for each definition that took steps, the most costly first. */
  public String table() {
    Map<Use, Long> ofUsed = new HashMap<>();
    Map<Object, Row> rows = new LinkedHashMap<>();
    long total = 0;
    for (Use use : List.copyOf(uses.values()).reversed()) {
      long withUsed = use.steps + ofUsed.getOrDefault(use, 0L);
      total += use.steps;
      if (use.user != null) {
        ofUsed.merge(use.user, withUsed, Long::sum);
      }
      rows.merge(
          use.original == null ? use : use.original,
          new Row(use.name, use.steps, withUsed),
          Row::plus);
    }
    List<Row> sorted = new ArrayList<>(rows.values());
    sorted.sort(
        Comparator.comparingLong(Row::own)
            .thenComparingLong(Row::withUsed)
            .reversed()
            .thenComparing(Row::name));
    StringBuilder table =
        new StringBuilder(line("own steps", "share", "with its uses", "share", "definition"));
    for (Row row : sorted) {
      if (row.withUsed() > 0) {
        table.append(
            line(
                "" + row.own(),
                share(row.own(), total),
                "" + row.withUsed(),
                share(row.withUsed(), total),
                row.name()));
      }
    }
    return table
        + line("" + total, "", "", "", "in all")
        + (hasSharedCopies
            ? "There were too many chains of uses to tell apart, so only the own steps are exact.\n"
            : "");
  }

  private static String share(long steps, long total) {
    return String.format(Locale.ROOT, "%.1f%%", 100.0 * steps / total);
  }

  private static String line(
      String own, String ownShare, String all, String allShare, String name) {
    return String.format(
        Locale.ROOT, "%12s %6s %14s %6s  %s\n", own, ownShare, all, allShare, name);
  }
}
