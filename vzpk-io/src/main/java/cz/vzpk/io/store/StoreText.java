package cz.vzpk.io.store;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum StoreText implements Message {
  ANOTHER_CONTROLLER_RUNNING_FOLDER("another controller is running {0} from this folder"),
  STOP_FIRST("Stop it first"),
  FOLDER_CANNOT_USED("the folder cannot be used ({0})"),
  GIVE_DATA_FOLDER_USER("Give --data a folder that this user may write"),
  CANNOT_READ_RECORD_DOCUMENTED("cannot read the record of documented commands in {0}: {1}"),
  IS_DAMAGED("{0} is damaged: {1}. {2}"),
  IS_MISSING("{0} is missing"),
  CANNOT_READ("{0} cannot be read ({1})"),
  HOLDS_NO_STATE_BESIDE("{0} holds no state, and that of {1} beside it has no table"),
  IT_IS_KEPT_AS("It is kept as {0}"),
  NO_COPY_CAN_KEPT("No copy can be kept ({0})"),
  RECORD_DOCUMENTED_COMMANDS_NO("the record of documented commands has no room for: {0}"),
  CANNOT_WRITE("cannot write {0}: {1}"),
  CAN_WRITTEN_AGAIN("{0} can be written again"),
  FREE_MEND_DISK_TRYING("{0}. Free or mend the disk; trying again."),
  CANNOT_RELEASE("cannot release {0}: {1}"),
  DISK_FULL_SO("the disk is full, and so is {0}"),
  CHECKSUM_WRONG("its checksum is wrong"),
  NOT_FORMAT_RELEASE_READS("it is not of format 1, which this release reads"),
  NO_COPY_KEPT("No copy is kept");

  private final String english;

  StoreText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
