package io.edgebed.schemes;

import java.util.Random;

/** Independent random streams from one seed, so that one use never shifts another's numbers. */
public final class Seeds {
  private Seeds() {}

  /** The seed for one named purpose. */
  public static long derive(long seed, String purpose) {
    long derived = mix(seed);
    for (int i = 0; i < purpose.length(); i++) {
      derived = mix(derived + purpose.charAt(i));
    }
    return derived;
  }

  /** {@link Random}'s algorithms are fixed by its specification, so every Java gives the same. */
  public static Random random(long seed, String purpose) {
    return new Random(derive(seed, purpose));
  }

  /** One step of SplitMix64 (Steele, Lea and Flood, 2014). */
  public static long mix(long value) {
    long z = value + 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
