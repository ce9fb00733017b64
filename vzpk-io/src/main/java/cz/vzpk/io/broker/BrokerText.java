package cz.vzpk.io.broker;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum BrokerText implements Message {
  MOSQUITTO_CANNOT_NAME_FOLDER("Mosquitto cannot name this folder"),
  USE_ONE_NO_CONTROL("Use one with no control character, and no space at its end"),
  NOT_IP_ADDRESS("'{0}' is not an IP address"),
  WRITE_LIKE("Write it like 127.0.0.1"),
  OUT_RANGE("{0} is out of range"),
  GIVE_PORT("Give 1 to 65535"),
  TWO_BRIDGES_NAME("two bridges have this name"),
  GIVE_EACH_WIRING_FILE("Give each wiring file its own"),
  A_BRIDGE("a bridge"),
  ANOTHER_BRIDGE_ALSO_SERVES("another bridge also serves the link from {0}"),
  WIRE_EACH_PART_ONE("Wire each part in one file only"),
  INFO("the information system"),
  CONTROLLER("the controller"),
  MONITOR("the monitor"),
  SERVES_NOT_AMONG_TABLES("it serves {0} of {1}, which is not among the tables"),
  GIVE_TABLES_STATION("Give the tables of its station"),
  GUARD("the guard"),
  A_PEER("a peer"),
  CHANNEL("the {0}"),
  MODULE_OF("a module of {0}"),
  SHARED_USER("this would be the user of both {0} and {1}"),
  RENAME_ONE_THEM("Rename one of them");

  private final String english;

  BrokerText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
