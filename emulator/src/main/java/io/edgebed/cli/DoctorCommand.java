package io.edgebed.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.edgebed.network.kernel.Machine;
import io.edgebed.network.kernel.MachineCheck;
import io.edgebed.network.kernel.Sandbox;
import io.edgebed.network.live.LoadTrial;
import io.edgebed.units.BitRate;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code edgebed doctor}: what this machine allows, and how much it can carry. */
@Command(
    name = "doctor",
    description = "Check what this machine allows, and measure how much traffic it can carry.")
final class DoctorCommand implements Callable<Integer> {
  private static final long[] MEGABITS = {
    10, 100, 300, 600, 1000, 2000, 4000, 7000, 10_000, 20_000
  };
  private static final int FIRST_STEP = 4;

  @Spec private @Nullable CommandSpec commandSpec;

  @Option(names = "--quick", description = "Only check; send no packets.")
  private boolean quick;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException, InterruptedException {

    List<MachineCheck> needs = Machine.checks();
    boolean able = needs.stream().allMatch(MachineCheck::passed);
    if (able && !quick) {
      Sandbox.enter();
    }
    PrintWriter out = Objects.requireNonNull(commandSpec).commandLine().getOut();
    PrintWriter text = json ? new PrintWriter(Writer.nullWriter()) : out;
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("format", 1);
    ArrayNode checks = root.put("can_emulate", able).putArray("checks");
    needs.forEach(check -> show(check, true, checks, text));
    if (needs.get(0).passed()) {
      Machine.advice().forEach(check -> show(check, false, checks, text));
    }
    if (!able) {
      text.println("\nThis machine cannot emulate yet. '--mode simulate' works anywhere.");
    } else if (!quick) {
      text.println("\nOne TCP flow over 10 links, with a round trip of 4 ms:");
      ObjectNode capacity = root.putObject("faithful_mbps");
      long withBursts = capacity(true, text);
      long without = capacity(false, text);
      capacity.put("bursts", withBursts).put("packets", without);
      text.println(conclusion(withBursts, without));
    }
    if (json) {
      out.println(root.toPrettyString());
    }
    return able ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private static void show(MachineCheck check, boolean needed, ArrayNode all, PrintWriter text) {
    all.addObject()
        .put("name", check.name())
        .put("required", needed)
        .put("passed", check.passed())
        .put("finding", check.finding())
        .put("cure", check.cure());
    String mark = check.passed() ? "ok" : needed ? "FAIL" : "note";
    text.printf("%-5s %-19s %s%n", mark, check.name(), check.finding());
    if (!check.passed()) {
      text.printf("%-25s %s%n", "", check.cure());
    }
  }

  /** The highest step that passes: upwards from the first step, or if that fails, downwards. */
  private static long capacity(boolean bursts, PrintWriter text)
      throws IOException, InterruptedException {
    int step = FIRST_STEP;
    if (passes(step, bursts, text)) {
      while (step + 1 < MEGABITS.length && passes(step + 1, bursts, text)) {
        step++;
      }
    } else {
      do {
        step--;
      } while (step >= 0 && !passes(step, bursts, text));
    }
    return step < 0 ? 0 : MEGABITS[step];
  }

  private static boolean passes(int step, boolean bursts, PrintWriter text)
      throws IOException, InterruptedException {
    LoadTrial trial = LoadTrial.run(new BitRate(MEGABITS[step] * 1_000_000), bursts);
    text.printf(
        Locale.ROOT,
        "  %-16s %6d Mbit/s: %3.0f%% of the goodput due, loop %3.0f%% busy, %s%n",
        bursts ? "in bursts" : "packet by packet",
        MEGABITS[step],
        100 * trial.goodput() / trial.expected(),
        100 * trial.fidelity().load(),
        trial.fidelity().verdict().grade().word());
    return trial.passed();
  }

  private static String conclusion(long withBursts, long without) {
    if (withBursts == 0 || without == 0) {
      return "\nEven light traffic was not carried faithfully. Stop other work, and try again.";
    }
    return ("\nThis machine faithfully carries %d Mbit/s in bursts (fast TCP flows), and %d Mbit/s"
            + " packet by packet\n(UDP, and TCP on links below 100 Mbit/s). That is for all hosts"
            + " together; programs that need much CPU lower it.")
        .formatted(withBursts, without);
  }
}
