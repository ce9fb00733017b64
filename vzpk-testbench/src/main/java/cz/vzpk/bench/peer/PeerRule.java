package cz.vzpk.bench.peer;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.text.Text;

/** The rules of docs/protocol.md that can be seen from the controller's end of a link. */
public enum PeerRule {
  FORM(PeerText.SENDS_WELL_FORMED_TELEGRAMS),
  COUNTER(PeerText.KEEPS_SESSION_COUNTER_RISES),
  CYCLE(PeerText.SENDS_TELEGRAM_EVERY_MS),
  GREETING(PeerText.WHILE_LINK_DEAD_ANSWERS),
  ECHO(PeerText.ECHOES_LATEST_TELEGRAM),
  STATE(PeerText.STATE_EVERY_ENTRY_EACH),
  UNKNOWN(PeerText.IGNORES_MEMBERS_ENTRIES_DOES),
  SIGNATURE(PeerText.DROPS_TELEGRAM_WRONG_SIGNATURE),
  TABLE(PeerText.DROPS_TELEGRAM_ANOTHER_TABLE),
  ADDRESS(PeerText.DROPS_TELEGRAM_NAMES_ANOTHER),
  REPLAY(PeerText.DROPS_TELEGRAM_WHOSE_COUNTER),
  SESSION(PeerText.DROPS_TELEGRAM_ANOTHER_SESSION),
  ACK(PeerText.ACKNOWLEDGES_EVENT),
  FRESHNESS(PeerText.BELIEVES_NOTHING_ECHOES_COUNTER),
  RIVAL(PeerText.OBEYS_ECHOES_NEITHER_TWO),
  RETURN(PeerText.COMES_BACK_AFTER_SILENCE),
  ORDER(PeerText.REPORTS_ASPECT_ORDERED_PROVES),
  NONSENSE(PeerText.GIVES_STUJ_ASPECT_DOES),
  LEASE(PeerText.GIVES_STUJ_WHEN_LEASE),
  EVENT_IDS(PeerText.EVENT_IDS_RISE_ONE),
  EVENT_WORDS(PeerText.EVENTS_USE_WORDS_PROTOCOL),
  EVENT_REPEAT(PeerText.REPEATS_EVENT_UNTIL_ACKNOWLEDGED),
  CHANGES(PeerText.SENDS_EACH_CHANGE_STATE),
  GUARD_LINK(PeerText.TELLS_GUARD_WHAT_TELLS),
  GUARD_ENTRY(PeerText.TELLS_CONTROLLER_WHETHER_HEARS),
  GUARD_LEASE(PeerText.GIVES_NOTHING_FREER_GUARD);

  private final PeerText text;

  PeerRule(PeerText text) {
    this.text = text;
  }

  /** The rule, in a sentence. */
  public Text text() {
    return text.of();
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
