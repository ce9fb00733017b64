package cz.vzpk.bench.peer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.rig.Rig;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Rejection;
import cz.vzpk.io.link.Rejections;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Switchboard;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.link.Wire;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.RawLink;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Our own peers keep every rule, and each rule is found broken in a peer that was made to break it.
 */
class PeerExamTest {
  @TempDir Path keys;

  private Findings examine(String table, Source peer, PeerRule flaw) {
    Served crossing = Examples.served(table);
    KeyRing.generate(keys, List.of(crossing));
    KeyRing ring = KeyRing.load(keys, List.of(crossing));
    Address address = Address.to(peer, crossing.table());
    return PeerExam.run(
        new FlawedPeer(crossing, address, ring, flaw),
        new RawLink(ring, address),
        crossing,
        peer,
        6_000,
        Log.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "borek-vzpk2, SZZ",
    "borek-vzpk2, FIELD",
    "borek-vzpk2, RADIO",
    "lhota-vzpk2, FIELD",
    "dubina-vzpk, FIELD"
  })
  void ourOwnPeersKeepEveryRule(String table, Source peer) {
    Findings findings = examine(table, peer, null);
    assertThat(findings.breaches()).isEmpty();
    assertThat(PeerRule.values()).filteredOn(rule -> rule.binds(peer)).allMatch(findings::wasTried);
  }

  @ParameterizedTest
  @EnumSource(value = PeerRule.class, mode = EnumSource.Mode.MATCH_NONE, names = "GUARD_.*")
  void aPeerThatBreaksARuleIsToldSo(PeerRule rule) {
    assertThat(
            examine("borek-vzpk2", rule.binds(Source.SZZ) ? Source.SZZ : Source.FIELD, rule)
                .breaches())
        .containsKey(rule);
  }

  private Findings examineGuarded(Source peer, boolean obeying) {
    Served crossing = Examples.served("borek-vzpk2");
    KeyRing.generate(keys, List.of(crossing));
    KeyRing ring = KeyRing.load(keys, List.of(crossing));
    Address address = Address.to(peer, crossing.table());
    // A peer of the release has no link to the guard, and so breaks each of its rules.
    FlawedPeer line =
        new FlawedPeer(obeying ? crossing.withGuard() : crossing, address, ring, null);
    StandInGuard guard =
        new StandInGuard(
            crossing, peer, new Network(line, new Rejections(Log.NONE), new SplittableRandom(2)));
    line.guards = new Switchboard(List.of(guard));
    return PeerExam.run(line, new RawLink(ring, address), crossing, peer, guard, 0, Log.NONE);
  }

  @ParameterizedTest
  @CsvSource({"SZZ", "FIELD", "RADIO"})
  void ourOwnPeersKeepTheGuardsRules(Source peer) {
    Findings findings = examineGuarded(peer, true);
    assertThat(findings.breaches()).isEmpty();
    assertThat(PeerRule.values())
        .filteredOn(rule -> rule.binds(peer, true) && !rule.binds(peer))
        .isNotEmpty()
        .allMatch(findings::wasTried);
  }

  @Test
  void aFieldThatKnowsNoGuardIsToldSo() {
    assertThat(examineGuarded(Source.FIELD, false).breaches())
        .containsOnlyKeys(PeerRule.GUARD_LINK, PeerRule.GUARD_ENTRY, PeerRule.GUARD_LEASE);
  }

  /** A peer of the rig in virtual time, with its telegrams falsified on their way in or out. */
  private static final class FlawedPeer implements PeerLine, Wire {
    private final Served crossing;
    private final Address incoming;
    private final RawLink raw;
    private final RawLink signer;
    private final PeerRule flaw;
    private final Rig rig;
    private final Switchboard board;
    private final Deque<Arrival> arrivals = new ArrayDeque<>();
    private final Deque<Telegram> aside = new ArrayDeque<>();
    private Switchboard guards = new Switchboard(List.of());
    private Telegram sent;
    private Telegram first;
    private Telegram received;
    private long nowMillis;

    FlawedPeer(Served crossing, Address incoming, KeyRing ring, PeerRule flaw) {
      this.crossing = crossing;
      this.incoming = incoming;
      raw = new RawLink(ring, incoming.reversed());
      signer = new RawLink(ring, incoming);
      this.flaw = flaw;
      rig =
          new Rig(
              List.of(crossing),
              Hardware.NONE.withGuardElsewhere(run -> {}),
              new Network(this, new Rejections(Log.NONE), new SplittableRandom(1)),
              0);
      board = new Switchboard(rig.participants());
    }

    @Override
    public long nowMillis() {
      return nowMillis;
    }

    private Telegram reread(String body) {
      return raw.open(signer.seal(body)).telegram();
    }

    @Override
    public void send(byte[] payload) {
      String text = new String(payload, UTF_8);
      String body = text.substring(85, text.length() - 1);
      if (flaw != PeerRule.SIGNATURE && raw.open(payload).rejection() == Rejection.BAD_SIGNATURE) {
        return;
      }
      String mended =
          flaw == null
              ? body
              : switch (flaw) {
                case UNKNOWN -> body.contains("later") ? "" : body;
                case TABLE -> body.replace("0".repeat(16), crossing.fingerprint());
                case ADDRESS -> body.replace("other-", "");
                case NONSENSE -> body.replace("later-aspect", "idle");
                case ORDER -> body.replace("volno", "idle");
                case GREETING -> body.contains("\"echoSession\":\"\"") ? "" : body;
                case FRESHNESS, LEASE ->
                    body.replaceFirst("(\"echoCounter\":)\\d+", "$1" + sent.counter());
                case RIVAL, RETURN -> first == null || body.contains(first.session()) ? body : "";
                default -> body;
              };
      Telegram telegram = reread(mended);
      if (telegram != null) {
        first = first == null ? telegram : first;
        received = telegram;
        board.deliver(telegram, nowMillis);
      }
    }

    @Override
    public void send(Telegram telegram) {
      if (!telegram.address().equals(incoming.reversed())) {
        if (!guards.addresses().isEmpty()) {
          aside.add(telegram);
        }
        return;
      }
      sent = telegram;
      String body = RawLink.body(telegram);
      String spoilt =
          flaw == null
              ? body
              : switch (flaw) {
                case FORM -> body.replace("\"v\":1", "\"v\":\"1\"");
                case COUNTER -> body.replaceFirst("(\"counter\":\\d+)", "$10");
                case CYCLE -> telegram.counter() % 10 == 0 ? null : body;
                case ECHO -> body.replaceFirst("(\"echoCounter\":)\\d+", "$11");
                case STATE -> body.replace("\"szz\":\"ok\"", "\"szz\":true");
                case REPLAY, SESSION ->
                    received == null
                        ? body
                        : body.replaceFirst(
                            "\"echoSession\":\"[^\"]*\",\"echoCounter\":\\d+",
                            "\"echoSession\":\""
                                + received.session()
                                + "\",\"echoCounter\":"
                                + received.counter());
                case ACK -> body.replaceFirst("(\"ack\":)\\d+", "$10");
                case EVENT_IDS -> body.replaceAll("(\"id\":\\d+)", "$10");
                case EVENT_WORDS ->
                    body.replace("\"value\":\"occupied\"", "\"value\":\"OCCUPIED\"");
                case EVENT_REPEAT ->
                    nowMillis % 1_000 == 0
                        ? body
                        : body.replaceFirst("\"events\":.*", "\"events\":[]}");
                case CHANGES -> body.replaceFirst("\"events\":.*", "\"events\":[]}");
                default -> body;
              };
      if (spoilt != null) {
        arrivals.add(new Arrival(raw.seal(spoilt), false, nowMillis));
      }
    }

    @Override
    public void status(Address address, Map<String, String> status) {}

    @Override
    public Arrival receive(long untilMillis) {
      while (arrivals.isEmpty() && nowMillis < untilMillis) {
        if (++nowMillis % 1_000 == 0 && crossing.table().hasInterlocking() && nowMillis > 3_000) {
          rig.szz().set("section 1LK", nowMillis % 2_000 == 0 ? "occupied" : "free", nowMillis);
          rig.radio().transmit(List.of(Receiver.USUAL), 5, nowMillis);
          board.wakeAll();
        }
        board.advance(nowMillis);
        guards.advance(nowMillis);
        for (Telegram telegram = aside.poll(); telegram != null; telegram = aside.poll()) {
          if (!guards.deliver(telegram, nowMillis)) {
            board.deliver(telegram, nowMillis);
          }
        }
      }
      return arrivals.poll();
    }
  }
}
