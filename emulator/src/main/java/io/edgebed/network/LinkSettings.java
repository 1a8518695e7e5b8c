package io.edgebed.network;

import io.edgebed.input.Suggestions;
import io.edgebed.units.BitRate;
import io.edgebed.units.ByteSize;
import io.edgebed.units.Durations;
import io.edgebed.units.Fractions;
import io.edgebed.units.Numbers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The one parser of link settings, for topology files, scenarios and the command line. */
final class LinkSettings {
  private static final Map<String, String> ALIASES = Map.of("bandwidth", "rate");
  private static final String TRACE = "trace";

  private static final List<Setting<?>> SETTINGS =
      List.of(
          new Setting<>(
              "rate",
              "Speed on the wire, such as 100Mbit/s, or unlimited.",
              text -> unless("unlimited", text, BitRate::parse),
              (draft, rate) -> draft.limit(rate.orElse(null), null)),
          new Setting<>(
              TRACE,
              "A Mahimahi trace file, in place of a rate.",
              text -> RateTrace.read(Path.of(text)),
              (draft, trace) -> draft.limit(null, trace)),
          new Setting<>(
              "delay",
              "One-way delay, such as 4ms.",
              Durations::parse,
              (draft, delay) -> draft.delay = delay),
          new Setting<>(
              "jitter",
              "Each packet's delay varies evenly by up to this much either way. Default 0s.",
              Durations::parse,
              (draft, jitter) -> draft.jitter = jitter),
          new Setting<>(
              "reorder",
              "Whether jitter may reorder packets. Default no.",
              LinkSettings::yesOrNo,
              (draft, reorder) -> draft.reorder = reorder),
          new Setting<>(
              "loss",
              "Random loss, such as 0.1%. Default 0%.",
              Fractions::parse,
              (draft, loss) -> draft.loss = loss),
          new Setting<>(
              "burst-loss",
              "Gilbert-Elliott loss as ENTER:LEAVE[:BAD[:GOOD]], such as 1%:25%. Default none.",
              text -> unless("none", text, BurstLoss::parse),
              (draft, loss) -> draft.burstLoss = loss.orElse(null)),
          new Setting<>(
              "mtu",
              "The largest IP packet, in bytes. Default 1500.",
              LinkSettings::bytes,
              (draft, mtu) -> draft.mtu = mtu),
          new Setting<>(
              "overhead",
              "Bytes that each packet costs on the wire beyond its IP length. Default 38.",
              LinkSettings::bytes,
              (draft, overhead) -> draft.overhead = overhead),
          new Setting<>(
              "queue",
              "Queue size, such as 256KB, 100packets or 20ms. Default auto.",
              QueueSize::parse,
              (draft, queue) -> draft.queue = queue),
          new Setting<>(
              "aqm",
              "droptail (default), red[:MIN:MAX:PROBABILITY] or codel[:TARGET:INTERVAL].",
              Aqm::parse,
              (draft, aqm) -> draft.aqm = aqm),
          new Setting<>(
              "ecn",
              "Whether RED and CoDel mark ECN-capable packets in place of dropping. Default no.",
              LinkSettings::yesOrNo,
              (draft, ecn) -> draft.ecn = ecn),
          new Setting<>(
              "weight",
              "The IGP metric.",
              Numbers::parse,
              (draft, weight) -> draft.weight = weight));

  private LinkSettings() {}

  private record Setting<T>(
      String name, String help, Function<String, T> parser, BiConsumer<Draft, T> setter) {
    UnaryOperator<LinkModel> parse(String text) {
      T value = parser.apply(text);
      return model -> edit(model, draft -> setter.accept(draft, value));
    }
  }

  static List<LinkModel.Key> keys() {
    return SETTINGS.stream().map(each -> new LinkModel.Key(each.name(), each.help())).toList();
  }

  static boolean isKey(String key) {
    return find(key).isPresent();
  }

  /** Reads a setting once, for use on any number of links. */
  static UnaryOperator<LinkModel> parse(String key, String value, Path folder) {
    Setting<?> setting = find(key).orElseThrow(() -> unknown(key));
    String text = value.strip();
    UnaryOperator<LinkModel> change =
        setting.parse(setting.name().equals(TRACE) ? folder.resolve(text).toString() : text);
    // Trying it now finds a value out of range, even if it is meant for a later event.
    Objects.requireNonNull(change.apply(LinkModel.IDEAL));
    return change;
  }

  static LinkModel edit(LinkModel model, Consumer<Draft> change) {
    Draft draft = new Draft(model);
    change.accept(draft);
    return draft.model();
  }

  private static Optional<Setting<?>> find(String key) {
    String plain = key.strip().toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
    String name = ALIASES.getOrDefault(plain, plain);
    return SETTINGS.stream().filter(setting -> setting.name().equals(name)).findFirst();
  }

  private static IllegalArgumentException unknown(String key) {
    List<String> names = SETTINGS.stream().map(Setting::name).toList();
    return new IllegalArgumentException(
        "'" + key + "' is not a link setting. " + Suggestions.hint(key, names));
  }

  private static <T> Optional<T> unless(String absent, String text, Function<String, T> parser) {
    return text.equalsIgnoreCase(absent) ? Optional.empty() : Optional.of(parser.apply(text));
  }

  private static int bytes(String text) {
    return text.chars().anyMatch(Character::isLetter)
        ? (int) Math.min(Integer.MAX_VALUE, ByteSize.parse(text).bytes())
        : Numbers.parseInt(text);
  }

  private static boolean yesOrNo(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "yes", "true", "on", "1" -> true;
      case "no", "false", "off", "0" -> false;
      default -> throw new IllegalArgumentException("'" + text + "' is neither yes nor no.");
    };
  }

  /** A link model that is being changed. */
  static final class Draft {
    private @Nullable BitRate rate;
    private @Nullable RateTrace trace;
    Duration delay;
    Duration jitter;
    boolean reorder;
    double loss;
    @Nullable BurstLoss burstLoss;
    int mtu;
    int overhead;
    QueueSize queue;
    Aqm aqm;
    boolean ecn;
    double weight;

    private Draft(LinkModel model) {
      rate = model.rate();
      trace = model.trace();
      delay = model.delay();
      jitter = model.jitter();
      reorder = model.reorder();
      loss = model.loss();
      burstLoss = model.burstLoss();
      mtu = model.mtu();
      overhead = model.overhead();
      queue = model.queue();
      aqm = model.aqm();
      ecn = model.ecn();
      weight = model.weight();
    }

    void limit(@Nullable BitRate newRate, @Nullable RateTrace newTrace) {
      rate = newRate;
      trace = newTrace;
    }

    private LinkModel model() {
      return new LinkModel(
          rate, trace, delay, jitter, reorder, loss, burstLoss, mtu, overhead, queue, aqm, ecn,
          weight);
    }
  }
}
