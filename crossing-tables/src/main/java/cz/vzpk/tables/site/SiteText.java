package cz.vzpk.tables.site;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum SiteText implements Message {
  MAIN_NO_MAIN_SIGNAL("main {0} has no main signal or marker"),
  ADD_THEM("Add them"),
  CODE("{0}: code: {1}"),
  SUMMARY("{0}, km {1} to {2}, {3} {3|error|errors}, {4} {4|warning|warnings}, {5} undecided");

  private final String english;

  SiteText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
