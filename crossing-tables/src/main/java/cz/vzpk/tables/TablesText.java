package cz.vzpk.tables;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum TablesText implements Message {
  COUNTS("{0} {0|error|errors}, {1} {1|warning|warnings}"),
  PLAN_NO_VZPK("the plan has no VZPK"),
  ADD_ONE_CROSSINGS_KIND("Add one to 'crossings', with 'kind: vzpk' and its 'table'"),
  DESIGNED_VZPK_DESIGN_EACH(
      "# Designed by 'vzpk design' from {0}. Each comment gives the reason for its figure.\n#"
          + " After an edit, hold it to the plan again with 'vzpk check --site'.\n"),
  IS_AND_THE_PLAN("{0} is {1}, and the plan has {2}"),
  NOT_GIVEN("not given"),
  NONE("none"),
  CORRECT_TABLE_PLAN("Correct the table, or the plan"),
  ANNEX_B("Annex B"),
  CLAUSE("clause {0}"),
  STATED_COMPUTED("stated {0}, computed {1}"),
  PEDESTRIAN_MAY_GET_ONLY(" A pedestrian may get only {0} s of warning."),
  FINGERPRINT("{0}, {1}, fingerprint {2}"),
  BARE_FORM_NO_TRACK("bare form of {0} (no track plan to check), {1}, form fingerprint {2}"),
  CANNOT_USED("cannot be used, {0}"),
  RENAME("Rename {0}"),
  BARE_FORM_NO_SECTIONS("a bare form has no sections and routes to hold to a plan"),
  MAKE_TABLE_VZPK_IMPORT("Make a table of it with 'vzpk import', or leave --site out"),
  NOT_XLSX_WORKBOOK_PASSWORD("this is not an XLSX workbook, or it has a password"),
  SAVE_XLSX_WITHOUT_PASSWORD("Save it as XLSX, without a password"),
  TABLE_EDITED_AFTER_FINGERPRINT("the table was edited after this fingerprint was printed"),
  PRINT_AGAIN_BEFORE_SIGNED("Print it again before it is signed"),
  BARE_FORM_LACKS_SECTIONS(
      "this is a bare form, which lacks the sections, signals and routes of a table"),
  MAKE_A_TABLE_OF_IT_WITH("Make a table of it with 'vzpk import'"),
  STATION_BUT("this is station {0}, but {1} is {2}"),
  GIVE_TABLES_ONE_STATION("Give the tables of one station"),
  CROSSING_ALSO_DEFINED("crossing {0} is also defined in {1}"),
  GIVE_EACH_CROSSING_ONCE("Give each crossing once"),
  THERE_OVER_CROSSINGS("there are over {0} crossings"),
  RUN_THEM_SEVERAL_PROCESSES("Run them in several processes"),
  POST_NAMES_NEIGHBOUR_BUT(
      "post {0} names {1} {2} as its neighbour, but {3} does not say the same"),
  GIVE_BOTH_POSTS_EACH("Give both posts each other, with one method (3.2)"),
  STATION_NAME("the station's name"),
  INTERLOCKING_ELECTRONIC_HYBRID_RELAY("the interlocking: electronic, hybrid, relay or none"),
  WHETHER_INTERLOCKING_EMERGENCY_ROUTES(
      "whether the interlocking has emergency routes: true or false"),
  POSTS_EACH_NAME_SIDE("the posts, each with name, side, lampParts and soundSources"),
  NAMES_BARRIERS("the names of the barriers"),
  TRACK_SECTION_CROSSING("a track's section on the crossing"),
  SECTION_ENDS_LOWER_KM("a section's ends, as [lower km, higher km]"),
  SIGNAL_KM("a signal's km"),
  SIGNAL_DIRECTION_ODD_EVEN("a signal's direction: odd or even"),
  ROUTE_KIND_TRAIN_SHUNT("a route's kind: train or shunt"),
  ROUTE_SIGNAL("a route's signal"),
  ROUTE_POINT_POSITIONS_NONE("a route's point positions, or [] for none"),
  ROUTE_SECTIONS_RUNNING_ORDER("a route's sections, in running order"),
  MOVEMENT_TRACK("a movement's track"),
  APPROACH_SECTIONS_FAR_END("an approach's sections, from its far end"),
  ANY_SECTION_SIGNAL_ROUTE(
      "any section, signal, route, derailer or driver's control that the form does not name"),
  YAML_ALREADY("this is YAML already"),
  NAME_FORM_WORKBOOK("Name a form or a workbook"),
  TIMES(" ({0} times)"),
  IMPORTED_FORM_FILL_EACH("# Imported from a form. Fill in each blank, and add\n# {0}.\n"),
  TO_SETTLE("# TO SETTLE: {0}. {1}."),
  LACKING("LACKING: {0}");

  private final String english;

  TablesText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
