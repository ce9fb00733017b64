package cz.vzpk.app.panel;

import cz.vzpk.app.web.Allowance;
import cz.vzpk.app.web.Refusal;
import cz.vzpk.app.web.Routes;
import cz.vzpk.io.history.History;
import cz.vzpk.io.history.Moment;
import cz.vzpk.io.history.Times;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.process.Uptime;
import cz.vzpk.io.recorder.Baseline;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Filter;
import cz.vzpk.io.recorder.Kind;
import cz.vzpk.io.recorder.Recording;
import io.javalin.http.Context;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * Reads the recording for the timing diagram and the slider, one request at a time and within a
 * share of one processor.
 */
final class Past {
  private static final int MOST_CHANGES = 2_000;

  /** Bounds a request whose crossing has few of the entries that are walked over. */
  private static final int MOST_ENTRIES = 200_000;

  private static final int MOST_WAITING = 5;
  private static final double WORK_MILLIS = 5_000;
  private static final double WORK_MILLIS_PER_SECOND = 250;

  /** The recorder writes in batches, so the latest moments are not yet there. */
  private static final long WRITING_MILLIS = 200;

  private static final Set<Kind> TRACED =
      Set.of(
          Kind.INPUT,
          Kind.LINK,
          Kind.OUTPUT,
          Kind.COMMAND,
          Kind.RADIO,
          Kind.FAULT,
          Kind.GAP,
          Kind.START,
          Kind.CHECKPOINT);

  private final Path data;
  private final LongSupplier utc;
  private final Uptime uptime = new Uptime();
  private final Allowance work = new Allowance(WORK_MILLIS, WORK_MILLIS_PER_SECOND, uptime);
  private final Semaphore waiting = new Semaphore(MOST_WAITING);
  private final ReentrantLock reading = new ReentrantLock(true);

  Past(Path data, LongSupplier utc) {
    this.data = data;
    this.utc = utc;
  }

  /**
   * The crossing {@code at} a time, in the form of a live state. A moment that the recording cannot
   * vouch for has only its doubt.
   */
  Map<String, Object> moment(Served crossing, Context http) {
    long at = Routes.number("at", http.queryParam("at"));
    return read(
        recording -> {
          Moment moment =
              at > utc.getAsLong() ? null : history(recording).at(crossing.name(), at).orElse(null);
          if (moment == null) {
            return Map.of("utc", at, "doubt", "unrecorded");
          }
          if (isDoubtful(moment, recording)) {
            return Map.of("utc", at, "doubt", "gap", "detail", moment.doubt());
          }
          return Map.of(
              "utc", at,
              "doubt", moment.fingerprint().equals(crossing.fingerprint()) ? "" : "other-table",
              "inputs", moment.inputs(),
              "outputs", moment.outputs(),
              "reasons", Reasons.lists(moment.reasonsText()));
        });
  }

  /** An idle recorder confirms only now and then that nothing has happened, which is no gap. */
  private static boolean isDoubtful(Moment moment, Recording recording) {
    Recording.End end = recording.end();
    return !moment.doubt().isEmpty()
        && !(moment.utcMillis() > end.utcMillis() && end.mayReach(moment.utcMillis()));
  }

  /**
   * The changes {@code from} a time, with the values that stood then; or those {@code after} the
   * {@code last} entry of an earlier answer. They are complete {@code until} the time that the
   * answer gives.
   */
  Map<String, Object> trace(Served crossing, Context http) {
    boolean more = http.queryParam("after") != null;
    long start =
        more
            ? Routes.number("after", http.queryParam("after"))
            : Routes.number("from", http.queryParam("from"));
    return read(
        recording -> {
          long now = utc.getAsLong();
          recording.freeze();
          Recording.End end = recording.end();
          List<Map<String, Object>> changes = new ArrayList<>();
          long after = more ? start : begin(recording, crossing, start, changes);
          AtomicLong last = new AtomicLong(Math.min(end.number(), after + MOST_ENTRIES));
          recording.scan(
              new Filter(Long.MIN_VALUE, Long.MAX_VALUE, Set.of(crossing.name()), TRACED),
              after + 1,
              last.get(),
              entry -> {
                changes.add(change(entry));
                boolean full = changes.size() >= MOST_CHANGES;
                last.set(full ? entry.number() : last.get());
                return !full;
              });
          boolean complete = last.get() == end.number();
          long confirmed =
              end.mayReach(now) ? Math.max(end.utcMillis(), now - WRITING_MILLIS) : end.utcMillis();
          long until =
              complete ? confirmed : recording.entry(last.get()).map(Entry::utcMillis).orElse(0L);
          return Map.of(
              "changes", changes, "last", last.get(), "until", until, "complete", complete);
        });
  }

  /** Adds what stood at a time, and gives the number of the last entry up to it. */
  private static long begin(
      Recording recording, Served crossing, long from, List<Map<String, Object>> changes) {
    history(recording)
        .at(crossing.name(), from)
        .filter(moment -> !isDoubtful(moment, recording))
        .ifPresent(
            moment -> changes.add(values(from, "checkpoint", moment.inputs(), moment.outputs())));
    return recording.lastAt(from).map(Entry::number).orElse(0L);
  }

  private static Map<String, Object> values(
      long at, String kind, Map<String, String> inputs, Map<String, String> outputs) {
    Map<String, String> values = new TreeMap<>(inputs);
    values.putAll(outputs);
    return Map.of("at", at, "kind", kind, "values", values);
  }

  private static Map<String, Object> change(Entry entry) {
    long at = entry.utcMillis();
    if (Baseline.isIn(entry)) {
      Baseline baseline = new Baseline(entry);
      return values(
          at,
          entry.kind().word(),
          baseline.part(Baseline.Part.INPUT),
          baseline.part(Baseline.Part.OUTPUT));
    }
    Map<String, Object> change =
        new HashMap<>(
            Map.of("at", at, "kind", entry.kind(), "name", entry.name(), "value", entry.value()));
    switch (entry.kind()) {
      case GAP -> change.putAll(Map.of("at", History.from(entry), "ends", at));
      case FAULT -> change.put("reason", Reasons.one(entry.reasonText()));
      case COMMAND -> change.put("operator", entry.details().getOrDefault("operator", ""));
      default -> {}
    }
    return change;
  }

  private static History history(Recording recording) {
    return new History(recording, new Times(ZoneId.systemDefault()));
  }

  private Map<String, Object> read(Function<Recording, Map<String, Object>> question) {
    if (!work.take() || !waiting.tryAcquire()) {
      throw Refusal.busy();
    }
    reading.lock();
    long begun = uptime.getAsLong();
    try (Recording recording = new Recording(data)) {
      return question.apply(recording);
    } catch (SetupException e) {
      throw new Refusal(503, "no-recording", String.valueOf(e.getMessage()));
    } finally {
      work.spend((double) (uptime.getAsLong() - begun));
      reading.unlock();
      waiting.release();
    }
  }
}
