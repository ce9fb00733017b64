package cz.vzpk.io.link;

/**
 * Notices two live senders on one link. Only a fresh telegram counts, so no replay of an old
 * session can raise the alarm.
 */
final class Rivalry {
  private String latest = "";
  private long latestUntilMillis = Long.MIN_VALUE;
  private long otherUntilMillis = Long.MIN_VALUE;

  /**
   * Takes a telegram's session and the end of its validity, and tells whether two sessions are
   * valid now.
   */
  boolean isContested(String session, long validUntilMillis, long nowMillis) {
    if (nowMillis < validUntilMillis) {
      if (!session.equals(latest)) {
        otherUntilMillis = Math.max(otherUntilMillis, latestUntilMillis);
        latest = session;
      }
      latestUntilMillis = validUntilMillis;
    }
    return nowMillis < otherUntilMillis;
  }
}
