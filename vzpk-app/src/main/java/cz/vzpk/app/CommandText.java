package cz.vzpk.app;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum CommandText implements Message {
  WIRING_NAMES_OWN_TABLES("--wiring names its own tables and modules."),
  BROKER_TYPE_WHAT_HAPPENS("The broker is at {0}. Type what happens, as in a scenario:"),
  NOT_TIME_ZONE("'{0}' is not a time zone"),
  WRITE_LIKE_EUROPE_PRAGUE("Write it like Europe/Prague or UTC"),
  IT_IS_BEFORE_FROM("it is before --from"),
  SWAP_THEM_ADD_DATE("Swap them, or add the date"),
  NOT_RECORDING("'{0}' is not in this recording"),
  CHOOSE_FROM("Choose from {0}"),
  RECORDER_CANNOT_KEEP_COPY("the recorder cannot keep a copy of a table that is not a file"),
  SAVE_ONE("Save it as one"),
  NOTHING_SERVED_WITHOUT_PORT("nothing is served without a port"),
  ADD_PORT("Add --port"),
  NOT_IP_ADDRESS("'{0}' is not an IP address"),
  WRITE_LIKE("Write it like 127.0.0.1"),
  OUT_RANGE("{0} is out of range"),
  GIVE_TO("Give {0} to {1}"),
  NOT_INTACT_RECORDING_NOT("NOT INTACT: the recording is not as it was written"),
  WROTE_ENTRIES("wrote {0} with {1} entries"),
  VZPK_OUTPUT_CUT_SHORT(
      "vzpk: the output was cut short: its reader has gone, or its disk is full."),
  NO_USE("it has no use with {0}"),
  LEAVE_ONE_THEM_OUT("Leave one of them out"),
  INTACT_ENTRIES_MARKED_GAPS("intact: {0} entries, {1} marked gaps; entry {2} has hash {3}"),
  NO_ENTRY_MATCHES_RECORDING("No entry matches. The recording goes up to {0}."),
  NOTE_GAP("Note: a gap from {0} to {1}."),
  NOTHING_RECORDED("Nothing of {0} is recorded at {1}."),
  NOT_KNOWN("'{0}' is not known"),
  NOBODY_NAMED("nobody is named"),
  ADD_OPERATOR_NAME("Add the operator's name"),
  REMOVED("removed {0}"),
  ADDED("added "),
  CHANGED_PASSWORD("changed the password of "),
  PASSWORD("Password: "),
  ONCE_MORE("Once more: "),
  THE_PASSWORD("the password"),
  TWO_DIFFER("the two differ"),
  TYPE_SAME_ONE_TWICE("Type the same one twice"),
  STANDARD_INPUT("standard input"),
  PASSWORD_NOT_UTF("the password is not in UTF-8"),
  TYPE_PROMPT_INSTEAD("Type it at the prompt instead"),
  CANNOT_READ("it cannot be read ({0})"),
  TYPE_PASSWORD_PROMPT_INSTEAD("Type the password at the prompt instead"),
  FILE_NOT_MADE_VZPK("this file was not made by 'vzpk broker'"),
  MOVE_AWAY_NAME_ANOTHER("Move it away, or name another folder"),
  FOLDER_CANNOT_MADE("the folder cannot be made ({0})"),
  CHECK_PATH_PERMISSIONS("Check the path and its permissions"),
  WROTE("wrote {0}"),
  USER("user {0}"),
  CROSSINGS_RUN_MEANWHILE("{0} The crossings run meanwhile."),
  THERE_NO_PANEL_WITHOUT("there is no panel without a port"),
  THE_PANEL_IS_AT("the panel is at {0}/"),
  PANEL_HTTP_LOCALHOST_COMPUTER("the panel is at http://localhost:{0}/, for this computer only"),
  PANEL_SERVED_LOOPBACK_ONLY(
      "the panel is served on loopback only; --listen 0.0.0.0 would serve it as well as the"
          + " metrics"),
  MADE("made "),
  KEPT("kept "),
  NO_KIND_MODULE("{0} is no kind of module"),
  GIVE_MODBUS_MQTT("Give modbus or mqtt"),
  OPEN_PANEL("Open the panel at {0}/"),
  SITE_NEEDS_TABLE("--site needs the TABLE that it is for."),
  WRONG_NEEDS_GUARD("--wrong needs the guard."),
  NOT_STEP("{0} is not a step"),
  THERE_NO_PEER("there is no peer {0}"),
  CHANGED("changed "),
  STOPPED("Stopped."),
  FOR_EXAMPLE("  section NAME occupied, radio 5, command UZ, fault lamp P1 1 broken, restart{0}");

  private final String english;

  CommandText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
