package io.edgebed.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "100Mbps",
        "100 Mbit/s",
        "100 MBPS",
        "0.1Gb/s",
        "0,1 Gbit/s",
        "100M",
        "1e8 bps",
        "12.5 Mbyte/s",
        "100 000 kbit/s",
        "100\u00A0mbit"
      })
  void ratesAreReadAsPeopleWriteThem(String text) {
    assertEquals(100_000_000, BitRate.parse(text).bitsPerSecond());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5 ms",
        "1,5ms",
        "1500µs",
        "1500 μs",
        "1500us",
        "0.0015s",
        "1.5 MS",
        " 1.5 msec "
      })
  void timesAreReadAsPeopleWriteThem(String text) {
    assertEquals(Duration.ofNanos(1_500_000), Durations.parse(text));
  }

  @Test
  void binaryPrefixesAndSharesAreExact() {
    assertEquals(1 << 20, BitRate.parse("1 Mibit").bitsPerSecond());
    assertEquals(256_000, ByteSize.parse("256KB").bytes());
    assertEquals(262_144, ByteSize.parse("256 KiB").bytes());
    assertEquals(0.001, Fractions.parse("0.1 %"));
    assertEquals(Duration.ofSeconds(90), Durations.parse("1m30s"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rate  | 100MB      | bits or bytes
          rate  | 100 MB/s   | bits or bytes
          rate  | 100        | has no unit
          rate  | 1,500 Mbps | thousands or decimals
          rate  | 1e99 Gbps  | too large
          rate  | 5ms        | no known unit
          time  | 4          | has no unit
          time  | -4ms       | negative
          size  | 1Mb        | bits or bytes
          share | 5          | write 5%
          share | 101%       | between 0% and 100%
          """)
  void whatIsAmbiguousOrImpossibleIsRefusedWithItsCause(String kind, String text, String cause) {
    Function<String, Object> parser =
        switch (kind) {
          case "rate" -> BitRate::parse;
          case "time" -> Durations::parse;
          case "size" -> ByteSize::parse;
          default -> Fractions::parse;
        };
    String message =
        assertThrows(IllegalArgumentException.class, () -> parser.apply(text)).toString();
    assertTrue(message.contains(cause), message);
  }

  @Property(tries = 500, seed = "1")
  void whatIsPrintedReadsBackExactly(@ForAll long any) {
    long value = any & Long.MAX_VALUE;
    assertEquals(value, BitRate.parse(new BitRate(value).toString()).bitsPerSecond());
    assertEquals(value, ByteSize.parse(new ByteSize(value).toString()).bytes());
    assertEquals(value, Durations.parse(Durations.format(Duration.ofNanos(value))).toNanos());
    double share = 1 / (1.0 + value);
    assertEquals(share, Fractions.parse(Fractions.format(share)));
    assertEquals(share, Numbers.parse(Numbers.format(share)));
  }
}
