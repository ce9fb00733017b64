package cz.vzpk.tables;

import static cz.vzpk.tables.Samples.BOREK;
import static cz.vzpk.tables.Samples.LOOP;
import static cz.vzpk.tables.Samples.SIDING;
import static cz.vzpk.tables.Samples.check;
import static cz.vzpk.tables.Samples.edited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.TextFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KindChecksTest {
  private static void refused(String yaml, String cause) {
    assertThatThrownBy(() -> Tables.parse(yaml, "t.yaml"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  @Tag("clause-B.2")
  void holdsZAgainstTheBarriers() {
    refused(edited(LOOP, "kind: RL", "kind: RZL"), "has Z, but the table has no barriers");
    refused(edited(SIDING, "kind: AZLI", "kind: ALI"), "has no Z, but the table has barriers");
  }

  @Test
  @Tag("clause-B.2")
  void holdsTheFirstLetterAgainstTheDriversControls() {
    refused(edited(SIDING, "kind: AZLI", "kind: RZLI"), "the table has no driver's control");
    refused(
        edited(LOOP, "kind: RL", "kind: AL", "startedBy: driver, ", ""),
        "gives the driver no control");
    refused(edited(LOOP, "startedBy: driver, ", ""), "no movement waits for it");
    refused(edited(LOOP, "kind: RL", "kind: KL"), "OX1-T cannot wait for the driver");
    refused(
        edited(LOOP, "V: 50", "startedBy: driver, V: 50"),
        "no driver's control starts Stůj for X2-1");
    assertThat(check(edited(LOOP, "kind: RL", "kind: KL", "startedBy: driver, ", "")).findings())
        .isEmpty();
  }

  @ParameterizedTest
  @Tag("clause-3.10")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kind: kmenovy,        | ''                   | signal X2 does not fit interlocking none
          repeats: X2           | repeats: OX1         | OX2 cannot repeat OX1
          signal: OX1           | signal: A1           | A1 can never tell the driver
          {name: B,             | {via: X2-1,          | calling-on and 'via' need an interlocking
          testBox:              | emergencyRoutes:     | emergency routes need an interlocking
          """)
  void holdsPrejezdnikyAgainstTheInterlocking(String from, String to, String cause) {
    refused(edited(LOOP, from, to), cause);
  }

  @ParameterizedTest
  @Tag("clause-3.6")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          , t_As: 200   | ''          | needs its limit warning time and its annulment limit
          t_m2: 140,    | ''          | is incomplete
          t_m1: 120     | t_m1: 23.84 | runs out before a train can arrive
          t_m2: 90      | t_m2: 86    | at least 87
          """)
  void wantsAWorkableLimitWarningTime(String from, String to, String cause) {
    refused(edited(LOOP, from, to), cause);
  }

  @Test
  @Tag("clause-3.5")
  void wantsAButtonsTimeToLetATrainStart() {
    refused(edited(LOOP, "time: 180", "time: 113.84"), "leaves a train no time to start");
    refused(
        edited(
            BOREK,
            "points: [\"",
            "driver: {buttons: {T: {track: 2, direction: odd, time: 300}}}\npoints: [\""),
        "needs the limit warning time");
  }

  @Test
  @Tag("clause-2.7")
  void wantsStujToSound() {
    refused(
        TextFile.read(BOREK).replace("soundSources: 2", "soundSources: 2, stujSound: never"),
        "no post sounds Stůj");
    refused(
        edited(BOREK, "soundSources: 2", "soundSources: 2, stujSound: until-down"),
        "waits for barriers, and there are none");
  }

  @Test
  @Tag("clause-3.2")
  void refusesAnUnworkableNeighbour() {
    refused(edited(LOOP, "crossing: VZPK1B", "crossing: VZPK1A"), "is in the same crossing");
    refused(edited(LOOP, "messageTime: 3", "messageTime: 16"), "lasts over 15 s");
  }

  @Test
  @Tag("clause-4.1")
  void wantsAnAnnouncementAWalkAhead() {
    // 1800 m at the line speed of 80 km/h, and then the delay of 11 s.
    assertThat(check(edited(SIDING, "walkingTime: 60", "walkingTime: 92")).findings()).isEmpty();
    refused(edited(SIDING, "walkingTime: 60", "walkingTime: 93"), "is announced 92 s before Stůj");
    refused(edited(SIDING, "S-1K: [TK]", "PN-S-1K: [TK]"), "is not an arrival");
  }
}
