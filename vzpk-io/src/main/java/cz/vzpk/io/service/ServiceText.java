package cz.vzpk.io.service;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum ServiceText implements Message {
  WEB_SERVER_STOPPED("the web server has stopped: {0}"),
  SERVING_METRICS_HEALTH("serving {0}/metrics and /health");

  private final String english;

  ServiceText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
