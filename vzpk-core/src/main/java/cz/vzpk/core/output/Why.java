package cz.vzpk.core.output;

import cz.vzpk.core.text.Message;

/**
 * The kinds of reason. The rules are listed in docs/rules.md; a number is a clause of the standard.
 */
public enum Why implements Message {
  // Causes of Stůj.
  APPROACH("S3", "a train approaches for %s"),
  UNANNOUNCED("S6", "section %s is occupied, or was within 5 s"),
  COVER_LOST("S7", "the cover %s is not proven"),
  CALLING_ON_TRAIN("C1", "a train approaches for %s"),
  UZ("K1", "the operator gave UZ"),
  DEPARTURE("K2", "a departure from track %s is signalled"),
  TEST_BOX("3.23", "the test box asks for Stůj"),
  PREJEZDNIK_CLOSED("3.6", "přejezdník %s may still show Uzavřený přejezd"),
  BARRIER_NOT_UP("E3", "barrier %s is not up"),
  STATE_DAMAGED("E6", "the stored state was damaged; check the station and give ZUZ"),

  // Why Volno is withheld.
  NOT_REQUESTED("V1", "nobody has asked for Volno in the last 120 s"),
  STUJ("V2", "Stůj is given"),
  DELAY_RUNNING("V2", "the delay before Stůj runs for %s"),
  SECTION_OCCUPIED("V2", "section %s is occupied and not excused"),
  CALLING_ON_SHOWN("C1", "calling-on is shown for %s"),
  CALLING_ON_ROUTE("C2", "the emergency route of %s is not released"),
  CALLING_ON_RECENT("C2", "calling-on for %s went out less than 600 s ago"),
  EMERGENCY_SHUNT("C4", "emergency shunting route %s awaits its release and ZUZ"),
  EMERGENCY_ROUTE("C4", "emergency route %s is locked"),
  EXCLUDED("K4", "track %s is excluded from automatic control"),
  TIMED_OUT("3.19", "the warning for %s was ended with its approach still occupied"),
  ANNULLED("D4", "a train that has passed is still in the approach of %s"),

  // Why Volno and permits are withheld.
  FAILURE("P3", "the device is in failure"),
  OPENED("K3", "the crossing is opened by NOT"),
  NOT_STORED("E6", "a new cause or block is not yet on disk"),

  // Why a permit is withheld.
  DISARMED("P3", "the movement is not set"),
  SPENT("P3", "its train has passed"),
  WITHDRAWN("P3", "it was withdrawn by NUP or by the limit warning time"),
  POINT_AGAINST("P3", "a point of its route lies the other way"),
  NO_TRAIN("D2", "no train has started Stůj for it"),
  NEEDS_UZ("K4", "its track is excluded, so it needs UZ"),
  NEEDS_DRIVER("B.2", "the driver has not started Stůj"),
  NEEDS_ENTRY("3.22", "the train cannot be announced, so it needs ENTRY"),
  SIGNAL_DELAY("P1", "Stůj has not been proven for t_ns"),
  BARRIERS_NOT_DOWN("P1", "the barriers are not down"),

  // Faults. The first four also cause Stůj.
  VITAL_LINK_SILENT("E4", "the link to %s is silent"),
  SZZ_FAILED("E5", "the interlocking does not report itself sound"),
  STORAGE_FAILED("E6", "the state cannot be stored"),
  FIELD_FREER("E9", "the field gives a freer aspect than it was told to"),
  LOGIC_FAILED("E7", "the logic has stopped: %s"),
  ELEMENT_BROKEN("E1", "%s is broken"),
  POST_DARK("E1", "post %s cannot show Stůj"),
  POST_SILENT("E1", "post %s cannot sound Stůj"),
  BARRIER_FAST("E3", "barrier %s fell in under 5 s"),
  BARRIER_SLOW("E3", "barrier %s took over 7 s to rise"),
  BARRIER_LIFTED("E3", "barrier %s has been lifted"),
  BARRIER_STUCK_UP("E3", "barrier %s was not down after 7 s"),
  BARRIER_STUCK_DOWN("E3", "barrier %s was not up after 10 s"),
  PREJEZDNIK_DARK("D5", "přejezdník %s cannot show Uzavřený přejezd"),
  PREJEZDNIK_STUCK("D5", "přejezdník %s does not return to Otevřený přejezd"),
  CRITICAL_TIME("D3", "the warning for %s has outlasted the critical time"),
  RECEIVER_SILENT("E8", "receiver %s is silent"),
  LINK_SILENT("E8", "the link to %s is silent"),
  RECORDER_FAILING("E8", "the recorder cannot write"),
  FIELD_STRICTER("E9", "the field gives a more restrictive aspect than it was told to"),
  ENTRY_MISSING("E9", "the interlocking does not send %s"),
  ENTRY_GARBLED("E9", "the interlocking sends %s with a value that is no word of the protocol"),

  // Why a command is refused.
  MOVEMENT_PERMITTED("K3", "movement %s is permitted over the crossing"),
  MOVEMENT_SET("K4", "movement %s has its route locked or its signal clear"),
  STATION_UNKNOWN("K4", "movement %s was set when the station was last known"),
  NO_DRIVER_CONTROL("K2", "a crossing of kind A takes no DEPART"),
  ENTRY_NOT_SET("3.22", "route %s is not set"),
  NOP("K5", "NOP is not a command: give NUP to release a track, or NOT to open the crossing"),

  // Why an output changed, where no other reason says it.
  REQUESTED("V1", "Volno was asked for, and all its conditions hold"),
  PERMITTED("P1", "the movement is set, and Stůj is assured in time"),
  LONG_WARNING("S8", "Stůj has lasted over 300 s"),
  PRE_WARNING_OVER("E3", "light and sound have been proven for t_zz"),
  ARRIVAL("4.1", "a train is coming in on %s"),
  SUSPENDED("E5", "the interlocking has reported its failure for t_ks"),

  // What the controller says in the place of STATE_DAMAGED, and of the calling-on that it makes the
  // logic assume.
  STATE_MISSING("E6", "the stored state is missing; check the station and give ZUZ"),
  STATE_ORPHANED(
      "E6",
      "the stored state of %s has no table, and may be this crossing's; check the station and give"
          + " ZUZ"),
  STATE_MISFIT(
      "E6", "the table has no place for the stored fact %s; check the station and give ZUZ"),
  CALLING_ON_ASSUMED(
      "E6",
      "calling-on for %s may have been shown before the state was lost; give NUP, or wait 600 s"),

  // The second channel. The logic gives the first, and the controller says the others in its place.
  SECOND_CHANNEL("E10", "the second channel does not agree"),
  GUARD_SILENT("E10", "the guard is silent"),
  GUARD_UNHEARD("E10", "%s does not hear the guard"),
  GUARD_IGNORED("E10", "%s does not obey the guard"),
  GUARD_UNKNOWN("E10", "%s obeys a guard, for which this controller has no key"),
  GUARD_MISSES_COMMANDS("E10", "the commands of %s do not reach the guard"),
  GUARD_REJOINING("E10", "the guard is rejoining, and withholds what it cannot yet vouch for"),
  GUARD_VETO("E10", "the guard vetoes the controller"),
  GUARD_BROKEN("E10", "the guard's rules have stopped: %s"),
  GUARD_CANNOT_STORE("E10", "the guard's state cannot be stored"),
  GUARD_SAYS("E10", "the guard says that %s"),
  WANTS_DARK("E10", "the controller would give no Stůj, as it finds no cause"),
  WANTS_DELAY("E10", "the controller would wait with Stůj, as its delay runs for %s"),
  WANTS_OPENING("E10", "the controller would give no Stůj, as NOT or t_ks holds its causes back"),
  WANTS_VOLNO("E10", "the controller would give Volno, as it finds no obstacle"),
  WANTS_CLOSED(
      "E10", "the controller would show Uzavřený přejezd on %s, as it finds Stůj assured in time"),
  WANTS_PERMIT("E10", "the controller would permit %s, as it finds Stůj assured in time"),

  // The guard's objections, as the controller passes them on. Their rules are in docs/guard.md.
  GUARD_SAYS_SILENT_INTERLOCKING("G1", "the guard does not hear the interlocking"),
  GUARD_SAYS_FAILED_INTERLOCKING(
      "G1", "the guard finds that the interlocking does not report itself sound"),
  GUARD_SAYS_NO_MEMORY("G1", "the guard has lost its stored state; check the station and give ZUZ"),
  GUARD_SAYS_TRAIN_DUE(
      "G2", "the guard finds that a train of %s may arrive within the warning time"),
  GUARD_SAYS_SECTION_OCCUPIED("G5", "the guard finds that section %s is not free"),
  GUARD_SAYS_COVER_LOST("G5", "the guard finds that the cover of track %s is not proven"),
  GUARD_SAYS_CLOSED_BY_COMMAND("G6", "the guard has heard UZ, and no ZUZ"),
  GUARD_SAYS_SILENT_FIELD("G7", "the guard does not hear the field"),
  GUARD_SAYS_NOT_SET("G7", "the guard finds that %s is not set"),
  GUARD_SAYS_WARNING_TOO_SHORT(
      "G7", "the guard finds that Stůj has not been proven for long enough for %s"),
  GUARD_SAYS_BARRIERS_NOT_DOWN("G7", "the guard finds that the barriers are not down for %s"),
  GUARD_SAYS_VEHICLE_NEAR("G8", "the guard finds a vehicle in section %s too near for Volno"),
  GUARD_SAYS_CALLING_ON("G9", "the guard finds that a train may still act on calling-on at %s"),
  GUARD_SAYS_EMERGENCY_ROUTE(
      "G9", "the guard finds that a vehicle may still use the emergency route %s");

  private final String rule;
  private final String sentence;

  Why(String rule, String sentence) {
    this.rule = rule;
    this.sentence = sentence;
  }

  /** The rule or clause behind it. */
  public String rule() {
    return rule;
  }

  /** This reason, with nothing to name. */
  public Reason reason() {
    return new Reason(this, "");
  }

  /** This reason, about a named movement, section or piece of equipment. */
  public Reason about(String subject) {
    return new Reason(this, subject);
  }

  @Override
  public String english() {
    return sentence("{0}");
  }

  String sentence(String subject) {
    return sentence.replace("%s", subject);
  }
}
