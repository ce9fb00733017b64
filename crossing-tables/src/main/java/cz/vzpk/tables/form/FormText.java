package cz.vzpk.tables.form;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum FormText implements Message {
  THE_TRACKS("the tracks"),
  TABLE_ONE_LOWERING_TIME("a table has one lowering time, t_u, for all barriers"),
  GIVE_LONGEST_T_U("Give the longest as t_u"),
  TRACK("track {0}"),
  TRACK_DIRECTION_TWICE("track {0} has this direction twice"),
  KEEP_ONE("Keep one"),
  ROWS_DIFFER_MOVEMENT_ONLY("the rows of {0} differ in {1}, and a movement has only one"),
  MAKE_THEM_SAME_IMPORT("Make them the same; an import leaves it out"),
  ROWS_DIFFER_TABLE_ONLY(
      "the rows of {0} differ in {1}, and a table has only one; the first is at {2}"),
  MAKE_THEM_SAME_IMPORT_TAKES("Make them the same; an import takes the greatest"),
  BLOCK_STANDS_TWICE("the block [{0}] stands twice"),
  WORKBOOK_LACKS_BLOCK("the workbook lacks the block '{0}'"),
  PUT_BACK_BLOCK_NOT("Put it back; a block that is not needed keeps its title and has no rows"),
  FORM_SAYS_THERE_NO("the form says that there are no barriers, but the workbook has some"),
  CORRECT_ONE_THEM("Correct one of them"),
  RELEASE_READS_WORKBOOKS_VERSION(
      "this release reads workbooks of version {0} only, and [workbook] in [settings] does not say"
          + " so"),
  PUT_ROW_BACK_USE("Put the row back, or use a newer release"),
  TRACK_NOT_FORM_STANDS("track {0} is not on the form, or stands twice here"),
  GIVE_EACH_TRACK_FORM("Give each track of the form one row"),
  THERE_NO_POST("there is no post {0}"),
  TWO_COLUMNS_GIVE("two columns give {0}"),
  DOES_NOT_END_KEY("{0} does not end in a [key] of [{1}]"),
  NO_FORMULA_HERE_NOT("{0} is in no formula here, and is not checked"),
  CONFIRM_T_AS_ALLOWS("Confirm that t_As allows for it"),
  ROW_TRACKS_LACKS_TRACK("this row of the tracks lacks its track or its direction"),
  GIVE_TRACK_NUMBER_LICHY("Give the track's number, and lichý or sudý"),
  ROW_STUJ_TABLE_LACKS("this row of the Stůj table lacks its {0}"),
  SPEED("speed"),
  MOVEMENT("movement"),
  FILL_ROW_ONLY_SHORTENS("Fill it in; a row that only shortens t_ns needs its free section"),
  NOTE_NO_PART_TABLE("the note {0} is no part of the table"),
  CONFIRM_CHANGES_NO_FIGURE("Confirm that it changes no figure"),
  MOVEMENT_ONE_SPEED_SO("a movement has one speed, so {0} is taken as {1} km/h all the way"),
  CONFIRM_HIGHEST_SPEED("Confirm that this is its highest speed"),
  TIMES_FREE_SECTION_DO("the times for free section {0} do not follow a movement's own row"),
  GIVE_EACH_APPROACH_ONE(
      "Give each approach one such row, right under it, with only t_n, t_ns and the section"),
  TRAIN_ROUTE_SHUNTING_ROUTE("a train route and a shunting route are both called {0}"),
  GIVE_ONE_THEM_ANOTHER("Give one of them another name"),
  DESCRIBES_SECTION_WITHOUT_NAMING("{0} describes a section without naming it"),
  PUT_NAME("Put its name in {0}"),
  POST_DOES_NOT_ALWAYS("post {0} does not always sound Stůj"),
  GIVE_STUJSOUND_POSTS("Give it 'stujSound: {0}' in posts"),
  DESCRIBES_CONDITION_WITHOUT_NAMING("{0} describes a condition without naming it"),
  LIST_EACH_ROUTE_SIGNAL("List each route, signal or point that it means"),
  CONFIRM_T_L_ALLOWS("Confirm that t_L allows for it"),
  FORM_OVER_ROWS("the form has over {0} rows"),
  LIST_ONLY_WHAT_CONCERNS("List only what concerns this crossing"),
  ROW_FIGURES_STANDS_UNDER("this row of figures stands under no known header"),
  MOVE_INTO_TABLE_CORRECT("Move it into its table, or correct that table's header"),
  SECTIONS_ABOVE_THESE_NO("the sections above these have no row of conditions"),
  ADD_ROW_NEMUSI_BYT("Add the row 'nemusí být volné při'"),
  UNDER_NO_PLACE_TABLE("{0} under '{1}' has no place in a table, and is not checked"),
  EXPRESS_KEYS_DOCS_TABLE("Express it with the keys of docs/table.md"),
  NO_ANNEX_B_FORM("no Annex B form was found in this file"),
  GIVE_TABLE_YAML_FORM("Give a table in YAML, or a form with its labels, such as 'jízda od - na'"),
  COLUMN_NOT_KNOWN_NOT("the column {0} is not known, and is not read"),
  CELL_HOLDS_DATE_SPREADSHEET(
      "the cell holds the date {0}, which a spreadsheet makes of entries like 4/5 or 11.05"),
  FORMAT_CELL_TEXT_TYPE("Format the cell as text, and type it again"),
  STANDS_TWICE_DIFFERENT_VALUES("{0} stands twice with different values, first at {1}"),
  KEEP_ONE_GIVE_EACH("Keep one, and give each form a file of its own"),
  BELONGS_NO_KNOWN_LABEL("{0} belongs to no known label, and is not read"),
  CORRECT_LABEL_REMOVE("Correct its label, or remove it{0}"),
  CSV_NUMBER_DECIMAL_COMMA("; in CSV, a number with a decimal comma needs quotes"),
  OVER_CELLS_CANNOT_READ("over {0} cells cannot be read"),
  CHECK_RIGHT_FILE("Check that it is the right file");

  private final String english;

  FormText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
