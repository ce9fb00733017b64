package cz.vzpk.tables.site.review;

import cz.vzpk.core.table.Words;
import java.util.List;

/** The design rules of TS 1/2012-Z. */
public enum LsRule implements Rule {
  CODE_OFF_LS_LINE("1.1", "Correct 'ls' or 'automaticBlock', or remove the stretch"),
  TOO_FAST_FOR_LS("1.4", "Keep the line speed to 160 km/h"),
  SLOW_LS_LINE("1.7", "Obtain the consent"),
  SIGNAL_SPACING(
      "1.9 2.1.1",
      "Move them 1000 m apart; a main signal may instead show the short distance"
          + " ('shortDistance')"),
  CODE_START_BOARD("2.1.2", "Put a code-start board where the code begins"),
  REPEATING_DISTANT("2.1.3", "Remove it"),
  REDUCED_SPACING("2.2.1", "Move them 1000 m apart, or 700 m with 'mirelGap' or a 'justification'"),
  REDUCED_SPACING_CONSENT("2.2.2", "Move them 1000 m apart"),
  CODE_END_BOARD(
      "2.2.3",
      "Put a code-end board on a main signal just where the code breaks off on a coded line"),
  SHOWN_SPEED("2.3.1", "Show 120 km/h"),
  CODED_TRACK("4.1.1", "Code it"),
  FURTHER_TRACK("4.1.1", "Leave it uncoded"),
  UNCODED_TRACK("4.1.2", "Leave it uncoded"),
  NEAR_DISTANT("4.1.3", "Choose the code before that signal by row 9b of table B6 in TNŽ 34 2620"),
  MINIMUM_TIME("4.2.1 4.2.3 4.2.5", "Begin the code earlier"),
  STATION_CODING("4.2.2", "Code the whole stretch"),
  LINE_CODING("4.2.4", "Code the line as computed"),
  FAST_LINE_CODING("4.3.1", "Code the line as computed"),
  FAST_STATION_CODING("4.3.2", "Code every metre that is run at line speed"),
  DISTANT_SECTION("5.4", "Let sections end at both signals"),
  GREEN_SECTION("5.5", "Let sections end at both ends of it"),
  CODE_TRIGGER(
      "5.6",
      "Let sections cover that stretch and end by the main signal, or start the code by time"
          + " ('timed')"),
  SENSOR_GAP("5.9", "Bring them within 1 m"),
  CODING_SECTION("5.10", "Build a coding section"),
  CODING_LOOP("5.12", "Code through the rails"),
  CODE_RECORDING("5.13", "Record it in the diagnostics"),
  AXLE_COUNTER_RESET(
      "5.14", "Use a type that frees a section only after an axle has run out of it"),
  FAST_AXLE_COUNTER("5.15", "Use track circuits");

  private final String clauses;
  private final String remedy;

  LsRule(String clauses, String remedy) {
    this.clauses = clauses;
    this.remedy = remedy;
  }

  @Override
  public String code() {
    return Words.of(this);
  }

  @Override
  public String document() {
    return "TS 1/2012-Z";
  }

  @Override
  public List<String> clauses() {
    return List.of(clauses.split(" ", -1));
  }

  @Override
  public String remedy() {
    return remedy;
  }
}
