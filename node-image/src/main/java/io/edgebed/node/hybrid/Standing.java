package io.edgebed.node.hybrid;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An edge's place in the tree and its viewers, for one title at one moment.
 *
 * @param round names the round by the millisecond of play in which it began
 */
public record Standing(int title, long round, int parent, int csRequests, int p2pRequests) {
  private static final Pattern TEXT =
      Pattern.compile("title=(\\d+) round=(\\d+) parent=(\\d+) cs=(\\d+) p2p=(\\d+)");

  /** Reads the subject of an event. */
  public static Standing parse(String text) {
    Matcher fields = TEXT.matcher(text);
    if (!fields.matches()) {
      throw new IllegalArgumentException("not a standing: " + text);
    }
    return new Standing(
        Integer.parseInt(fields.group(1)),
        Long.parseLong(fields.group(2)),
        Integer.parseInt(fields.group(3)),
        Integer.parseInt(fields.group(4)),
        Integer.parseInt(fields.group(5)));
  }

  @Override
  public String toString() {
    return "title="
        + title
        + " round="
        + round
        + " parent="
        + parent
        + " cs="
        + csRequests
        + " p2p="
        + p2pRequests;
  }
}
