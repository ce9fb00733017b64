package cz.vzpk.io.recorder;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum RecorderText implements Message {
  FILE_DAMAGED_CUT_SHORT("the file is damaged: it is cut short, or a page is garbled. {0}"),
  FILE_DAMAGED("the file is damaged: {0}. {1}"),
  ENTRY_NOT_LAST_ONE("entry {0} is not the last one that the recorder wrote"),
  TABLE_SHA_BEEN_CHANGED("the table with SHA-256 {0} has been changed or removed"),
  ENTRY_BEEN_ADDED("entry {0} has been added"),
  ENTRY_BEEN_CHANGED("entry {0} has been changed"),
  BEFORE_ENTRY("before entry {0}, {1}"),
  ENTRY_MISSING("entry {0} is missing"),
  ENTRIES_MISSING("entries {0} to {1} are missing"),
  DAMAGED_CANNOT_SET_ASIDE("it is damaged, and cannot be set aside: {0}"),
  ERROR_RECORDING_DAMAGED_THEN(
      "{0}: error: the recording is damaged ({1}). {2}. Then move the file away."),
  COULD_NOT_CHECKED_DAMAGE("{0} could not be checked for damage: {1}"),
  KEEPS_WRITE_AHEAD_LOG("{0} keeps its write-ahead log, so copy the whole folder: {1}"),
  BEING_WRITTEN_AGAIN("{0} is being written again"),
  ERROR_RECORDER_CANNOT_WRITE(
      "{0}: error: the recorder cannot write ({1}). Free or mend the disk, or move a damaged file"
          + " away; trying again."),
  RECORD_COULD_NOT_MADE("a record could not be made: {0}"),
  EARLIER_FILE_GONE_FOLDER("the earlier file is gone from this folder"),
  EARLIER_RECORDING_DAMAGED_KEPT("the earlier recording is damaged, and is kept as {0}"),
  ERROR_NEW_ONE_BEGUN("{0}: error: {1}. {2}. A new one is begun."),
  EARLIER_RECORDING_MISSING_FOLDER("the earlier recording is missing from this folder"),
  ERROR_A_NEW_ONE_IS_BEGUN("{0}: error: {1}. A new one is begun."),
  CONTROLLER_NOT_RUNNING("the controller was not running"),
  CONTROLLER_KILLED_LOST_POWER(
      "the controller was killed, lost power, or stopped while it could not record"),
  TRAINS_NOT_KNOWN_ANNOUNCED("trains are not known to be announced (4.3)"),
  RECORDS_WERE_LOST_WHILE("{0} records were lost while the disk took nothing"),
  FILE_BEEN_REPLACED("the file has been replaced"),
  LIMIT_PASSED("the limit of {0} was passed"),
  AGE("age"),
  SIZE("size"),
  DISK_NEARLY_FULL("the disk is nearly full"),
  VZPK_LOG_COPY_FILE("'vzpk log --copy FILE' saves what can be read"),
  THERE_NO_RECORDING_HERE("there is no recording here"),
  NAME_DATA_FOLDER_VZPK("Name the --data folder of 'vzpk run' or 'vzpk demo'"),
  THERE_FILE_NAME_ALREADY("there is a file of this name already"),
  NAME_NEW_ONE("Name a new one"),
  COPY_CANNOT_MADE("the copy cannot be made ({0})"),
  CHECK_FOLDER_THERE_MAY("Check that its folder is there, may be written, and has room"),
  TABLE_ENTRY_MISSING_DAMAGED("the table of entry {0} is missing or damaged"),
  CHECK_VZPK_LOG_VERIFY("Check it with 'vzpk log --verify'"),
  FILE_CANNOT_READ_DAMAGED("the file cannot be read: it is damaged, or is no recording"),
  UNLESS_FIRST_PAGE_LOST("{0}, unless its first page is lost"),
  RECORDING_CANNOT_READ("the recording cannot be read ({0})"),
  CHECK_PATH_PERMISSIONS_COPY(
      "Check the path and its permissions, and copy a recording with its whole folder"),
  WALL_CLOCK_STEPPED_S("the wall clock was stepped by {0} s"),
  HEAD_MISSING("its head is missing"),
  NOT_A_RECORDING("it is not a recording"),
  OTHER_FORMAT("it has format {0}, and this release knows format {1}"),
  ANOTHER_RECORDS("another controller records here; give each its own --data");

  private final String english;

  RecorderText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
