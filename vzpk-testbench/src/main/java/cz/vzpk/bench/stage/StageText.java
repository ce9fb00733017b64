package cz.vzpk.bench.stage;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum StageText implements Message {
  PROGRAM_CANNOT_STARTED("the program cannot be started ({0})"),
  CHECK_JAVA_INSTALLATION("Check the Java installation"),
  EMBEDDED_BROKER_CANNOT_START("the embedded broker cannot start ({0})"),
  FREE_PORT_TRY_AGAIN("Free the port, and try again"),
  NO_TEMPORARY_FOLDER_CAN("no temporary folder can be made ({0})"),
  FREE_SOME_SPACE_THERE("Free some space there");

  private final String english;

  StageText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
