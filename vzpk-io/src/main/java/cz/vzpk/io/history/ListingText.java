package cz.vzpk.io.history;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum ListingText implements Message {
  BY(" by {0}"),
  GAP_SINCE("{0}, since {1}"),
  UP_TO_ENTRY("up to entry"),
  MOMENT("{0} at {1} (entry {2}, table {3}, {4})"),
  NOT_CERTAIN("NOT CERTAIN: {0}. This is the last that is known."),
  SINCE(" since {0}");

  private final String english;

  ListingText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
