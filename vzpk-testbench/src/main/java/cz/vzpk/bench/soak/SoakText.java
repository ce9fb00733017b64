package cz.vzpk.bench.soak;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum SoakText implements Message {
  NO_CAB_CODE("the first train in {0} had no cab code"),
  LEFT_OUT("Two faults at once, two commands in one episode, and more than five vehicles."),
  DETAIL_TRAINS(
      "An episode has one to four trains, which may split into five vehicles, and begins with the"
          + " logic at rest."),
  DETAIL_FAULTS(
      "Faults come one after another. Lost, late, repeated and reordered telegrams come in one"
          + " episode of 500, which has no other fault."),
  DETAIL_CALM(
      "The two demands of calm traffic lapse in an episode once a driver has left a DEPART"
          + " standing, or turned back under calling-on or on a route that is left locked, or been"
          + " called on with another vehicle ahead or left behind."),
  DETAIL_LOOP(
      "In a loop, a vehicle that backs out of the first section before it has left it, and"
          + " enters no section outside as it goes, cannot be told from one that has lost shunt."
          + " Its Stůj lasts until the limit warning time."),
  VETO("the guard vetoes the controller: {0}");

  private final String english;

  SoakText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
