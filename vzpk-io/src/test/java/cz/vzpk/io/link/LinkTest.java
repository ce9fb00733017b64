package cz.vzpk.io.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two ends of a link, with the telegrams between them in the test's hands. */
class LinkTest {
  private static final Address A_TO_B = new Address("st", "a", "b");

  private final List<Telegram> sent = new ArrayList<>();
  private final List<String> logged = new ArrayList<>();
  private final Rejections rejections = new Rejections(logged::add);
  private final Network network =
      new Network(
          new Wire() {
            @Override
            public void send(Telegram telegram) {
              sent.add(telegram);
            }

            @Override
            public void status(Address address, Map<String, String> status) {}
          },
          rejections,
          new SplittableRandom(7));
  private Link a = new Link(A_TO_B, "table", network);
  private Link b = new Link(A_TO_B.reversed(), "table", network);

  private Telegram next(Link link, long now) {
    int before = sent.size();
    link.flush(now);
    assertThat(sent).hasSize(before + 1);
    return sent.get(before);
  }

  private void shakeHands(long now) {
    assertThat(b.receive(next(a, now), now)).isNull();
    assertThat(a.receive(next(b, now), now).afterGap()).isTrue();
    assertThat(b.receive(next(a, now), now).afterGap()).isTrue();
  }

  private Map<Rejection, Long> dropped() {
    return rejections.counts(A_TO_B);
  }

  @Test
  void aLeaseEndsOneSecondAfterTheEchoedTelegramWasSentHoweverLateItCame() {
    shakeHands(0);
    a.say(Map.of("aspect", "volno"));
    assertThat(b.receive(next(a, 100), 900).afterGap()).isFalse();
    assertThat(b.heard(999)).containsEntry("aspect", "volno");
    assertThat(b.heard(1_000)).isEmpty();
  }

  @Test
  void aDelayedTelegramIsStale() {
    shakeHands(0);
    assertThat(b.receive(next(a, 200), 1_000)).isNull();
    assertThat(b.isAlive(1_000)).isFalse();
    assertThat(dropped()).isEqualTo(Map.of(Rejection.STALE, 1L));
  }

  @Test
  void aRepeatedOrOvertakenTelegramIsDroppedAndLoggedOnce() {
    shakeHands(0);
    Telegram first = next(a, 200);
    Telegram second = next(a, 400);
    assertThat(b.receive(second, 400)).isNotNull();
    assertThat(b.receive(first, 401)).isNull();
    assertThat(b.receive(second, 402)).isNull();
    assertThat(dropped()).isEqualTo(Map.of(Rejection.REPLAYED, 2L));
    assertThat(logged).hasSize(1);
    b.receive(second, 10_401);
    assertThat(logged).hasSize(2).last().asString().contains("a to b", "3 so far");
  }

  @Test
  void aRecordingOfAnEarlierRunIsNoSignOfLife() {
    shakeHands(0);
    Telegram recorded = next(a, 200);
    b = new Link(A_TO_B.reversed(), "table", network);
    IntStream.range(0, 5).forEach(i -> b.flush(200L * i));
    assertThat(b.receive(recorded, 800)).isNull();
    assertThat(b.isAlive(800)).isFalse();
  }

  @Test
  void anEchoOfWhatWasNeverSentIsStale() {
    shakeHands(0);
    Telegram t = next(a, 200);
    assertThat(
            b.receive(
                new Telegram(
                    t.address(),
                    t.session(),
                    t.counter(),
                    t.table(),
                    t.echoSession(),
                    50,
                    0,
                    Map.of(),
                    List.of()),
                200))
        .isNull();
    assertThat(dropped()).containsOnlyKeys(Rejection.STALE);
  }

  @Test
  void anotherTableOrAReflectedTelegramIsDropped() {
    assertThat(b.receive(next(new Link(A_TO_B, "other", network), 0), 0)).isNull();
    assertThat(b.receive(next(b, 0), 0)).isNull();
    assertThat(dropped()).containsOnlyKeys(Rejection.WRONG_TABLE, Rejection.MISADDRESSED);
  }

  @Test
  void aSecondSenderIsHeardOnlyAfterTheFirstHasFallenSilent() {
    shakeHands(0);
    a = new Link(A_TO_B, "table", network);
    assertThat(b.receive(next(a, 500), 500)).isNull();
    assertThat(dropped()).containsOnlyKeys(Rejection.RIVAL);
    shakeHands(1_000);
    assertThat(b.isAlive(1_000)).isTrue();
  }

  @Test
  void twoLiveSendersAreNeverObeyedAndTheOneThatStaysIsAgain() {
    shakeHands(0);
    Link rival = new Link(A_TO_B, "table", network);
    for (long now = 200; now <= 7_000; now += 200) {
      Telegram back = next(b, now);
      for (Link sender : now <= 5_000 ? List.of(a, rival) : List.of(a)) {
        sender.receive(back, now);
        b.receive(next(sender, now), now);
        boolean contested = now < 6_000 && (now > 200 || sender == rival);
        assertThat(b.isAlive(now)).as("at %d ms", now).isEqualTo(!contested);
      }
      if (now >= 1_200 && now < 6_000) {
        assertThat(a.isAlive(now) || rival.isAlive(now)).as("a sender at %d ms", now).isFalse();
      }
    }
    assertThat(dropped()).containsOnlyKeys(Rejection.RIVAL);
  }

  @Test
  void anOldTelegramOfAnotherSessionDoesNotTakeALinkDown() {
    shakeHands(0);
    Telegram old = next(a, 200);
    a = new Link(A_TO_B, "table", network);
    shakeHands(2_000);
    assertThat(b.receive(old, 2_100)).isNull();
    assertThat(b.isAlive(2_100)).isTrue();
  }

  @Test
  void anEventRepeatsUntilAcknowledgedAndActsOnce() {
    shakeHands(0);
    a.post(Map.of("event", "radio 5"), false, 10);
    next(a, 10);
    assertThat(b.receive(next(a, 210), 210).events())
        .extracting(note -> note.get("event"))
        .containsExactly("radio 5");
    assertThat(b.receive(next(a, 410), 410).events()).isEmpty();
    a.receive(next(b, 420), 420);
    assertThat(next(a, 610).events()).isEmpty();
  }

  @Test
  void anEventExpires() {
    a.post(Map.of("event", "command ZUZ"), true, 0);
    assertThat(next(a, 2_800).events()).hasSize(1);
    assertThat(next(a, 3_000).events()).isEmpty();
  }

  @Test
  void aRestartedPeerIsSentOnlyTheEventsThatMayActTwice() {
    shakeHands(0);
    a.post(Map.of("event", "command ZUZ"), false, 10);
    a.post(Map.of("event", "radio 5"), true, 10);
    next(a, 10);
    b = new Link(A_TO_B.reversed(), "table", network);
    a.receive(next(b, 1_100), 1_100);
    assertThat(b.receive(next(a, 1_100), 1_100).events())
        .extracting(note -> note.get("event"))
        .containsExactly("radio 5");
  }

  @Test
  void eventsThatOverflowedAreAGap() {
    shakeHands(0);
    a.post(Map.of(), true, 5);
    assertThat(b.receive(next(a, 5), 5).afterGap()).isFalse();
    IntStream.range(0, 300).forEach(i -> a.post(Map.of(), true, 10));
    assertThat(b.receive(next(a, 10), 10).afterGap()).isTrue();
  }

  @Test
  void namesStayWithinTheirLevelOfATopic() {
    assertThat(new Address("Žďár/+#", "szz", "VZPK 1").topic())
        .isEqualTo("vzpk/v1/%C5%BD%C4%8F%C3%A1r%2F%2B%23/szz/VZPK%201");
    assertThat(Address.escape("..")).isEqualTo("%2E%2E");
  }

  @Test
  void aHoleBeforeAYoungSessionsFirstEventIsAGap() {
    shakeHands(0);
    IntStream.range(0, 201).forEach(i -> a.post(Map.of(), true, 10));
    assertThat(b.receive(next(a, 10), 10).afterGap()).isTrue();
  }

  @Test
  void bothOfTwoRivalsAreToldOfTheOther() {
    List<String> other = new ArrayList<>();
    Link rival =
        new Link(
            A_TO_B,
            "table",
            new Network(network.wire(), new Rejections(other::add), new SplittableRandom(8)));
    for (long now = 0; now < 5_000; now += 50) {
      for (Link link : now < 1_000 ? List.of(a, b) : List.of(a, b, rival)) {
        link.flush(now);
        for (Telegram telegram : sent) {
          for (Link to : link != b ? List.of(b) : now < 1_000 ? List.of(a) : List.of(a, rival)) {
            to.receive(telegram, now);
          }
        }
        sent.clear();
      }
    }
    assertThat(List.of(logged, other))
        .allMatch(log -> log.stream().anyMatch(line -> line.contains("a rival in our name")));
  }

  /** The budget of docs/protocol.md, at every phase of the two cycles. */
  @ParameterizedTest
  @CsvSource({"590, 0, true", "390, 1, true", "190, 2, true", "700, 0, false", "300, 2, false"})
  void aLinkOutlastsARoundTripAndLossesOfUnder600Milliseconds(
      int trip, int lostInARow, boolean holds) {
    boolean held = true;
    for (int phase = 0; phase < 200; phase += 5) {
      a = new Link(A_TO_B, "table", network);
      b = new Link(A_TO_B.reversed(), "table", network);
      shakeHands(0);
      b.flush(0);
      sent.clear();
      Map<Long, List<Telegram>> flying = new HashMap<>();
      int toLose = lostInARow;
      for (long now = 5; now < 5_000; now += 5) {
        if (now == phase + 5) {
          b.say(Map.of("shifted", "yes"));
        }
        for (Telegram telegram : flying.getOrDefault(now, List.of())) {
          (telegram.address().equals(A_TO_B) ? b : a).receive(telegram, now);
        }
        a.flush(now);
        b.flush(now);
        for (Telegram telegram : sent) {
          if (now < 3_000 || !telegram.address().equals(A_TO_B) || toLose-- <= 0) {
            flying.computeIfAbsent(now + trip / 2, unused -> new ArrayList<>()).add(telegram);
          }
        }
        sent.clear();
        held &= now < 2_000 || (a.isAlive(now) && b.isAlive(now));
      }
    }
    assertThat(held).isEqualTo(holds);
  }
}
