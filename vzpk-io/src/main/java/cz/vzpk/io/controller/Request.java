package cz.vzpk.io.controller;

import cz.vzpk.core.input.Source;
import cz.vzpk.io.link.Telegram;
import java.util.HashMap;
import java.util.Map;

/**
 * An event as a peer sent it.
 *
 * @param text as a scenario writes it, such as {@code command NUP 2}
 * @param operator the name of who gave it, or empty
 * @param token from the reply that asked for a confirmation, or empty
 */
public record Request(Source source, String text, String operator, String token) {
  static Request read(Source source, Telegram.Note note) {
    return new Request(source, note.get("event"), note.get("operator"), note.get("token"));
  }

  /** The request as the fields of a telegram's event. */
  public Map<String, String> write() {
    Map<String, String> fields =
        new HashMap<>(Map.of("event", text, "operator", operator, "token", token));
    fields.values().removeIf(String::isEmpty);
    return fields;
  }
}
