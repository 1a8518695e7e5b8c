package io.edgebed.node.hybrid;

import io.edgebed.node.host.Payload;
import io.edgebed.schemes.hybrid.Contract;
import io.edgebed.schemes.hybrid.EdgeFigures;
import io.edgebed.schemes.hybrid.ProfitTable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * HRP as the paper's mechanism (section 5.2, Fig. 4). An edge reveals only its {@link ProfitTable},
 * of one number for each ancestor, and gets back the one entry that applies. The paper leaves open
 * how an edge learns the prices of the links above it; here the survey carries them.
 */
final class TableBallot implements Ballot {
  private final double replicaGain;
  private final double[] transport;
  private final double[] below;
  private final Map<Integer, double[]> heard = new HashMap<>();

  private TableBallot(double replicaGain, double[] transport) {
    this.replicaGain = replicaGain;
    this.transport = transport;
    below = new double[transport.length + 1];
  }

  static Ballot atOrigin() {
    return new TableBallot(0, new double[0]);
  }

  static Ballot atEdge(Contract contract, EdgeFigures own, ByteBuffer survey) {
    double[] toParent = decode(survey);
    double link = contract.transport(own);
    double[] transport = new double[toParent.length + 1];
    Arrays.setAll(transport, h -> link + (h == 0 ? 0 : toParent[h - 1]));
    return new TableBallot(contract.replicaGain(own), transport);
  }

  @Override
  public byte[] survey() {
    return encode(transport);
  }

  @Override
  public void hear(int child, ByteBuffer report) {
    double[] gains = decode(report);
    if (gains.length != below.length) {
      throw new IllegalArgumentException("a table for another depth");
    }
    heard.put(child, gains);
    ProfitTable.add(gains, below);
  }

  @Override
  public byte[] report() {
    return encode(table().gains());
  }

  @Override
  public Outcome conclude() {
    return outcome(true, 0);
  }

  @Override
  public Outcome follow(ByteBuffer decision) {
    int entry = Fields.index(decision.getInt(), transport.length);
    boolean replica = table().replicate().get(entry);
    return outcome(replica, replica ? 0 : entry + 1);
  }

  private Outcome outcome(boolean replica, int childEntry) {
    return new Outcome(
        replica,
        Payload.of(ByteBuffer.allocate(Integer.BYTES).putInt(childEntry).array()),
        child -> Objects.requireNonNull(heard.get(child))[childEntry] > 0);
  }

  private ProfitTable table() {
    return ProfitTable.of(replicaGain, transport, below);
  }

  private static byte[] encode(double[] numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES);
    bytes.asDoubleBuffer().put(numbers);
    return bytes.array();
  }

  private static double[] decode(ByteBuffer bytes) {
    double[] numbers = new double[bytes.remaining() / Double.BYTES];
    bytes.asDoubleBuffer().get(numbers);
    return numbers;
  }
}
