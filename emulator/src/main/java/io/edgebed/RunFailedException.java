package io.edgebed;

/** A failure that is not the input's fault. The message gives the cause and, if known, the cure. */
public final class RunFailedException extends RuntimeException {
  public RunFailedException(String message) {
    super(message);
  }

  public RunFailedException(String message, Throwable cause) {
    super(message, cause);
  }
}
