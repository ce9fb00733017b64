package cz.vzpk.io.plain;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum PlainText implements Message {
  BYTES_MAY("has {0} bytes, and may have {1}"),
  LACKS_FIELD("lacks the field {0}"),
  GIVES_FOR_WHICH_IS("gives '{0}' for {1}, which is {2}"),
  NO_NUMBER_SCALES_MOST("no number that scales to at most {0}"),
  NEITHER_NOR("neither '{0}' nor '{1}'"),
  NOT_ONE_WELL_FORMED("is not one well-formed JSON value"),
  NO_MESSAGE_COME("no message has come on {0}"),
  ONLY_RETAINED_MESSAGE_COME("only a retained message has come on {0}, which proves nothing"),
  THE_MESSAGE_ON("the message on {0} {1}"),
  INPUTS_CHANGE_FASTER_THEY("its inputs change faster than they can be read"),
  NO_MESSAGE_COME_MS("no message has come on {0} for {1} ms"),
  BRIDGE_NO_CONNECTION_MODULE("the bridge has no connection to the module's broker");

  private final String english;

  PlainText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
