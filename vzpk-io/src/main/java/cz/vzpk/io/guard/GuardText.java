package cz.vzpk.io.guard;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum GuardText implements Message {
  STARTS("{0}: the guard starts with no lease, with table {1}"),
  STARTS_WITHOUT_WEB(
      "{0}: the guard starts with no lease, with table {1}. It has no key for the web panel, and"
          + " takes no command from it"),
  STATE_LOST("{0}: the guard's stored state is lost: {1}. It leases no dark lamps until ZUZ."),
  HEARD("{0}: heard {1} from {2}"),
  LINK_UP("{0}: link {1} up"),
  LINK_DOWN("{0}: link {1} down"),
  VETO("{0}: veto: {1}"),
  WITHHOLDS("{0}: rejoining, and withholding: {1}"),
  VETO_ENDS("{0}: the veto ends, since the channels agree");

  private final String english;

  GuardText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
