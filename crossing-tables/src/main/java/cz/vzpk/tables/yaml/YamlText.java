package cz.vzpk.tables.yaml;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum YamlText implements Message {
  OVER_ENTRIES_CANNOT_READ("over {0} entries cannot be read"),
  CORRECT_THESE_CHECK_AGAIN("Correct these, and check again"),
  MUST_SINGLE_VALUE("{0} must be a single value"),
  REMOVE_BRACKETS_INDENTED_LINES("Remove the brackets or the indented lines"),
  NOT_ONE_LINE_MOST("{0} is not one line of at most 200 characters"),
  SHORTEN_IT("Shorten it"),
  CANNOT_NAME("{0} cannot be a name"),
  USE_CHARACTERS_NO_SPACE("Use 1 to 40 characters, with no space and no #"),
  KM_LOOKS_LIKE_DECIMAL("{0} is km {1}, which looks like a decimal comma read as thousands"),
  WRITE_LIKE("Write it like {0}"),
  KM_LIES_WITHIN_JUMP("km {0} lies within a jump, and so does not exist"),
  CORRECT_KMJUMPS("Correct it, or kmJumps"),
  KM_OCCURS_ONLY_ONCE("km {0} occurs only once"),
  REMOVE_LETTER("Remove the letter"),
  KM_OCCURS_TWICE_BEFORE("km {0} occurs twice, before and after a jump"),
  WRITE_PLACE_ODD_TRAIN(
      "Write {0}a for the place that an odd train meets first, or {1}b for the other"),
  MAY_METRES_THOUSANDS_THEM("{0} is {1}, which may be metres or thousands of them"),
  WRITE_WITHOUT_THOUSANDS_SEPARATOR("Write it without a thousands separator"),
  IS("{0} is {1}{2}"),
  SPREADSHEET_TURNED_INTO_DATE(", which a spreadsheet has turned into a date"),
  NOT_NUMBER_UNDER_MILLION(", which is not a number under a million"),
  WRITE_IT_LIKE("Write it like 12.345"),
  IS_NEGATIVE("{0} is negative"),
  GIVE_MORE("Give 0 or more"),
  IS_2("{0} is {1}"),
  GIVE_MORE_THAN("Give more than 0"),
  GIVE_WHOLE_NUMBER("Give a whole number from {0} to {1}"),
  CANNOT_BE("{0} cannot be {1}"),
  MUST_LIST("{0} must be a list"),
  WRITE_FIRST_SECOND("Write it as [first, second]"),
  IS_EMPTY("{0} is empty"),
  LIST_LEAST_ONE("List at least one"),
  MUST_HOLD_KEYS_VALUES("{0} must hold keys with values"),
  WRITE_THEM_KEY_VALUE("Write them as 'key: value'"),
  STANDS_TWICE_FIRST("{0} stands twice in {1}, first at {2}"),
  KEEP_ONE("Keep one"),
  OVER_ENTRIES("{0} has over {1} entries"),
  LIST_ONLY_WHAT_CONCERNS("List only what concerns this crossing"),
  INSIDE_BRACES_DECIMAL_COMMA(
      "Inside braces a decimal comma splits the number: write a decimal point"),
  UNKNOWN_KEY("unknown key {0} in {1}"),
  LACKS("{0} lacks '{1}'"),
  ADD_DOCS_TABLE_MD("Add it; docs/table.md lists the keys");

  private final String english;

  YamlText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
