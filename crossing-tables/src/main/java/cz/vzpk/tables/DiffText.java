package cz.vzpk.tables;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum DiffText implements Message {
  ADDED("{0} added{1}"),
  REMOVED("{0} removed{1}"),
  LESS_SAFE("less safe"),
  REVIEW("review"),
  SAFER("safer"),
  NEUTRAL("neutral"),
  NO_CHANGE("no change in meaning, fingerprint {0}"),
  RETEST("retest: {0}"),
  RETEST_NOTHING("retest: no movement"),
  ONLY_AN_EDIT("retest: no movement; changing t_ks is only a table edit (3.7)"),
  RETEST_ALSO("retest also: {0}"),
  CHANGES("{0} {0|change|changes}, fingerprint {1} -> {2}");

  private final String english;

  DiffText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
