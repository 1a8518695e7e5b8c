package io.edgebed.workload;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.input.TextFile;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.cdn.TitleNames;
import io.edgebed.schemes.cdn.Viewing;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Replays a user's own requests, from a CSV table or a web server's access log. */
public final class TraceWorkload implements Workload {
  private static final Key<String> FILE =
      Key.optional(
          "workload.file",
          ValueType.file(),
          "The trace to replay: an access log in the common log format, or a CSV with the columns 'time (s)', title and optionally client, area and watched. Its titles replace catalogue.titles. Naming one makes the workload's kind trace.");
  private static final Key<Double> SPEED =
      Key.of(
          "workload.speed",
          ValueType.positive(),
          "1",
          "How many times faster than recorded a trace's viewers arrive. Titles play at normal speed.");
  private static final Key<Duration> UNTIL =
      Key.optional(
          "workload.until",
          ValueType.interval(),
          "Replays only this much of a trace, in its own time. All of it if absent.");
  private static final Key<Double> FORECAST =
      Key.of(
          "workload.forecast_from",
          ValueType.fraction().where("fraction above 0", share -> share > 0),
          "100%",
          "The first part of a trace's requests, from which placements learn what is popular and where. 100% gives them hindsight.");

  private static final int MOST_TITLES = 1_000_000;
  private static final Duration LONGEST = Duration.ofDays(30);

  @Override
  public String name() {
    return "trace";
  }

  @Override
  public String description() {
    return "Replays the requests of a CSV file or an access log.";
  }

  @Override
  public List<Key<?>> keys() {
    return Stream.concat(
            Stream.of(FILE, SPEED, UNTIL, FORECAST, AccessLog.TITLE_PATTERN, AccessLog.SESSION_GAP),
            Audience.KEYS.stream())
        .toList();
  }

  /** The trace's titles, with the catalogue's length and bit rate; or the user's media files. */
  @Override
  public List<Title> titles(Settings settings, long seed) {
    List<String> names = namesIn(read(settings));
    List<String> labels = TitleNames.labels(names);
    if (labels.size() > MOST_TITLES) {
      throw settings.refuse(
          FILE,
          "the trace has more than " + MOST_TITLES + " titles. Cut it with " + UNTIL.path() + ".");
    }
    List<Title> plain =
        Catalogue.titles(settings.with(Catalogue.TITLES, Integer.toString(labels.size())), seed);
    return plain.get(0).file() != null
        ? plain
        : plain.stream()
            .map(
                t ->
                    new Title(
                        t.id(),
                        labels.get(t.id()),
                        t.bytes(),
                        t.bitRate(),
                        t.contentSeed(),
                        null,
                        names.get(t.id())))
            .toList();
  }

  @Override
  public Requests requests(Cdn cdn, Settings settings, long seed) {
    List<TraceRequest> trace = read(settings);
    double speed = settings.get(SPEED);
    double lastStart = trace.get(trace.size() - 1).nanos() / speed;
    if (lastStart > LONGEST.toNanos()) {
      throw new BadInputException(
          trace.get(trace.size() - 1).location(),
          "this request comes more than 30 days after the start. Correct its time, or set "
              + UNTIL.path()
              + " or "
              + SPEED.path()
              + ".");
    }
    Map<String, Integer> ids = new HashMap<>();
    var clients = new Clients(cdn, seed);
    List<Viewing> wishes = new ArrayList<>();
    for (TraceRequest request : trace) {
      int title =
          ids.computeIfAbsent(
              request.title(),
              name -> cdn.title(0).file() == null ? ids.size() : mediaFile(cdn, request));
      wishes.add(
          new Viewing(
              0,
              clients.hostOf(request).id(),
              title,
              (long) (request.nanos() / speed),
              request.watched()));
    }
    Duration duration = Duration.ofMillis((long) (lastStart / 1e6) + 1);
    List<Viewing> known =
        wishes.subList(0, (int) Math.ceil(wishes.size() * settings.get(FORECAST)));
    var demand =
        new Demand(
            wishes.size() * 1e9 / duration.toNanos(),
            shares(known, Viewing::title, cdn.titles().size()),
            shares(known, Viewing::client, cdn.sites().size()));
    return new Requests(demand, Audience.settle(wishes, duration, cdn, settings, seed), duration);
  }

  /** The requests to replay: at least one, in order, and timed from the start of play. */
  private static List<TraceRequest> read(Settings settings) {
    String file =
        settings
            .find(FILE)
            .orElseThrow(
                () ->
                    settings.refuse(
                        WorkloadKeys.KIND, "a trace needs its file. Set " + FILE.path() + "."));
    String text = TextFile.read(Path.of(file));
    boolean log = AccessLog.recognises(text);
    List<TraceRequest> all =
        log ? AccessLog.parse(text, file, settings) : CsvTrace.parse(text, file);
    if (all.isEmpty()) {
      throw new BadInputException(
          Location.of(file),
          log
              ? "no line is a GET that was served (200, 206 or 304) and that "
                  + AccessLog.TITLE_PATTERN.path()
                  + " lets through."
              : "the trace has no requests. Add a row under the header.");
    }
    long earliest = all.stream().mapToLong(TraceRequest::nanos).min().orElseThrow();
    long start = earliest > TraceTimes.LATEST_OFFSET_NANOS ? earliest : 0;
    long until = settings.find(UNTIL).map(Duration::toNanos).orElse(Long.MAX_VALUE);
    if (earliest - start >= until) {
      throw settings.refuse(UNTIL, "the trace's first request comes later than that. Raise it.");
    }
    return all.stream()
        .map(request -> request.at(request.nanos() - start))
        .filter(request -> request.nanos() < until)
        .sorted(Comparator.comparingLong(TraceRequest::nanos))
        .toList();
  }

  /** In order of first request, so that a title's id says nothing of its later popularity. */
  private static List<String> namesIn(List<TraceRequest> trace) {
    return trace.stream().map(TraceRequest::title).distinct().toList();
  }

  private static int mediaFile(Cdn cdn, TraceRequest request) {
    String file = request.title().substring(request.title().lastIndexOf('/') + 1);
    String stem = file.contains(".") ? file.substring(0, file.lastIndexOf('.')) : file;
    return TitleNames.given(cdn, stem)
        .or(() -> cdn.titleNamed(TitleNames.label(stem)))
        .orElseGet(
            () ->
                BadInputException.at(request.location(), "title", () -> TitleNames.find(cdn, file)))
        .id();
  }

  private static List<Double> shares(
      List<Viewing> viewings, ToIntFunction<Viewing> index, int size) {
    int[] counts = new int[size];
    viewings.forEach(viewing -> counts[index.applyAsInt(viewing)]++);
    return Arrays.stream(counts).mapToObj(count -> (double) count / viewings.size()).toList();
  }
}
