package cz.vzpk.bench.peer;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Rejection;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.mqtt.RawLink;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The controller's end of a link, taken apart so that each of its fields can be made wrong. */
final class Dialogue {
  private final PeerLine line;
  private final RawLink raw;
  private final Address address;
  private final String table;
  private final PeerWatch watch;
  private final Findings findings;
  private @Nullable Heard heard;
  private String session = newSession();
  private long counter;
  private Map<String, String> state = Map.of();
  private List<Telegram.Note> events = List.of();
  private boolean steady;

  /** A telegram of the peer, and when it came. */
  record Heard(Telegram telegram, long atMillis) {}

  Dialogue(PeerLine line, RawLink raw, Served crossing, Source peer, Findings findings) {
    this.line = line;
    this.raw = raw;
    this.findings = findings;
    address = Address.to(peer, crossing.table());
    table = crossing.fingerprint();
    watch = new PeerWatch(crossing.table(), peer, findings);
  }

  static String newSession() {
    return UUID.randomUUID().toString();
  }

  long nowMillis() {
    return line.nowMillis();
  }

  String session() {
    return session;
  }

  /** Goes on as a controller that has restarted. */
  void restart() {
    session = newSession();
    counter = 0;
  }

  void say(Map<String, String> next, List<Telegram.Note> notes) {
    state = next;
    events = notes;
  }

  /** Sets whether the link is to be taken for alive and undisturbed. */
  void setSteady(boolean undisturbed) {
    steady = undisturbed;
  }

  Heard latest() {
    return requireNonNull(heard);
  }

  /** The next telegram of this session, as it should be. */
  Telegram next() {
    return next(session, latest().telegram());
  }

  /** The same, of any session, and with the echo of any telegram of the peer. */
  Telegram next(String own, Telegram echoed) {
    return new Telegram(
        address,
        own,
        ++counter,
        table,
        echoed.session(),
        echoed.counter(),
        watch.acknowledge(nowMillis()),
        state,
        events);
  }

  /** The first telegram of a session, which echoes nothing. */
  Telegram greeting() {
    return new Telegram(address, session, ++counter, table, "", 0, 0, state, List.of());
  }

  byte[] seal(Telegram telegram, UnaryOperator<String> edit) {
    return raw.seal(edit.apply(RawLink.body(telegram)));
  }

  void send(Telegram telegram) {
    send(seal(telegram, UnaryOperator.identity()));
  }

  void send(byte[] payload) {
    line.send(payload);
  }

  /** Sends nothing, until a telegram passes a test or the time is over. Tells whether one did. */
  boolean listen(long millis, Predicate<Telegram> test) {
    long until = nowMillis() + millis;
    while (nowMillis() < until) {
      PeerLine.Arrival arrival = line.receive(until);
      if (arrival != null && take(arrival) && test.test(latest().telegram())) {
        return true;
      }
    }
    return false;
  }

  /** The same, while it keeps the link alive. */
  boolean talk(long millis, Predicate<Telegram> test) {
    return repeat(millis, () -> send(next()), test);
  }

  /** The same, while it does something else in each cycle. */
  boolean repeat(long millis, Runnable cycle, Predicate<Telegram> test) {
    long until = nowMillis() + millis;
    while (nowMillis() < until) {
      cycle.run();
      if (listen(Math.min(Link.CYCLE_MILLIS, until - nowMillis()), test)) {
        return true;
      }
    }
    return false;
  }

  private boolean take(PeerLine.Arrival arrival) {
    RawLink.Opened opened = raw.open(arrival.payload());
    Telegram telegram = opened.telegram();
    Rejection wrong = arrival.retained() ? Rejection.RETAINED : opened.rejection();
    if (wrong == null && !requireNonNull(telegram).table().equals(table)) {
      wrong = Rejection.WRONG_TABLE;
    }
    findings.expect(
        PeerRule.FORM,
        wrong == null,
        wrong == null ? Text.NONE : PeerText.DROPPED.of(wrong.cause()));
    if (wrong != null) {
      return false;
    }
    watch.take(requireNonNull(telegram), steady, arrival.atMillis());
    heard = new Heard(telegram, arrival.atMillis());
    return true;
  }
}
