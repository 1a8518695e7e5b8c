package io.edgebed.schemes.broadcast;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class DirectoryHashesTest {
  private static int address(int a, int b, int c, int d) {
    return a << 24 | b << 16 | c << 8 | d;
  }

  @Test
  void clientHashesAreThePapersExamples() {
    assertEquals("3468664375", DirectoryHashes.ofClient(address(206, 191, 158, 55), 10));
    assertEquals("3468", DirectoryHashes.ofClient(address(206, 191, 158, 55), 4));
    assertEquals("2356359738", DirectoryHashes.ofClient(address(140, 115, 50, 58), 10));
    assertEquals("23563", DirectoryHashes.ofClient(address(140, 115, 50, 58), 5));
  }

  @Test
  void aLowAddressIsPaddedToTenDigits() {
    assertEquals("01677", DirectoryHashes.ofClient(address(10, 0, 0, 1), 5));
  }

  @Test
  void aTitleHashIsCrc32() {
    assertEquals(0xCBF43926L, DirectoryHashes.ofTitle("123456789"));
  }
}
