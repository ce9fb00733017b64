package cz.vzpk.app.access;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum AccessText implements Message {
  RELEASE_DOES_NOT_KNOW("this release does not know the format '{0}'"),
  USE_RELEASE_WROTE("Use the release that wrote it"),
  OPERATORS_FILE_BEGINS("an operators' file begins with '{0}'"),
  NAME_FILE_VZPK_OPERATOR("Name a file that 'vzpk operator' has made"),
  NOT_NAME_HASHED_PASSWORD("this is not a name and a hashed password"),
  DELETE_LINE_ADD_OPERATOR("Delete the line, and add the operator with 'vzpk operator'"),
  LISTED_TWICE("{0} is listed twice"),
  DELETE_ONE_LINES("Delete one of the lines"),
  THERE_OVER_OPERATORS("there are over {0} operators"),
  REMOVE_SOME_VZPK_OPERATOR("Remove some with 'vzpk operator --remove'"),
  CANNOT_OPERATOR_NAME("'{0}' cannot be an operator's name"),
  GIVE_UP_LETTERS_DIGITS("Give up to 64 letters, digits, spaces and . _ @ ' -"),
  THE_PASSWORD("the password"),
  TOO_SHORT_TOO_LONG("it is too short or too long"),
  GIVE_CHARACTERS("Give {0} to {1} characters"),
  THERE_NO_OPERATOR("there is no operator '{0}'"),
  LIST_THEM_VZPK_OPERATOR("List them with 'vzpk operator FILE'"),
  FILE_CANNOT_WRITTEN("the file cannot be written ({0})"),
  CHECK_FOLDER_EXISTS_USER("Check that its folder exists, and that this user may write there");

  private final String english;

  AccessText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
