package io.edgebed.linux;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/**
 * What the kernel knows of a TCP connection: the useful part of TCP_INFO.
 *
 * @param rtt the smoothed round-trip time of what this end sent
 * @param minRtt the least round-trip time seen; zero before the first sample
 * @param receiverRtt the round-trip time as estimated from data received; zero if unknown
 * @param congestionWindow in segments
 * @param retransmissions segments sent again, over the connection's life
 */
public record TcpInfo(
    Duration rtt,
    Duration rttVariance,
    Duration minRtt,
    Duration receiverRtt,
    int segmentSize,
    long congestionWindow,
    long retransmissions,
    long bytesAcknowledged,
    long bytesReceived) {
  private static final int IPPROTO_TCP = 6;
  private static final int TCP_INFO = 11;
  private static final int TCP_CONGESTION = 13;

  /** Reads the values for a socket's descriptor. */
  public static TcpInfo of(int socket) throws LinuxException {
    ByteBuffer info = ByteBuffer.wrap(option(socket, TCP_INFO, 160)).order(ByteOrder.nativeOrder());
    return new TcpInfo(
        micros(info.getInt(68)),
        micros(info.getInt(72)),
        micros(info.getInt(148)),
        micros(info.getInt(92)),
        info.getInt(16),
        Integer.toUnsignedLong(info.getInt(80)),
        Integer.toUnsignedLong(info.getInt(100)),
        info.getLong(120),
        info.getLong(128));
  }

  /** The name of the congestion control that a connected socket really uses. */
  public static String congestionControl(int socket) throws LinuxException {
    byte[] name = option(socket, TCP_CONGESTION, 16);
    return new String(name, StandardCharsets.US_ASCII).replace("\0", "");
  }

  private static byte[] option(int socket, int name, int bytes) throws LinuxException {
    byte[] value = new byte[bytes];
    Libc.check(
        Libc.getsockopt(socket, IPPROTO_TCP, name, value, new int[] {bytes}),
        "read a TCP socket's state");
    return value;
  }

  /** The kernel writes all ones for a value that it does not have yet. */
  private static Duration micros(int value) {
    return value == -1 ? Duration.ZERO : Duration.ofNanos(1000 * Integer.toUnsignedLong(value));
  }
}
