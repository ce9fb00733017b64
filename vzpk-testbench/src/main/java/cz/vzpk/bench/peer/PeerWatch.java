package cz.vzpk.bench.peer;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.EventParser;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.input.WordException;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Telegram;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds each telegram of a peer to the rules that need no provocation. */
final class PeerWatch {
  /** The network and a busy computer may add this much to any time. */
  static final long SLACK_MILLIS = 150;

  private static final long EVENT_LIFE_MILLIS = 3_000;

  /** An event is left unacknowledged for this long, to see it repeated. */
  private static final long WITHHELD_MILLIS = 500;

  private final CrossingTable table;
  private final Source peer;
  private final Vocabulary names;
  private final Findings findings;
  private final NavigableMap<Long, Seen> events = new TreeMap<>();
  private @Nullable Telegram last;
  private long lastMillis;
  private long lastId;

  /** One of the peer's events. */
  private static final class Seen {
    final long atMillis;
    long acknowledgedMillis = Long.MAX_VALUE;

    Seen(long atMillis) {
      this.atMillis = atMillis;
    }
  }

  PeerWatch(CrossingTable table, Source peer, Findings findings) {
    this.table = table;
    this.peer = peer;
    this.findings = findings;
    names = new Vocabulary(table);
  }

  /**
   * Takes a telegram.
   *
   * @param steady whether the link has been alive and undisturbed since before the last one
   */
  void take(Telegram telegram, boolean steady, long atMillis) {
    Telegram before = last;
    if (before != null) {
      boolean same = telegram.session().equals(before.session());
      findings.expect(
          PeerRule.COUNTER,
          same && telegram.counter() == before.counter() + 1,
          same
              ? PeerText.COUNTER_FOLLOWED.of(telegram.counter(), before.counter())
              : PeerText.SESSION_CHANGED_RESTARTED_RUNS.of());
      findings.expect(
          PeerRule.CYCLE,
          atMillis - lastMillis <= Link.CYCLE_MILLIS + SLACK_MILLIS,
          PeerText.SILENT_MS.of(atMillis - lastMillis));
    }
    state(telegram.state());
    if (peer != Source.FIELD) {
      List<Telegram.Note> fresh =
          telegram.events().stream().filter(note -> note.id() > lastId).toList();
      if (steady && before != null) {
        repeats(telegram, atMillis);
        changes(before.state(), telegram.state(), fresh);
      }
      fresh.forEach(note -> event(note, steady, atMillis));
    }
    last = telegram;
    lastMillis = atMillis;
  }

  private void state(Map<String, String> state) {
    for (Slot<?> slot : names.slots(peer)) {
      String word = state.get(slot.name());
      boolean optional =
          slot.equals(names.station())
              || (slot.equals(names.box()) && !table.equipment().testBox())
              || (slot.equals(names.drive()) && table.equipment().barriers() == null);
      findings.expect(
          PeerRule.STATE,
          word == null ? optional : slot.words().contains(word),
          word == null
              ? PeerText.ENTRY_MISSING.of(slot.name())
              : PeerText.ENTRY_WRONG.of(slot.name(), word, slot.words()));
    }
  }

  private void event(Telegram.Note note, boolean steady, long atMillis) {
    if (steady && lastId > 0) {
      findings.expect(
          PeerRule.EVENT_IDS,
          note.id() == lastId + 1,
          PeerText.EVENT_FOLLOWED.of(note.id(), lastId));
    }
    lastId = note.id();
    if (steady) {
      events.put(note.id(), new Seen(atMillis));
    }
    Text wrong = Text.NONE;
    if (peer == Source.SZZ && note.get("event").isEmpty()) {
      boolean known =
          names
              .named(note.get("input"))
              .filter(slot -> slot.source() == peer && slot.words().contains(note.get("value")))
              .isPresent();
      wrong = known ? Text.NONE : PeerText.NO_INPUT_TABLE_ONE.of();
    } else {
      try {
        boolean operators =
            EventParser.parse(table, note.get("event")) instanceof Command command
                && command.control() == null;
        wrong = operators == (peer == Source.SZZ) ? Text.NONE : PeerText.NOT_TAKEN_LINK.of();
      } catch (WordException e) {
        wrong = Text.of(e);
      }
    }
    findings.expect(
        PeerRule.EVENT_WORDS,
        wrong.isEmpty(),
        PeerText.EVENT_WRONG.of(new TreeMap<>(note.fields()), wrong));
  }

  private void repeats(Telegram telegram, long atMillis) {
    Set<Long> sent = telegram.events().stream().map(Telegram.Note::id).collect(Collectors.toSet());
    events.values().removeIf(seen -> atMillis - seen.atMillis >= EVENT_LIFE_MILLIS - SLACK_MILLIS);
    events.forEach(
        (id, seen) -> {
          if (seen.acknowledgedMillis == Long.MAX_VALUE) {
            findings.expect(
                PeerRule.EVENT_REPEAT,
                sent.contains(id),
                PeerText.EVENT_DROPPED_BEFORE_ACKNOWLEDGED.of(id));
          } else if (atMillis - seen.acknowledgedMillis > SLACK_MILLIS) {
            findings.expect(
                PeerRule.EVENT_REPEAT, !sent.contains(id), PeerText.EVENT_SENT_AGAIN_AFTER.of(id));
          }
        });
  }

  private void changes(
      Map<String, String> before, Map<String, String> after, List<Telegram.Note> fresh) {
    for (Slot<?> slot : peer == Source.SZZ ? names.slots(peer) : List.<Slot<?>>of()) {
      String word = after.getOrDefault(slot.name(), "unknown");
      String was = before.getOrDefault(slot.name(), "unknown");
      // A peer that loses or regains all its inputs at once knows no order to tell them in.
      if (!word.equals(was) && !word.equals("unknown") && !was.equals("unknown")) {
        findings.expect(
            PeerRule.CHANGES,
            fresh.stream()
                .anyMatch(
                    note ->
                        note.get("input").equals(slot.name()) && note.get("value").equals(word)),
            PeerText.BECAME_NO_EVENT.of(slot.name(), word));
      }
    }
  }

  /** The {@code ack} of a telegram that is sent now. */
  long acknowledge(long nowMillis) {
    for (Map.Entry<Long, Seen> event : events.entrySet()) {
      Seen seen = event.getValue();
      if (nowMillis - seen.atMillis < WITHHELD_MILLIS) {
        return event.getKey() - 1;
      }
      seen.acknowledgedMillis = Math.min(seen.acknowledgedMillis, nowMillis);
    }
    return lastId;
  }
}
