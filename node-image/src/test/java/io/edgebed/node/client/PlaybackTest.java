package io.edgebed.node.client;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;

class PlaybackTest {
  private final Playback playback = new Playback(100);

  @Test
  void beginsWhenTheThresholdIsBuffered() {
    playback.add(10, 60, false);
    assertFalse(playback.playing(10));
    playback.add(30, 60, false);
    assertEquals(30, playback.began());
    assertEquals(70, playback.buffered(80));
  }

  @Test
  void aTitleShorterThanTheThresholdBeginsWithItsLastByte() {
    playback.add(10, 60, true);
    assertEquals(10, playback.began());
  }

  @Test
  void videoThatComesJustInTimeIsNoStall() {
    playback.add(0, 100, false);
    playback.add(100, 100, true);
    assertEquals(0, playback.stalls());
  }

  @Test
  void aStallLastsUntilTheThresholdIsBufferedAgain() {
    playback.add(0, 100, false);
    playback.add(150, 50, false);
    playback.add(170, 50, false);
    assertEquals(1, playback.stalls());
    assertEquals(70, playback.stalled());
    assertEquals(200, playback.played());
  }

  @Test
  void whatIsBufferedAtAFailureIsNeverPlayed() {
    playback.add(0, 300, false);
    playback.abort(120);
    assertEquals(120, playback.played());
    assertEquals(0, playback.stalled());
  }
}
