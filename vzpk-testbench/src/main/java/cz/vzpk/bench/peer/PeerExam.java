package cz.vzpk.bench.peer;

import static cz.vzpk.bench.peer.PeerWatch.SLACK_MILLIS;

import cz.vzpk.core.input.Source;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.RawLink;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Provokes a peer with right and wrong telegrams. What the peer made of each shows in its echo, its
 * {@code ack} and, for a field, its aspect. No permit is ever sent.
 */
public final class PeerExam {
  private static final long FIRST_MILLIS = 10_000;

  /** In this time a peer sends at least one telegram. */
  private static final long TURN_MILLIS = Link.CYCLE_MILLIS + SLACK_MILLIS;

  /** Time enough for barriers to rise, and for a lamp's current to be read. */
  private static final long OBEY_MILLIS = 15_000;

  private final Served crossing;
  private final Source peer;
  private final Findings findings = new Findings();
  private final Dialogue link;
  private final Log progress;

  private PeerExam(PeerLine line, RawLink raw, Served crossing, Source peer, Log progress) {
    this.crossing = crossing;
    this.peer = peer;
    this.progress = progress;
    link = new Dialogue(line, raw, crossing, peer, findings);
  }

  /**
   * Runs it. It stops early if the link does not come up.
   *
   * @param watchMillis for how long a person may then work an interlocking's or a radio's inputs
   */
  public static Findings run(
      PeerLine line, RawLink raw, Served crossing, Source peer, long watchMillis, Log progress) {
    return run(line, raw, crossing, peer, null, watchMillis, progress);
  }

  /** The same, with a stand-in for the guard if the peer obeys one. */
  public static Findings run(
      PeerLine line,
      RawLink raw,
      Served crossing,
      Source peer,
      @Nullable StandInGuard guard,
      long watchMillis,
      Log progress) {
    PeerExam exam = new PeerExam(line, raw, crossing, peer, progress);
    if (guard != null) {
      guard.lease("volno", false);
    }
    exam.order("stuj");
    if (exam.comesUp()) {
      exam.drops();
      exam.acknowledgesOnlyWhatIsFresh();
      if (peer == Source.FIELD) {
        exam.obeys();
      }
      if (guard != null) {
        exam.heedsTheGuard(guard);
      }
      exam.obeysNoRival();
      exam.ends(watchMillis);
    }
    return exam.findings;
  }

  private void order(String aspect, Telegram.Note... events) {
    Map<String, String> state = new LinkedHashMap<>();
    if (peer == Source.SZZ) {
      state.putAll(Map.of("health", "failure", "long-warning", "off"));
      crossing
          .table()
          .movements()
          .forEach(movement -> state.put("permit " + movement.name(), "off"));
    } else {
      state.put("aspect", aspect);
      state.putAll(
          peer == Source.FIELD
              ? Map.of("barrier-order", aspect.equals("stuj") ? "hold" : "open")
              : Map.of("speech", "no"));
    }
    link.say(state, List.of(events));
  }

  private static Predicate<Telegram> echoes(Telegram sent) {
    return heard ->
        heard.echoSession().equals(sent.session()) && heard.echoCounter() == sent.counter();
  }

  private static Predicate<Telegram> gives(String aspect) {
    return heard -> aspect.equals(heard.state().get("aspect"));
  }

  private boolean isEchoed(long millis) {
    return link.talk(millis, heard -> heard.echoSession().equals(link.session()));
  }

  /** Keeps the link alive for a while, so that each provocation meets a peer at rest. */
  private void rest() {
    link.talk(2 * Link.CYCLE_MILLIS, heard -> false);
    link.send(link.next());
  }

  private boolean comesUp() {
    if (!link.listen(FIRST_MILLIS, heard -> true)) {
      findings.expect(
          PeerRule.FORM, false, "nothing came in 10 s. Check its topic, its broker and the ACL");
      return false;
    }
    // Just after one of its own telegrams, an answer at once can be told from its next cycle.
    link.listen(TURN_MILLIS, heard -> true);
    Telegram greeting = link.greeting();
    link.send(greeting);
    findings.expect(
        PeerRule.GREETING,
        link.listen(SLACK_MILLIS, echoes(greeting)),
        "no echo of it came in " + SLACK_MILLIS + " ms");
    boolean up = isEchoed(3 * Link.LEASE_MILLIS);
    findings.expect(
        PeerRule.ECHO,
        up,
        "it never echoes this session. Check the key, the table, and the topic that it reads");
    for (int i = 0; up && i < 3; i++) {
      rest();
      Telegram sent = link.next();
      link.send(sent);
      findings.expect(
          PeerRule.ECHO,
          link.listen(TURN_MILLIS, echoes(sent)),
          "counter " + sent.counter() + " was not echoed in its next telegram");
    }
    return up;
  }

  private void drops() {
    findings.expect(
        PeerRule.UNKNOWN,
        isTaken(
            sent ->
                link.seal(
                    sent,
                    body ->
                        body.replace(
                            "\"state\":{",
                            "\"later\":{\"x\":[1]},\"state\":{\"later entry\":\"x\","))),
        "a telegram with a further member and a further entry was not echoed");
    drops(
        PeerRule.SIGNATURE,
        sent -> {
          byte[] payload = link.seal(sent, UnaryOperator.identity());
          int digit = "{\"mac\":\"".length() + 63;
          payload[digit] = (byte) (payload[digit] == '0' ? '1' : '0');
          return payload;
        });
    drops(
        PeerRule.TABLE,
        sent ->
            link.seal(
                sent,
                body ->
                    body.replace(
                        crossing.fingerprint(), "0".repeat(crossing.fingerprint().length()))));
    drops(
        PeerRule.ADDRESS,
        sent -> link.seal(sent, body -> body.replace("\"from\":\"", "\"from\":\"other-")));

    Telegram old = link.next();
    rest();
    link.send(old);
    findings.expect(
        PeerRule.REPLAY, !link.listen(TURN_MILLIS, echoes(old)), "it echoed the lower counter");

    rest();
    Telegram stranger = link.greeting();
    String other = Dialogue.newSession();
    link.send(link.seal(stranger, body -> body.replace(link.session(), other)));
    findings.expect(
        PeerRule.SESSION,
        !link.listen(TURN_MILLIS, heard -> heard.echoSession().equals(other)),
        "it echoed the other session");
  }

  private void drops(PeerRule rule, Function<Telegram, byte[]> spoil) {
    findings.expect(rule, !isTaken(spoil), "it echoed such a telegram");
  }

  private boolean isTaken(Function<Telegram, byte[]> payload) {
    rest();
    Telegram sent = link.next();
    link.send(payload.apply(sent));
    return link.listen(TURN_MILLIS, echoes(sent));
  }

  private static Telegram.Note answer(long id) {
    return new Telegram.Note(
        id, Map.of("answer", "refused", "request", "0", "text", "a test of the link", "token", ""));
  }

  private void acknowledgesOnlyWhatIsFresh() {
    Telegram old = link.latest().telegram();
    order("stuj", answer(1));
    boolean acknowledges = link.talk(Link.LEASE_MILLIS, heard -> heard.ack() == 1);
    findings.expect(PeerRule.ACK, acknowledges, "its ack did not become 1 in 1 s");
    order("stuj");
    link.talk(Link.LEASE_MILLIS + SLACK_MILLIS, heard -> false);
    if (acknowledges) {
      order("stuj", answer(2));
      link.send(link.next(link.session(), old));
      findings.expect(
          PeerRule.FRESHNESS,
          !link.listen(TURN_MILLIS, heard -> heard.ack() == 2),
          "it acknowledged an event of such a telegram");
      link.talk(Link.LEASE_MILLIS, heard -> heard.ack() == 2);
      order("stuj");
    }
  }

  private boolean follows(String aspect) {
    order(aspect);
    boolean follows = link.talk(OBEY_MILLIS, gives(aspect));
    findings.expect(PeerRule.ORDER, follows, "it did not report '" + aspect + "' in 15 s");
    return follows;
  }

  private void obeys() {
    follows("stuj");
    findings.expect(
        PeerRule.ORDER,
        link.talk(
            OBEY_MILLIS,
            heard ->
                "yes".equals(heard.state().get("light-proven"))
                    && "yes".equals(heard.state().get("sound-proven"))),
        "light-proven and sound-proven did not both become 'yes' in 15 s");
    if (follows("volno") && follows("idle")) {
      order("later-aspect");
      findings.expect(
          PeerRule.NONSENSE, link.talk(TURN_MILLIS, gives("stuj")), "it did not report 'stuj'");
    }
    if (follows("idle")) {
      Dialogue.Heard echoed = link.latest();
      long left = echoed.atMillis() + Link.LEASE_MILLIS + SLACK_MILLIS - link.nowMillis();
      findings.expect(
          PeerRule.LEASE,
          link.repeat(
              left, () -> link.send(link.next(link.session(), echoed.telegram())), gives("stuj")),
          "it had not reported 'stuj' "
              + (Link.LEASE_MILLIS + SLACK_MILLIS)
              + " ms after the telegram that was echoed");
    }
    follows("idle");
  }

  private void heedsTheGuard(StandInGuard guard) {
    findings.expect(
        PeerRule.GUARD_LINK,
        link.talk(3 * Link.LEASE_MILLIS, heard -> isAlike(heard.state(), guard.heard())),
        "the guard did not hear the same state in 3 s. Check the key, the topics and the ACL of"
            + " that link");
    if (peer == Source.RADIO) {
      return;
    }
    tells("heard", 3 * Link.LEASE_MILLIS);
    if (peer == Source.FIELD && follows("volno")) {
      limited(() -> guard.lease("idle", false), "idle", TURN_MILLIS, "with a lease of 'idle'");
      limited(() -> guard.lease("stuj", false), "stuj", TURN_MILLIS, "with a lease of 'stuj'");
      guard.lease("volno", false);
      follows("volno");
      limited(() -> guard.lease("volno", true), "stuj", TURN_MILLIS, "in a veto");
      guard.lease("volno", false);
      follows("volno");
      limited(guard::fallSilent, "stuj", Link.LEASE_MILLIS + SLACK_MILLIS, "with the guard silent");
    }
    guard.fallSilent();
    tells("silent", Link.LEASE_MILLIS + TURN_MILLIS);
    guard.lease("volno", false);
    tells("heard", 3 * Link.LEASE_MILLIS);
    if (peer == Source.FIELD) {
      follows("idle");
    }
  }

  private static boolean isAlike(Map<String, String> toController, Map<String, String> toGuard) {
    return !toGuard.isEmpty()
        && toController.entrySet().stream()
            .allMatch(
                entry ->
                    entry.getKey().equals("guard")
                        || entry.getValue().equals(toGuard.get(entry.getKey())));
  }

  private void tells(String word, long millis) {
    findings.expect(
        PeerRule.GUARD_ENTRY,
        link.talk(millis, heard -> word.equals(heard.state().get("guard"))),
        "its entry 'guard' did not become '" + word + "'");
  }

  private void limited(Runnable change, String aspect, long millis, String when) {
    change.run();
    findings.expect(
        PeerRule.GUARD_LEASE,
        link.talk(millis, gives(aspect)),
        "told Volno " + when + ", it did not report '" + aspect + "'");
  }

  private void obeysNoRival() {
    rest();
    String rival = Dialogue.newSession();
    Runnable both =
        () -> {
          link.send(link.next());
          link.send(link.next(rival, link.latest().telegram()));
        };
    link.repeat(TURN_MILLIS, both, heard -> false);
    Predicate<Telegram> obeys =
        heard ->
            !heard.echoSession().isEmpty() || (peer == Source.FIELD && !gives("stuj").test(heard));
    findings.expect(
        PeerRule.RIVAL,
        !link.repeat(Link.LEASE_MILLIS, both, obeys),
        "it went on echoing or obeying one of them");
    order("stuj");
    link.listen(Link.LEASE_MILLIS + SLACK_MILLIS, heard -> false);
    link.restart();
    order("stuj", answer(1));
    findings.expect(
        PeerRule.RETURN,
        link.talk(
            3 * Link.LEASE_MILLIS,
            heard ->
                heard.echoSession().equals(link.session())
                    && (heard.ack() == 1 || findings.breaches().containsKey(PeerRule.ACK))),
        "it did not believe the new session in 3 s");
    order("stuj");
  }

  private void ends(long watchMillis) {
    rest();
    if (peer != Source.FIELD && watchMillis > 0) {
      progress.line(
          "For "
              + watchMillis / 1_000
              + " s, work its inputs: "
              + (peer == Source.SZZ
                  ? "occupy sections, throw points, set routes."
                  : "send radio commands, press buttons."));
      link.setSteady(true);
      link.talk(watchMillis, heard -> false);
    }
  }
}
