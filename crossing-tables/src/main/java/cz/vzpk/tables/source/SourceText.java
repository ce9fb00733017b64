package cz.vzpk.tables.source;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum SourceText implements Message {
  FINDING("{0}: {1:term}: {2}. {3}."),
  AND_MORE("\n... and {0} more"),
  LINE_OVER_CHARACTERS("a line is over 100,000 characters"),
  BREAK_UP("Break it up"),
  FILE_EMPTY("the file is empty"),
  START_EXAMPLE("Start from an example"),
  NOT_VALID_YAML("this is not valid YAML: {0}{1}"),
  FROM_LINE(", {0} from line {1}"),
  CHECK_BRACKETS_QUOTES_INDENTATION(
      "Check brackets, quotes and indentation, and indent with spaces"),
  NOT_USABLE_YAML("this is not usable YAML: {0}"),
  WRITE_OUT_PLAINLY("Write it out plainly"),
  DOCUMENT_EXPANDS_OVER_VALUES("the document expands to over 500,000 values or 20 levels"),
  REMOVE_ALIASES_REPEAT("Remove the aliases that repeat it"),
  KEY_NOT_PLAIN_TEXT("a key is not plain text"),
  WRITE_NAME_VALUE("Write it as 'name: value'"),
  THIS_IS_A_FOLDER("this is a folder"),
  NAME_FILE("Name a file"),
  FILE_OVER_MB("the file is over 10 MB"),
  CHECK_RIGHT_FILE("Check that it is the right file"),
  THERE_NO_SUCH_FILE("there is no such file"),
  CHECK_PATH("Check the path"),
  FILE_CANNOT_READ("the file cannot be read ({0})"),
  CHECK_PERMISSIONS("Check its permissions"),
  NOT_TEXT_FILE("this is not a text file"),
  SAVE_UTF_TEXT("Save it as UTF-8 text"),
  LINE_NOT_UTF_REST("this line is not in UTF-8, as the rest of the file is"),
  TYPE_DAMAGED_LETTERS_AGAIN("Type its damaged letters again"),
  FOLDER_CANNOT_READ("the folder cannot be read ({0})"),
  FOLDER_HOLDS_FILES("the folder holds {0}{1} files"),
  NO("no "),
  OVER("over 100,000 "),
  OR(" or "),
  NAME_ANOTHER_FOLDER_FILES("Name another folder, or the files themselves"),
  INPUT_FILE("this is the input file"),
  NOT_ORDINARY_FILE("this is not an ordinary file"),
  NAME_ANOTHER_FILE_OUTPUT("Name another file for the output"),
  FOLDER_DOES_NOT_EXIST("its folder does not exist"),
  CREATE_FOLDER_CHECK_PATH("Create the folder, or check the path"),
  FILE_CANNOT_WRITTEN("the file cannot be written ({0})"),
  CHECK_PERMISSIONS_FREE_SPACE(
      "Check its permissions and the free space, and close it in other programs"),
  TABLE_DEFINES_NONE("The table defines none"),
  NEAREST_KNOWN_ONE("The nearest known one is '{0}'"),
  NEAREST_KNOWN_ONE_OUT("The nearest known one is '{0}', out of: {1}");

  private final String english;

  SourceText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
