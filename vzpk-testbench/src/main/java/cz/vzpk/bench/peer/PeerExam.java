package cz.vzpk.bench.peer;

import static cz.vzpk.bench.peer.PeerWatch.SLACK_MILLIS;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.text.Text;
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
      findings.expect(PeerRule.FORM, false, PeerText.NOTHING_CAME.of());
      return false;
    }
    // Just after one of its own telegrams, an answer at once can be told from its next cycle.
    link.listen(TURN_MILLIS, heard -> true);
    Telegram greeting = link.greeting();
    link.send(greeting);
    findings.expect(
        PeerRule.GREETING,
        link.listen(SLACK_MILLIS, echoes(greeting)),
        PeerText.NO_ECHO_CAME_MS.of(SLACK_MILLIS));
    boolean up = isEchoed(3 * Link.LEASE_MILLIS);
    findings.expect(PeerRule.ECHO, up, PeerText.NEVER_ECHOES_SESSION_CHECK.of());
    for (int i = 0; up && i < 3; i++) {
      rest();
      Telegram sent = link.next();
      link.send(sent);
      findings.expect(
          PeerRule.ECHO,
          link.listen(TURN_MILLIS, echoes(sent)),
          PeerText.COUNTER_NOT_ECHOED_NEXT.of(sent.counter()));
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
        PeerText.TELEGRAM_FURTHER_MEMBER_FURTHER.of());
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
        PeerRule.REPLAY,
        !link.listen(TURN_MILLIS, echoes(old)),
        PeerText.ECHOED_LOWER_COUNTER.of());

    rest();
    Telegram stranger = link.greeting();
    String other = Dialogue.newSession();
    link.send(link.seal(stranger, body -> body.replace(link.session(), other)));
    findings.expect(
        PeerRule.SESSION,
        !link.listen(TURN_MILLIS, heard -> heard.echoSession().equals(other)),
        PeerText.ECHOED_OTHER_SESSION.of());
  }

  private void drops(PeerRule rule, Function<Telegram, byte[]> spoil) {
    findings.expect(rule, !isTaken(spoil), PeerText.ECHOED_SUCH_TELEGRAM.of());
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
    findings.expect(PeerRule.ACK, acknowledges, PeerText.ACK_DID_NOT_BECOME.of());
    order("stuj");
    link.talk(Link.LEASE_MILLIS + SLACK_MILLIS, heard -> false);
    if (acknowledges) {
      order("stuj", answer(2));
      link.send(link.next(link.session(), old));
      findings.expect(
          PeerRule.FRESHNESS,
          !link.listen(TURN_MILLIS, heard -> heard.ack() == 2),
          PeerText.ACKNOWLEDGED_EVENT_SUCH_TELEGRAM.of());
      link.talk(Link.LEASE_MILLIS, heard -> heard.ack() == 2);
      order("stuj");
    }
  }

  private boolean follows(String aspect) {
    order(aspect);
    boolean follows = link.talk(OBEY_MILLIS, gives(aspect));
    findings.expect(PeerRule.ORDER, follows, PeerText.DID_NOT_REPORT_S.of(aspect));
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
        PeerText.LIGHT_PROVEN_SOUND_PROVEN.of());
    if (follows("volno") && follows("idle")) {
      order("later-aspect");
      findings.expect(
          PeerRule.NONSENSE,
          link.talk(TURN_MILLIS, gives("stuj")),
          PeerText.DID_NOT_REPORT_STUJ.of());
    }
    if (follows("idle")) {
      Dialogue.Heard echoed = link.latest();
      long left = echoed.atMillis() + Link.LEASE_MILLIS + SLACK_MILLIS - link.nowMillis();
      findings.expect(
          PeerRule.LEASE,
          link.repeat(
              left, () -> link.send(link.next(link.session(), echoed.telegram())), gives("stuj")),
          PeerText.HAD_NOT_REPORTED_STUJ.of(Link.LEASE_MILLIS + SLACK_MILLIS));
    }
    follows("idle");
  }

  private void heedsTheGuard(StandInGuard guard) {
    findings.expect(
        PeerRule.GUARD_LINK,
        link.talk(3 * Link.LEASE_MILLIS, heard -> isAlike(heard.state(), guard.heard())),
        PeerText.GUARD_DID_NOT_HEAR.of());
    if (peer == Source.RADIO) {
      return;
    }
    tells("heard", 3 * Link.LEASE_MILLIS);
    if (peer == Source.FIELD && follows("volno")) {
      limited(() -> guard.lease("idle", false), "idle", TURN_MILLIS, PeerText.LEASE_IDLE.of());
      limited(() -> guard.lease("stuj", false), "stuj", TURN_MILLIS, PeerText.LEASE_STUJ.of());
      guard.lease("volno", false);
      follows("volno");
      limited(() -> guard.lease("volno", true), "stuj", TURN_MILLIS, PeerText.IN_VETO.of());
      guard.lease("volno", false);
      follows("volno");
      limited(
          guard::fallSilent, "stuj", Link.LEASE_MILLIS + SLACK_MILLIS, PeerText.GUARD_SILENT.of());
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
        PeerText.ENTRY_GUARD_DID_NOT.of(word));
  }

  private void limited(Runnable change, String aspect, long millis, Text when) {
    change.run();
    findings.expect(
        PeerRule.GUARD_LEASE,
        link.talk(millis, gives(aspect)),
        PeerText.TOLD_VOLNO_DID_NOT.of(when, aspect));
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
        PeerText.WENT_ECHOING_OBEYING_ONE.of());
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
        PeerText.DID_NOT_BELIEVE_NEW.of());
    order("stuj");
  }

  private void ends(long watchMillis) {
    rest();
    if (peer != Source.FIELD && watchMillis > 0) {
      progress.line(
          PeerText.WORK_INPUTS.of(
              watchMillis / 1_000,
              peer == Source.SZZ ? PeerText.WORK_SZZ.of() : PeerText.WORK_RADIO.of()));
      link.setSteady(true);
      link.talk(watchMillis, heard -> false);
    }
  }
}
