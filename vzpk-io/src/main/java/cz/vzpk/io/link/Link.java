package cz.vzpk.io.link;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One end of a supervised link. A telegram is believed until one second after this end sent the
 * telegram that it echoes, so only this end's monotonic clock is trusted.
 */
public final class Link {
  /** How often the whole state is sent. */
  public static final long CYCLE_MILLIS = 200;

  /** How long a telegram, and so a lease, can be valid. */
  public static final long LEASE_MILLIS = 1_000;

  private static final int REMEMBERED_SENDS = 1_024;

  /** Replayed greetings get at most one extra telegram in this time. */
  private static final long GREETING_MILLIS = 50;

  /**
   * A session that has sent no more telegrams than this is too young for an event of it to have
   * expired.
   */
  private static final long YOUNG_COUNTER = 10;

  /** A quick restart is contested for up to a lease, and is no rival. */
  private static final long CONTEST_MILLIS = 2 * LEASE_MILLIS;

  private final Address address;
  private final Address incoming;
  private final String table;
  private final Network network;
  private final String session;
  private final Outbox outbox = new Outbox();
  private final Rivalry rivalry = new Rivalry();
  private final long[] sentAtMillis = new long[REMEMBERED_SENDS];

  private long counter;
  private long nextSendMillis = Long.MIN_VALUE;
  private long nextGreetingMillis = Long.MIN_VALUE;
  private Map<String, String> said = Map.of();
  private Map<String, String> appended = Map.of();
  private Map<String, String> state = Map.of();
  private Posts copies = (fields, repeatable, nowMillis) -> {};

  private String echoSession = "";
  private long echoCounter;

  private String echoingSession = "";
  private long unechoedSinceMillis = Long.MAX_VALUE;

  private String peerSession = "";
  private long peerCounter;
  private long peerEventId;
  private long echoedCounter;

  /** Events expire during a silence, so the first id after one may be any. */
  private boolean idsRunOn;

  private long aliveUntilMillis = Long.MIN_VALUE;
  private Map<String, String> peerState = Map.of();

  /**
   * What a believed telegram brought.
   *
   * @param events those not seen before, in order
   * @param afterGap whether something may have been missed since the last one
   */
  public record Delivery(Map<String, String> state, List<Telegram.Note> events, boolean afterGap) {}

  /** Is shown each event that is posted. */
  interface Posts {
    void posted(Map<String, String> fields, boolean repeatable, long nowMillis);
  }

  /**
   * Opens a link with a new session.
   *
   * @param address the direction in which this end sends
   * @param table the fingerprint that both ends must share
   */
  public Link(Address address, String table, Network network) {
    this.address = address;
    this.incoming = address.reversed();
    this.table = table;
    this.network = network;
    this.session = network.token();
  }

  /** The direction in which this end receives. */
  public Address incoming() {
    return incoming;
  }

  /** Whether the peer's latest telegram is still valid. */
  public boolean isAlive(long nowMillis) {
    return nowMillis < aliveUntilMillis;
  }

  /** The peer's state; empty once its lease has run out. Nothing keeps its last good value. */
  public Map<String, String> heard(long nowMillis) {
    return isAlive(nowMillis) ? peerState : Map.of();
  }

  /** The counter that this end's next telegram will have. */
  public long nextCounter() {
    return counter + 1;
  }

  /** Whether the peer's state is from after it had that telegram of this end, or a later one. */
  public boolean hasEchoed(long sentCounter) {
    return echoedCounter >= sentCounter;
  }

  /** Makes the next telegram due at once, so that the peer gets its echo. */
  public void answer() {
    nextSendMillis = Long.MIN_VALUE;
  }

  /**
   * Sets this end's state. The map must not be changed afterwards. A new state goes out at once.
   */
  public void say(Map<String, String> newState) {
    if (!newState.equals(said)) {
      said = newState;
      compose();
    }
  }

  Map<String, String> said() {
    return said;
  }

  /** Sets entries that go out beside whatever is said. */
  void append(Map<String, String> entries) {
    if (!entries.equals(appended)) {
      appended = entries;
      compose();
    }
  }

  private void compose() {
    state = said;
    if (!appended.isEmpty()) {
      state = new LinkedHashMap<>(said);
      state.putAll(appended);
    }
    nextSendMillis = Long.MIN_VALUE;
  }

  void copyEventsTo(Posts posts) {
    copies = posts;
  }

  /**
   * Sends an event, and gives its id.
   *
   * @param repeatable whether it does no harm if a peer that has restarted acts on it again
   */
  public long post(Map<String, String> fields, boolean repeatable, long nowMillis) {
    nextSendMillis = Long.MIN_VALUE;
    copies.posted(fields, repeatable, nowMillis);
    return outbox.add(fields, repeatable, nowMillis);
  }

  /** Sends a telegram if one is due, and gives the time at which this end next needs attention. */
  public long flush(long nowMillis) {
    boolean alive = isAlive(nowMillis);
    if (nowMillis >= nextSendMillis) {
      counter++;
      sentAtMillis[(int) (counter % REMEMBERED_SENDS)] = nowMillis;
      nextSendMillis = nowMillis + CYCLE_MILLIS;
      network
          .wire()
          .send(
              new Telegram(
                  address,
                  session,
                  counter,
                  table,
                  echoSession,
                  echoCounter,
                  echoSession.equals(peerSession) ? peerEventId : 0,
                  state,
                  outbox.due(echoSession, nowMillis)));
    }
    return alive ? Math.min(nextSendMillis, aliveUntilMillis) : nextSendMillis;
  }

  /** Judges a telegram whose signature is good. Null means that it is no sign of life. */
  public @Nullable Delivery receive(Telegram telegram, long nowMillis) {
    boolean alive = isAlive(nowMillis);
    boolean known = telegram.session().equals(peerSession);
    Rejection rejection = null;
    if (!telegram.address().equals(incoming)) {
      rejection = Rejection.MISADDRESSED;
    } else if (!telegram.table().equals(table)) {
      rejection = Rejection.WRONG_TABLE;
    } else if (known && telegram.counter() <= peerCounter) {
      rejection = Rejection.REPLAYED;
    } else if (rivalry.isContested(telegram.session(), validUntil(telegram), nowMillis)) {
      // Neither is obeyed, and neither is echoed, so that both report the link as silent.
      aliveUntilMillis = Long.MIN_VALUE;
      echoSession = "";
      echoCounter = 0;
      rejection = Rejection.RIVAL;
    } else if (!known && alive) {
      rejection = Rejection.RIVAL;
    }
    if (rejection != null) {
      network.rejections().add(incoming, rejection, nowMillis);
      return null;
    }
    noticeContest(telegram, nowMillis);
    echoSession = telegram.session();
    echoCounter = telegram.counter();
    peerCounter = known ? telegram.counter() : peerCounter;
    long validUntil = validUntil(telegram);
    if (nowMillis < validUntil) {
      return believe(telegram, validUntil, alive);
    }
    if (!telegram.echoSession().isEmpty()) {
      network.rejections().add(incoming, Rejection.STALE, nowMillis);
    }
    if (!alive && nowMillis >= nextGreetingMillis) {
      // The peer cannot be believed until it has heard from us, so it is answered at once.
      // A peer that knows this session, and is late, may be overloaded: answering each of its
      // telegrams would multiply the traffic, and keep both ends late for ever.
      boolean late = telegram.echoSession().equals(session);
      nextGreetingMillis = nowMillis + (late ? LEASE_MILLIS : GREETING_MILLIS);
      nextSendMillis = Long.MIN_VALUE;
    }
    return null;
  }

  /**
   * A peer that has echoed somebody, and now keeps echoing nobody, hears two senders in our name.
   */
  private void noticeContest(Telegram telegram, long nowMillis) {
    if (!telegram.echoSession().isEmpty()) {
      echoingSession = telegram.session();
      unechoedSinceMillis = Long.MAX_VALUE;
    } else if (telegram.session().equals(echoingSession)) {
      unechoedSinceMillis = Math.min(unechoedSinceMillis, nowMillis);
      if (nowMillis - unechoedSinceMillis >= CONTEST_MILLIS) {
        network.rejections().add(incoming, Rejection.CONTESTED, nowMillis);
      }
    }
  }

  private long validUntil(Telegram telegram) {
    long echoed = telegram.echoCounter();
    boolean ours =
        telegram.echoSession().equals(session)
            && echoed >= 1
            && echoed <= counter
            && counter - echoed < REMEMBERED_SENDS;
    return ours ? sentAtMillis[(int) (echoed % REMEMBERED_SENDS)] + LEASE_MILLIS : Long.MIN_VALUE;
  }

  private Delivery believe(Telegram telegram, long validUntil, boolean alive) {
    boolean met = !telegram.session().equals(peerSession);
    if (met) {
      peerSession = telegram.session();
      peerEventId = 0;
    }
    peerCounter = telegram.counter();
    peerState = telegram.state();
    echoedCounter = telegram.echoCounter();
    aliveUntilMillis = validUntil;
    outbox.acknowledge(telegram.ack());
    boolean gap = !alive;
    idsRunOn = met ? telegram.counter() <= YOUNG_COUNTER : idsRunOn && alive;
    List<Telegram.Note> fresh = telegram.events().isEmpty() ? List.of() : new ArrayList<>();
    for (Telegram.Note note : telegram.events()) {
      if (note.id() > peerEventId) {
        gap |= idsRunOn && note.id() != peerEventId + 1;
        idsRunOn = true;
        peerEventId = note.id();
        fresh.add(note);
      }
    }
    if (!alive) {
      nextSendMillis = Long.MIN_VALUE;
    }
    return new Delivery(telegram.state(), fresh, gap);
  }
}
