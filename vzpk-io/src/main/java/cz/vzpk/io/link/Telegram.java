package cz.vzpk.io.link;

import java.util.List;
import java.util.Map;

/**
 * One cyclic message. Its maps and lists are never changed once it is made.
 *
 * @param session chosen at random by the sender at each start
 * @param table the fingerprint of the crossing's table
 * @param echoSession the receiver's latest session, or empty if none has been heard
 * @param ack the id of the last event that has been taken from that session
 * @param state the sender's whole state
 */
public record Telegram(
    Address address,
    String session,
    long counter,
    String table,
    String echoSession,
    long echoCounter,
    long ack,
    Map<String, String> state,
    List<Note> events) {

  /** An event. It is repeated until acknowledged, and acts once. */
  public record Note(long id, Map<String, String> fields) {
    /** One of its fields; empty if it has none of that name. */
    public String get(String field) {
      return fields.getOrDefault(field, "");
    }
  }
}
