package cz.vzpk.bench.peer;

import cz.vzpk.core.input.Source;

/** The rules of docs/protocol.md that can be seen from the controller's end of a link. */
public enum PeerRule {
  FORM(
      "It sends well-formed telegrams, rightly signed and addressed, for this table, and not"
          + " retained"),
  COUNTER("It keeps its session, and its counter rises by one"),
  CYCLE("It sends a telegram every 200 ms"),
  GREETING("While the link is dead, it answers a greeting at once"),
  ECHO("It echoes the latest telegram"),
  STATE("Its state has every entry, each with a word of the protocol"),
  UNKNOWN("It ignores members and entries that it does not know"),
  SIGNATURE("It drops a telegram with a wrong signature"),
  TABLE("It drops a telegram for another table"),
  ADDRESS("It drops a telegram that names another sender"),
  REPLAY("It drops a telegram whose counter is not higher than the last"),
  SESSION("It drops a telegram of another session while the link is alive"),
  ACK("It acknowledges an event"),
  FRESHNESS("It believes nothing that echoes a counter of over 1 s ago"),
  RIVAL("It obeys and echoes neither of two controllers"),
  RETURN("It comes back after a silence, and to a restarted controller"),
  ORDER("It reports the aspect that is ordered, and proves light and sound at Stůj"),
  NONSENSE("It gives Stůj for an aspect that it does not know"),
  LEASE("It gives Stůj when its lease runs out, although late telegrams keep coming"),
  EVENT_IDS("Its event ids rise by one"),
  EVENT_WORDS("Its events use the words of the protocol"),
  EVENT_REPEAT("It repeats an event until it is acknowledged, and no longer"),
  CHANGES("It sends each change of its state as an event too"),
  GUARD_LINK("It tells the guard what it tells the controller, on a link of its own"),
  GUARD_ENTRY("It tells the controller whether it hears the guard"),
  GUARD_LEASE(
      "It gives nothing freer than the guard leases, and Stůj when the guard vetoes or is silent");

  private final String text;

  PeerRule(String text) {
    this.text = text;
  }

  /** The rule, in a sentence. */
  public String text() {
    return text;
  }

  /** Whether it holds for that kind of peer. */
  public boolean binds(Source peer) {
    return switch (this) {
      case ORDER, NONSENSE, LEASE -> peer == Source.FIELD;
      case EVENT_IDS, EVENT_WORDS, EVENT_REPEAT -> peer != Source.FIELD;
      case CHANGES -> peer == Source.SZZ;
      case GUARD_LINK, GUARD_ENTRY, GUARD_LEASE -> false;
      default -> true;
    };
  }

  /** The same, in an installation that may have the second channel. */
  public boolean binds(Source peer, boolean guarded) {
    return switch (this) {
      case GUARD_LINK -> guarded;
      case GUARD_ENTRY -> guarded && peer != Source.RADIO;
      case GUARD_LEASE -> guarded && peer == Source.FIELD;
      default -> binds(peer);
    };
  }
}
