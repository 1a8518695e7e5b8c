package io.edgebed.network.kernel;

import org.jspecify.annotations.Nullable;

/**
 * One thing that emulation needs of the machine.
 *
 * @param finding what was found
 * @param cure how to mend it, or null if all is well
 */
public record MachineCheck(String name, String finding, @Nullable String cure) {
  public boolean passed() {
    return cure == null;
  }
}
