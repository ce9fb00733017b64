package cz.vzpk.bench.rig;

import cz.vzpk.core.input.Source;
import cz.vzpk.io.controller.Reply;
import cz.vzpk.io.controller.Request;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Peer;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An operator at the emergency panel, who confirms whatever a command overrides. */
public final class PanelPeer implements Peer.Behaviour {
  private static final String OPERATOR = "test bench";

  private final Peer peer;
  private final Map<String, Asked> asked = new HashMap<>();
  private final Map<String, Reply> replies = new HashMap<>();

  private @Nullable Buttons buttons;

  private record Asked(String text, long id) {}

  /** A panel of buttons and lamps, which the operator works in place of this peer's link. */
  public interface Buttons {
    /** Presses the button of a command, and hands on the answer that the lamps give. */
    void press(String crossing, String command, Consumer<Reply> answer, long nowMillis);

    /** What the lamps indicate. */
    Map<String, String> lamps(String crossing);
  }

  /** From now on the operator is at these buttons. */
  public void work(Buttons wired) {
    buttons = wired;
  }

  PanelPeer(List<Served> crossings, Network network) {
    peer = new Peer(Source.PANEL, crossings, network, this);
  }

  Peer peer() {
    return peer;
  }

  /** Gives a command, such as {@code command NUP 2}. */
  public void command(String crossing, String text, long nowMillis) {
    replies.remove(crossing);
    if (buttons == null) {
      ask(crossing, text, "", nowMillis);
      return;
    }
    Asked latest = new Asked(text, nowMillis);
    asked.put(crossing, latest);
    buttons.press(
        crossing,
        text,
        reply -> {
          if (latest.equals(asked.get(crossing))) {
            replies.put(crossing, reply);
          }
        },
        nowMillis);
  }

  private void ask(String crossing, String text, String token, long nowMillis) {
    long id =
        peer.link(crossing)
            .post(new Request(Source.PANEL, text, OPERATOR, token).write(), false, nowMillis);
    asked.put(crossing, new Asked(text, id));
  }

  /** The answer to the latest command, once it has come. */
  public Optional<Reply> answer(String crossing) {
    return Optional.ofNullable(replies.get(crossing));
  }

  /** Whether every command has been answered. */
  public boolean isAnswered() {
    return replies.keySet().containsAll(asked.keySet());
  }

  /** What a crossing's controller indicates; nothing once its lease has run out. */
  public Map<String, String> heard(String crossing, long nowMillis) {
    return buttons == null ? peer.link(crossing).heard(nowMillis) : buttons.lamps(crossing);
  }

  @Override
  public void event(String crossing, Telegram.Note note, long nowMillis) {
    Asked latest = asked.get(crossing);
    if (latest != null && note.get("request").equals(Long.toString(latest.id()))) {
      Reply.read(note)
          .ifPresent(
              reply -> {
                if (reply.kind() == Reply.Kind.CONFIRM) {
                  ask(crossing, latest.text(), reply.token(), nowMillis);
                } else {
                  replies.put(crossing, reply);
                }
              });
    }
  }

  @Override
  public long advance(Map<String, Link> links, long nowMillis) {
    return Long.MAX_VALUE;
  }
}
