package cz.vzpk.io.link;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A peer's link to the guard. A command that frees something expires as on any link, so that none
 * acts late. One that takes freedom away is given again after each silence, until it has arrived.
 */
public final class LinkToGuard {
  private static final String COMMAND = "command ";

  /** The verbs that must not be missed, each with the one that undoes it. */
  private static final Map<String, String> UNDONE_BY =
      Map.of("UZ", "ZUZ", "ZNOT", "NOT", "VOP<", "VOP>");

  /** Far more than a table has tracks. */
  private static final int MOST_OWED = 100;

  private final Link link;

  /** By the command that would undo each. */
  private final Map<String, Owed> owed = new LinkedHashMap<>();

  private record Owed(Map<String, String> fields, long postedMillis) {}

  /** Opens the far end of one of the guard's links. */
  public LinkToGuard(Address fromGuard, Served crossing, Network network) {
    link = new Link(fromGuard.reversed(), crossing.fingerprint(), network);
  }

  /** The link itself. */
  public Link link() {
    return link;
  }

  /**
   * Tells the guard an event that the controller is told too.
   *
   * @param owe whether the controller is there to take it; if not, it is not given again later
   */
  public void post(Map<String, String> fields, boolean repeatable, boolean owe, long nowMillis) {
    link.post(fields, repeatable, nowMillis);
    String text = fields.getOrDefault("event", "");
    if (!text.startsWith(COMMAND)) {
      return;
    }
    owed.remove(text);
    String verb = text.substring(COMMAND.length()).split(" ", 2)[0];
    if (owe && UNDONE_BY.containsKey(verb) && owed.size() < MOST_OWED) {
      String undoing =
          COMMAND + UNDONE_BY.get(verb) + text.substring(COMMAND.length() + verb.length());
      owed.put(undoing, new Owed(fields, nowMillis));
    }
  }

  /** Takes a telegram of the guard. */
  public void receive(Telegram telegram, long nowMillis) {
    Link.Delivery delivery = link.receive(telegram, nowMillis);
    if (delivery == null || owed.isEmpty()) {
      return;
    }
    if (delivery.afterGap()) {
      List.copyOf(owed.values()).forEach(each -> post(each.fields(), false, true, nowMillis));
    } else {
      // The link has been alive for the event's whole life, which is also time enough for a disk.
      owed.values().removeIf(each -> nowMillis - each.postedMillis() >= Outbox.LIFE_MILLIS);
    }
  }
}
