package io.edgebed.input;

import java.util.function.Supplier;

/** Input that the user must mend. The message names the place, the cause and the cure. */
public final class BadInputException extends RuntimeException {
  private final Location location;
  private final String problem;

  public BadInputException(Location location, String problem) {
    super(location + ": " + problem);
    this.location = location;
    this.problem = problem;
  }

  /** Runs a parser that knows nothing of files, and gives its complaint a location and a name. */
  public static <T> T at(Location location, String what, Supplier<T> parser) {
    try {
      return parser.get();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(location, what + ": " + e.getMessage());
    }
  }

  public Location location() {
    return location;
  }

  public String problem() {
    return problem;
  }
}
