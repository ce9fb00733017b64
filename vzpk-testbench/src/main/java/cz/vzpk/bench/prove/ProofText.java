package cz.vzpk.bench.prove;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum ProofText implements Message {
  LEFT_OUT(
      "Slow links and equipment, for which t_r is the margin; and whether Stůj ends, and permits"
          + " come, soon enough."),
  MODEL_AXLE(
      "The search follows one axle along each way, so it covers vehicles of any length that"
          + " split, join and turn. The axle may stand anywhere for any time, and start at full"
          + " speed. Once it has seen its signal clear it may pass it, whatever that shows later."
          + " If it enters a loop's empty approach, and nothing else changes, it may pass an open"
          + " přejezdník."),
  MODEL_OTHERS(
      "Other vehicles are the sections that they occupy. With any number, each section of"
          + " the way changes at any moment, unless a locked route keeps it free for the axle."
          + " With no command or fault, so does one section beside the way at a time, and one"
          + " point. A lone train has its points thrown too."),
  MODEL_TIMES(
      "t_zvs and t_ns are counted to the millisecond. Every other wait may run out at any"
          + " moment, but that the axle is not unseen for 15 s and does not outstay t_ks or t_m2."),
  MODEL_PARTS(
      "Each movement's logic is stepped without the other causes of Stůj, and a random walk"
          + " over all inputs tests that they make no difference to it.  In a loop, all movements"
          + " that share a section are stepped together; with more than one vehicle, only those in"
          + " one direction. Barriers are searched by themselves."),
  MODEL_COMMANDS(
      "A command is one of ZUZ, NOT, VOP> with its UZ, NUP, DEPART and a platform button,"
          + " with the command that takes it back. A movement that needs DEPART has as many as it"
          + " likes."),
  MODEL_FAULTS(
      "A fault is: a silent or failed interlocking; a restart; a silent field or a dark"
          + " post, which pass at once; an unstaffed station; on the way, a section that loses"
          + " shunt, reads occupied or is unknown; the route, its signal or a point unknown; a"
          + " stop marker's lamp out."),
  MODEL_FIELD(
      "The field obeys at once and links take no time. Once the station is at rest, Volno must"
          + " come; how soon, only soak judges."),
  UNLISTED("the table has no row for {0}, which runs over the crossing"),
  UNREACHABLE("no way through the station leads to {0}, so no train could be run for it"),
  DEPENDENT("{0} behaves otherwise in the whole logic than by itself, after '{1} {2}' in step {3}"),
  ANY_TRAINS("any number of trains"),
  NO_TRAIN("no train"),
  TRAINS("{0} {0|train|trains}"),
  NO_COMMAND("no command"),
  COMMANDS("{0} {0|command|commands}"),
  NO_FAULT("no fault"),
  FAULTS("{0} {0|fault|faults}");

  private final String english;

  ProofText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
