package cz.vzpk.io.link;

import cz.vzpk.core.text.Text;

/** Why a telegram was dropped. */
public enum Rejection {
  OVERSIZED(LinkText.OVER_KB),
  MALFORMED(LinkText.NOT_TELEGRAM_VERSION_SEE),
  BAD_SIGNATURE(LinkText.SIGNATURE_WRONG_GIVE_BOTH),
  MISADDRESSED(LinkText.NAMES_ANOTHER_STATION_SENDER),
  WRONG_TABLE(LinkText.MADE_ANOTHER_TABLE_GIVE),
  REPLAYED(LinkText.COUNTER_BEEN_SEEN_BEFORE),
  STALE(LinkText.ECHOES_NOTHING_SENT_LAST),
  RIVAL(LinkText.ANOTHER_SESSION_ALIVE_LINK),
  RETAINED(LinkText.BROKER_HAD_RETAINED),
  OVERFLOW(LinkText.MORE_TELEGRAMS_ARRIVE_CAN),
  CONTESTED(LinkText.SENDER_HEARS_RIVAL_OUR);

  private final LinkText cause;

  Rejection(LinkText cause) {
    this.cause = cause;
  }

  /** It in words, with its remedy. */
  public Text cause() {
    return cause.of();
  }
}
