package cz.vzpk.io.modbus;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum ModbusText implements Message {
  REPLY_BYTES_DATA_INSTEAD("a reply has {0} bytes of data instead of {1}"),
  REPLY_CONFIRMS_OTHER_COILS("a reply confirms other coils than were written"),
  CONNECTION_LOST("the connection was lost"),
  NO_REPLY_MS("no reply in {0} ms"),
  BRIDGE_STOPPING("the bridge is stopping"),
  ANSWERS_FUNCTION_EXCEPTION("it answers function {0} with exception {1}"),
  REPLY_CUT_SHORT("a reply is cut short");

  private final String english;

  ModbusText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
