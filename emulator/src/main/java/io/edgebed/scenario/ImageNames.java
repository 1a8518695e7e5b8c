package io.edgebed.scenario;

/** What Docker takes for the name of an image. */
public final class ImageNames {
  private ImageNames() {}

  /** Whether a name has only the characters of a reference, so that it is safe in a request. */
  public static boolean isValid(String name) {
    return name.matches("[a-zA-Z0-9][a-zA-Z0-9_.:/@-]{0,511}") && !name.contains("..");
  }
}
