package cz.vzpk.tables.site.review;

import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import java.util.List;

/** The design rules of TS 1/2012-Z. */
@SuppressWarnings("ImmutableEnumChecker") // a Text is immutable
public enum LsRule implements Rule {
  CODE_OFF_LS_LINE("1.1", ReviewText.CORRECT_LS_AUTOMATICBLOCK_REMOVE.of()),
  TOO_FAST_FOR_LS("1.4", ReviewText.KEEP_LINE_SPEED_KM.of()),
  SLOW_LS_LINE("1.7", ReviewText.OBTAIN_CONSENT.of()),
  SIGNAL_SPACING("1.9 2.1.1", ReviewText.MOVE_THEM_M_APART.of()),
  CODE_START_BOARD("2.1.2", ReviewText.PUT_CODE_START_BOARD.of()),
  REPEATING_DISTANT("2.1.3", ReviewText.REMOVE_IT.of()),
  REDUCED_SPACING("2.2.1", ReviewText.MOVE_THEM_M_APART_M.of()),
  REDUCED_SPACING_CONSENT("2.2.2", ReviewText.MOVE_THEM_M_APART_2.of()),
  CODE_END_BOARD("2.2.3", ReviewText.PUT_CODE_END_BOARD.of()),
  SHOWN_SPEED("2.3.1", ReviewText.SHOW_KM_H.of()),
  CODED_TRACK("4.1.1", ReviewText.CODE_IT.of()),
  FURTHER_TRACK("4.1.1", ReviewText.LEAVE_UNCODED.of()),
  UNCODED_TRACK("4.1.2", ReviewText.LEAVE_UNCODED.of()),
  NEAR_DISTANT("4.1.3", ReviewText.CHOOSE_CODE_BEFORE_SIGNAL.of()),
  MINIMUM_TIME("4.2.1 4.2.3 4.2.5", ReviewText.BEGIN_CODE_EARLIER.of()),
  STATION_CODING("4.2.2", ReviewText.CODE_WHOLE_STRETCH.of()),
  LINE_CODING("4.2.4", ReviewText.CODE_LINE_COMPUTED.of()),
  FAST_LINE_CODING("4.3.1", ReviewText.CODE_LINE_COMPUTED.of()),
  FAST_STATION_CODING("4.3.2", ReviewText.CODE_EVERY_METRE_RUN.of()),
  DISTANT_SECTION("5.4", ReviewText.LET_SECTIONS_END_BOTH.of()),
  GREEN_SECTION("5.5", ReviewText.LET_SECTIONS_END_BOTH_ENDS.of()),
  CODE_TRIGGER("5.6", ReviewText.LET_SECTIONS_COVER_STRETCH.of()),
  SENSOR_GAP("5.9", ReviewText.BRING_THEM_WITHIN_M.of()),
  CODING_SECTION("5.10", ReviewText.BUILD_CODING_SECTION.of()),
  CODING_LOOP("5.12", ReviewText.CODE_THROUGH_RAILS.of()),
  CODE_RECORDING("5.13", ReviewText.RECORD_DIAGNOSTICS.of()),
  AXLE_COUNTER_RESET("5.14", ReviewText.USE_TYPE_FREES_SECTION.of()),
  FAST_AXLE_COUNTER("5.15", ReviewText.USE_TRACK_CIRCUITS.of());

  private final String clauses;
  private final Text remedy;

  LsRule(String clauses, Text remedy) {
    this.clauses = clauses;
    this.remedy = remedy;
  }

  @Override
  public String code() {
    return Words.of(this);
  }

  @Override
  public Text document() {
    return Text.plain("TS 1/2012-Z");
  }

  @Override
  public List<String> clauses() {
    return List.of(clauses.split(" ", -1));
  }

  @Override
  public Text remedy() {
    return remedy;
  }
}
