package cz.vzpk.io.monitor;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum MonitorText implements Message {
  WEB_SERVER_CANNOT_LISTEN("the web server cannot listen here ({0})"),
  FREE_PORT_GIVE_ANOTHER("Free the port, or give another --port");

  private final String english;

  MonitorText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
