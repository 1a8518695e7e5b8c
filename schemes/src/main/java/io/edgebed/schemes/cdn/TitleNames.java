package io.edgebed.schemes.cdn;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** How users' names for titles become the DNS labels that {@link Title#name} must be. */
public final class TitleNames {
  /** Leaves room in a label's 63 characters for a number that tells two alike apart. */
  private static final int LONGEST = 54;

  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern OTHERS = Pattern.compile("[^a-z0-9]+");
  private static final Pattern OUTER_HYPHENS = Pattern.compile("^-|-$");

  private TitleNames() {}

  /** Lower-case letters, digits and hyphens. A long name keeps its end, where paths differ. */
  public static String label(String name) {
    String plain =
        ACCENTS
            .matcher(java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFKD))
            .replaceAll("");
    String joined = OTHERS.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll("-");
    String label =
        OUTER_HYPHENS
            .matcher(joined.substring(Math.max(0, joined.length() - LONGEST)))
            .replaceAll("");
    return label.isEmpty() ? "title" : label;
  }

  /** A different label for each name, in the same order. */
  public static List<String> labels(List<String> names) {
    Set<String> taken = new LinkedHashSet<>();
    Map<String, Integer> uses = new HashMap<>();
    for (String name : names) {
      String label = label(name);
      String candidate = label;
      while (!taken.add(candidate)) {
        candidate = label + "-" + (uses.merge(label, 1, Integer::sum) + 1);
      }
    }
    return List.copyOf(taken);
  }

  /** The title that the user called exactly this. Two such names may differ only in an accent. */
  public static Optional<Title> given(Cdn cdn, String name) {
    return cdn.titles().stream().filter(title -> title.givenName().equals(name)).findFirst();
  }

  /**
   * The title that a user means by a name.
   *
   * @throws IllegalArgumentException with a suggestion, if there is none
   */
  public static Title find(Cdn cdn, String name) {
    return given(cdn, name)
        .or(() -> cdn.titleNamed(name))
        .or(() -> cdn.titleNamed(label(name)))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no title '"
                        + name
                        + "'. The catalogue runs from "
                        + cdn.title(0).name()
                        + " to "
                        + cdn.title(cdn.titles().size() - 1).name()
                        + "."));
  }
}
