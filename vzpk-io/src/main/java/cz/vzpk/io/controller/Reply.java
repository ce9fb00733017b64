package cz.vzpk.io.controller;

import cz.vzpk.core.output.Reason;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Telegram;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The answer to a request.
 *
 * @param text the reason for a refusal, what a confirmation would override, or a documented
 *     command's number
 * @param token what a confirmation must quote
 */
public record Reply(Kind kind, String text, String token, Text textText) {
  /** With texts that can be given in any language. */
  public Reply(Kind kind, Text text, String token) {
    this(kind, text.toString(), token, text);
  }

  /** In one language. */
  public Reply(Kind kind, String text, String token) {
    this(kind, text, token, Text.plain(text));
  }

  /** How a request was answered. */
  public enum Kind {
    /** Carried out, and on disk. */
    ACCEPTED,
    REFUSED,
    /** K5: nothing is done until the operator has seen the text and confirmed. */
    CONFIRM
  }

  static Reply refused(String reason) {
    return refused(Text.plain(reason));
  }

  static Reply refused(Text reason) {
    return new Reply(Kind.REFUSED, reason, "");
  }

  /** The reply that a telegram's event holds, if it holds one. */
  public static Optional<Reply> read(Telegram.Note note) {
    return Words.parse(Kind.class, note.get("answer"))
        .map(
            kind ->
                new Reply(
                    kind, Reason.ofCodes(note.get("why"), note.get("text")), note.get("token")));
  }

  Map<String, String> write(long requestId) {
    Map<String, String> members =
        new HashMap<>(
            Map.of(
                "answer",
                Words.of(kind),
                "request",
                Long.toString(requestId),
                "text",
                text,
                "token",
                token));
    Reason.in(textText).ifPresent(reason -> members.put("why", reason.code()));
    return members;
  }
}
