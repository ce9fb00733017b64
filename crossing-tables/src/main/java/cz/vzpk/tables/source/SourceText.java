package cz.vzpk.tables.source;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum SourceText implements Message {
  FINDING("{0}: {1:term}: {2}. {3}."),
  AND_MORE("\n... and {0} more");

  private final String english;

  SourceText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
