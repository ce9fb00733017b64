package cz.vzpk.core.guard;

import static cz.vzpk.core.guard.GuardStepper.LEASED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** G1: restarts, lost state and blind spells. */
class GuardMemoryTest {
  private static final String DUE = "TRAIN_DUE S-1K";

  private static GuardStepper olsany(String script) {
    return new GuardStepper("olsany-vzpk").then(script);
  }

  @Test
  void formatOneIsWrittenUnderTheTablesNames() {
    assertThat(olsany("0").facts()).isEqualTo(Map.of("format", "1"));
    GuardStepper busy =
        olsany(
            "VOP> 1, VOP> 1, VOP< 1, UZ, route L1-SK emergency, signal S calling-on, signal S stop,"
                + " route S-1K locked, +SK, 9_999, szz failed, NOT");
    assertThat(busy.facts())
        .isEqualTo(
            Map.of(
                "format",
                "1",
                "uz",
                "yes",
                "not",
                "yes",
                "shunting L1-SK",
                "yes",
                "calling-on PN-S-1K",
                "600000",
                "train S-1K",
                "expected",
                "due S-1K",
                "yes",
                "ends S-1K",
                "never",
                "t_ks",
                "500000"));
    assertThat(busy.then("1, ZNOT").facts()).containsEntry("calling-on PN-S-1K", "590000");
    Map<String, String> stored = busy.facts();
    assertThat(busy.restart().facts()).isEqualTo(stored);
  }

  /** These entries were written before the guard told where a loop's vehicles are. */
  @Test
  void aLoopsStateWithNoInboundEntriesOpensWhole() {
    Map<String, String> stored =
        Map.ofEntries(
            Map.entry("format", "1"),
            Map.entry("vop 2", "yes"),
            Map.entry("train X79-1K", "committed"),
            Map.entry("due X79-1K", "yes"),
            Map.entry("ends X79-1K", "150000"));
    GuardStepper loop = new GuardStepper("dubina-vzpk").then("+1ST");
    GuardState state = loop.guard.decode(stored, 1_000_000);
    assertThat(loop.guard.encode(state)).isEqualTo(stored);
    assertThat(loop.start(state).facts()).containsEntry("vop 2", "yes");
  }

  @Test
  void aLoopsInboundVehiclesAreStored() {
    GuardStepper loop =
        new GuardStepper("dubina-vzpk").then("+2ST, 2_000, lit, prejezdnik X79 closed, +1ST");
    Map<String, String> stored = loop.facts();
    assertThat(stored).containsEntry("inbound X79-1K 1ST", "yes");
    assertThat(loop.restart().facts()).isEqualTo(stored);
  }

  @Test
  void aRestartForgetsNothingRestrictive() {
    olsany("UZ").restart().dark("CLOSED_BY_COMMAND");
    olsany("route S-1K locked, +1TK").restart().dark(DUE).then("900_000").dark(DUE);
    olsany("route S-1K locked, signal S proceed, signal S stop, +1TK")
        .restart()
        .then("NOT")
        .dark(DUE);
    olsany("+SK, signal S calling-on, signal S stop").restart().dark("TRAIN_DUE PN-S-1K");
    olsany("signal S calling-on, signal S stop")
        .restart()
        .then("599_999")
        .volno("CALLING_ON S")
        .recovering(true)
        .then("1")
        .volno(LEASED);
    olsany("route L1-SK emergency, route L1-SK free").restart().volno("EMERGENCY_ROUTE L1-SK");
    olsany("+1K, route L1-1TK locked, lit, 60_000").restart().permitAfter(18_690, "L1-1TK");
  }

  @Test
  void aRestartKeepsWhatTheOperatorHasAllowed() {
    olsany("+B1, NOT").restart().dark(LEASED);
    olsany("+B1, VOP> 1").restart().dark(LEASED);
    olsany("route S-1K locked").restart().dark(LEASED);
    olsany("route S-1K emergency, signal S calling-on")
        .restart()
        .then("route S-1K free, signal S stop")
        .volno(LEASED);
    olsany("route S-1K emergency, signal S calling-on, route S-1K free")
        .restart()
        .then("signal S stop")
        .volno(LEASED);
  }

  @Test
  void withNoStateItWaitsForZuzAndForWhatCallingOnWouldNeed() {
    olsany("0")
        .forget()
        .dark("NO_MEMORY")
        .recovering(false)
        .then("NUP 1, 900_000")
        .restart()
        .dark("NO_MEMORY")
        .then("ZUZ")
        .dark(LEASED);
    olsany("0").forget().then("ZUZ, 599_999").volno("CALLING_ON L1").then("1").volno(LEASED);
  }

  @Test
  void aDamagedStateIsRefused() {
    Guard guard = olsany("0").guard;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> guard.decode(Map.of("format", "2"), 0))
        .withMessageContaining("format 1");
    assertThatIllegalArgumentException().isThrownBy(() -> guard.decode(Map.of(), 0));
    Map.of(
            "uz",
            "no",
            "vop 7",
            "yes",
            "train S-1K",
            "late",
            "t_ks",
            "-1",
            "ends S-1K",
            "99999999999")
        .forEach(
            (key, value) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> guard.decode(Map.of("format", "1", key, value), 0))
                    .withMessageContaining(key));
  }

  @Test
  void aTrainMayHavePassedInABlindSpell() {
    olsany("route S-1K locked, +SK, szz failed, szz ok, 200_000")
        .dark(DUE)
        .recovering(true)
        .then("-SK")
        .heldFor(15_000)
        .recovering(false);
    olsany("+SK, signal S calling-on, signal S stop, link szz down, -SK, link szz up").dark(LEASED);
    olsany("route S-1K locked, szz failed, szz ok, +1TK").dueAfter(36_210, "S-1K");
  }

  /** A minute, and the 94.62 s for which a train on calling-on in 1TK stays far away. */
  @Test
  void itRecoversInTimeOrOnceTheStationIsAtRest() {
    for (String link : new String[] {"link szz ", "link field "}) {
      olsany("lit, " + link + "down")
          .recovering(true)
          .then(link + "up, 154_619")
          .recovering(true)
          .then("1")
          .recovering(false);
    }
    olsany("lit, link szz down, 200_000, link szz up")
        .recovering(true)
        .then("unlit")
        .recovering(false);
    olsany("lit, link field down, 200_000, link field up").recovering(true);
    olsany("+1K, link field down, link field up").recovering(true).then("-1K").recovering(false);
  }
}
