package cz.vzpk.bench.fat;

import cz.vzpk.core.text.Message;

/** The titles of the cases, and the names of their times, in English. */
enum CaseText implements Message {
  EMERGENCY_SHUNT("{0} as an emergency route: no Volno until ZUZ after its release"),
  EMERGENCY_TRAIN("{0} as an emergency route, with no calling-on: no Volno"),
  BLOCK("with a free approach, no Volno for 600 s"),
  TIME_BLOCK("Volno withheld (3.14)"),
  BLOCK_NUP("NUP ends the block, but not while the signal is shown"),
  BLOCK_ROUTE("no Volno until its emergency route is released"),
  NEEDS_ZUZ("a train in {0} that does not pass needs ZUZ"),
  BLOCK_RESTART("a restart forgets neither its Stůj nor its block"),
  OTHER_WAY("{0} (way {1})"),
  UNLISTED("{0}: runs through, though the table has no row for it"),
  THROUGH("runs through at {0} km/h"),
  THROUGH_CHANGING("runs through at {0} and then {1} km/h"),
  BESIDE("its passage does not end the Stůj of a train on {0}"),
  STARTS("starts from {0}"),
  STARTS_EARLIER("starts from {0}, with its route over the crossing set"),
  TIME_WARNING("warning, against t_L"),
  FROM_INSIDE("a vehicle that came from the crossing's side gets no delay"),
  WAY_NOT_SET("a vehicle in {0} counts, with its way in not set"),
  APPROACH("{0} from {1}: {2}"),
  VANISHES("Stůj after {0} s, held although the train vanishes"),
  UNKNOWN("points and a first section that are unknown give Stůj at once"),
  ARMED_LATE("the delay runs before the route is set"),
  CUT_SHORT("{0} cuts the delay short"),
  WHEN_FREE("the permit comes sooner while {0} is free"),
  TIME_WHEN_FREE("t_ns while {0} is free"),
  UZ("UZ gives Stůj until ZUZ, with the alarm after five minutes"),
  TIME_LONG("long warning (3.18)"),
  BUTTON("Button {0} gives Stůj for its time"),
  TIME_BUTTON("time of {0}, and barriers"),
  BOX("The test box gives Stůj and Volno"),
  SIDING("Command 5 brings the message about the siding"),
  NOT("NOT interrupts the Stůj of a vehicle on track {0} until ZNOT, and gives no Volno"),
  EXCLUDED("Track {0} gives no Stůj, and forbids Volno, while it is excluded"),
  KIND_A("Kind A refuses {0}"),
  DEPARTURE("'{0}' gives Stůj until NUP for its track and direction"),
  LIMIT("'{0}' is ended by the limit warning time"),
  TIME_BARRIERS("{0}, and barriers"),
  REFUSALS(
      "{0}: NOT and VOP> are refused while it is clear, NOT also once it is put back, and NUP"
          + " withdraws its permit"),
  EXCLUDED_PERMIT("{0}: on an excluded track its permit needs UZ and the whole t_ns"),
  ENTRY("{0} needs ENTRY while announcements have failed"),
  ANNOUNCED("{0} is announced, and aloud after a radio command"),
  PREJEZDNIK("Přejezdník {0} stuck at closed holds Stůj, and is a failure"),
  RECEIVER("Receiver {0} gives Volno, and is reported when silent"),
  LAMP("Lamp part {0} of {1} is an emergency, which darkness does not mend"),
  LAMPS("Two lamp parts of {0} are a failure"),
  NO_SOUND("No sound on {0} is a failure"),
  SOURCE("Sound source {0} of {1} is replaced, and is an emergency until it is heard again"),
  BARRIERS("The barriers follow the pre-warning, and Stůj lasts until they are up"),
  CUT_OFF("A field that is cut off times its own pre-warning"),
  NOT_DOWN("Barrier {0} that is not down after 7 s is a failure"),
  NOT_UP("Barrier {0} that is not up after 7 s is an emergency, and after 10 s a failure"),
  SILENT_LINK("A silent link to {0} turns Volno into Stůj, and service returns by itself"),
  TIME_SILENCE("Stůj after a silence, at most"),
  RESTART("A restart forgets no UZ"),
  NEVER_OPENS("A failed interlocking never opens the crossing"),
  OPENS("A failed interlocking opens the crossing after t_ks, with no Volno"),
  VOLNO("Volno lasts 120 s from command 5, and no other command gives it"),
  COVER("Losing the cover {0} gives Stůj"),
  NO_VOLNO("No Volno while {0} is occupied and not excused"),
  EXCUSED("Volno with {0} occupied, for as long as {1} holds"),
  NOT_HELD("No Volno with {0} entered while no route held {1}"),
  UNANNOUNCED("A vehicle in {0} gives Stůj, and for 5 s more"),
  NO_STUJ("A vehicle in {0} gives no Stůj while {1} holds"),
  CODE("Cab code before {0}: {1}"),
  CODE_FOLLOWS("it follows the aspect"),
  CODE_STAYS("a failure of the crossing does not switch it off"),
  CODE_SHUNT("it survives 4.5 s of lost shunt, and not 5.5 s"),
  CODE_FIRST("only the first train gets it"),
  CODE_GREEN("{0} carries green only"),
  CODE_DISTANT("{0} follows the distant signal"),
  TAKEN_BACK("a route that is taken back ends Stůj once its train has confirmed"),
  NO_RADIO("Stůj holds for 202 s when a route is taken back from a train with no radio"),
  RADIO_BACK("a radio that is back within 40 s brakes no train, and frees the route"),
  DARK_LAMPS("dark lamps are not at stop, though no route is set"),
  MARKER("{0}: what the stop marker and its repeaters show"),
  BACK_BY("{0} back by {1}: {2}"),
  RELEASED("the rest of the route is released, and Stůj ends"),
  NOT_RELEASED("with no axle counters, a route over the crossing is not released"),
  LOSES_SHUNT(
      "a train that loses shunt releases nothing, even when another vehicle then appears behind the"
          + " signal"),
  OTHER_INPUTS("By themselves these give no Stůj and no fault: {0}"),
  HEADLINE("[{0}/{1}, about {2} left] {3}"),
  GOAL_MOVEMENT("the movement {0}"),
  GOAL_INPUT("the input '{0}'"),
  GOAL_OUTPUT("the output '{0}'"),
  GOAL_CLAUSE("clause {0}"),
  GOAL_TIME("the time {0}"),
  GAP_TIME("{0}: no time is left for it within the hour"),
  GAP_CASE("{0}: no case that can run here exercises it"),
  UNWRITABLE("the scenarios cannot be written ({0})"),
  OTHER_FOLDER("Name another folder with --report"),
  GUARD_CUT_OFF("A guard that is cut off gives Stůj and failure, and rejoins"),
  GUARD_DEAD("A dead guard gives Stůj and failure, and rejoins"),
  GUARD_REMEMBERS("A guard that restarts remembers UZ, until it has heard ZUZ itself"),
  GUARD_VEHICLE("A controller that overlooks a vehicle on {0} is vetoed"),
  GUARD_TRAIN("a controller that overlooks the train is vetoed"),
  GUARD_HASTY("a permit that does not wait for t_ns is vetoed");

  private final String english;

  CaseText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
