package io.edgebed.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the name that a user probably meant. */
public final class Suggestions {
  private static final int MOST_LISTED = 24;

  private Suggestions() {}

  /** A sentence for an error message: the closest known name, or else the known names. */
  public static String hint(String given, Collection<String> known) {
    return closest(given, known)
        .map(name -> "Did you mean '" + name + "'?")
        .orElseGet(
            () ->
                known.stream()
                    .limit(MOST_LISTED)
                    .collect(
                        Collectors.joining(
                            ", ",
                            "Expected one of: ",
                            known.size() > MOST_LISTED ? ", ..." : ".")));
  }

  /** The known name within a few typing slips of the given one, if any. */
  public static Optional<String> closest(String given, Collection<String> known) {
    int tolerance = Math.min(3, Math.max(1, given.length() / 3));
    return known.stream()
        .filter(name -> Math.abs(name.length() - given.length()) <= tolerance)
        .filter(name -> slips(given, name) <= tolerance)
        .min(Comparator.comparingInt(name -> slips(given, name)));
  }

  /** Edit distance that ignores case and counts two swapped neighbours as one slip. */
  private static int slips(String given, String name) {
    String a = given.toLowerCase(Locale.ROOT);
    String b = name.toLowerCase(Locale.ROOT);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
