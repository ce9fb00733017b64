package cz.vzpk.bench.report;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum CommissioningText implements Message {
  TITLE("Commissioning sheet"),
  PURPOSE(
      "The acceptance test shows that the cabinet follows its table. This sheet is for what only"
          + " the site can show: that the table fits the track, and that the real equipment is on"
          + " the right wires. Keep the crossing closed to people meanwhile. Tick each box when the"
          + " item is so, and write down any that is not."),
  WIRING("Wiring"),
  NO_WIRING("not given, so write in each pin"),
  ITEM("Item"),
  DUE("Due"),
  FOUND("Found"),
  DONE("Done"),
  CIRCUITS("1. Circuits"),
  WITHOUT_COMPUTER(
      "With the computer switched off, every post flashes and ticks Stůj, and no permit relay is"
          + " up."),
  VOLNO_INTERLOCK(
      "Volno can sound only through contacts of both the relay that ends Stůj and the watchdog."),
  READBACKS("Each readback is a forcibly guided contact of its own relay."),
  CLOSED_NETWORK("Only the bridge and its broker can reach the modules."),
  RIG_REMOVED("The test rig and every test link have been removed."),
  SAME_TABLE("The controller logs this fingerprint as it starts."),
  WATCHDOG("Module {0}: the watchdog drops after its cable is pulled."),
  WATCHDOG_TIME("0.6 to 1 s"),
  EQUIPMENT("2. Equipment"),
  LAMP(
      "Post {0} ({1}), lamp part {2}: it flashes red, and can be seen from the way to the"
          + " crossing."),
  FLASHES("{0} a minute"),
  SOURCE("Post {0}, sound source {1}: it gives Stůj and Volno, and the two are told apart."),
  SOURCE_VOLNO("Post {0}, sound source {1}: it gives Volno."),
  NEIGHBOUR("Post {0} can be told apart from the post of the neighbouring crossing (3.2)."),
  RECEIVER(
      "Receiver {0}: command 5 of a real transmitter gives Volno from each side, on the post that a"
          + " blind person should follow."),
  PRE_WARNING("Barrier {0}: pre-warning t_zz"),
  LOWERING("Barrier {0}: time to fall"),
  RAISING("Barrier {0}: time to rise"),
  PREJEZDNIK("Přejezdník {0} shows both its aspects, and the driver can see them."),
  CONTROL("'{0}' gives Stůj for track {1}, direction {2}."),
  BOX("The test box gives Stůj and Volno, and locks."),
  ANNOUNCEMENT("A train on {0} is displayed, and announced in the right words."),
  PLACES("3. Places on the track"),
  LENGTH("Length of the crossing d_p"),
  EDGES("Track {0}: edges of the crossing"),
  KM_TO("km {0} to {1}"),
  RUNS("5. One real run of each movement"),
  WARNING("{0} at up to {1} km/h: Stůj before the vehicle reaches the crossing"),
  WIRES("6. Wires: {0}"),
  TERMINAL("Contact or relay"),
  PIN("Pin"),
  LABELLED("Traced and labelled"),
  WORKS("Follows the real element"),
  WITH_READBACK("{0}; readback {1}"),
  TOPIC("topic {0}"),
  INVERTED("{0}, inverted"),
  FITTED_BY("Fitted by"),
  CHECKED_BY("Checked by"),
  RADIO("receivers and buttons"),
  TRIALS("4. Faults, made by hand"),
  TRIAL_WIRES(
      "Open each wire of each input with two contacts, in turn: an alarm says that its contacts"
          + " disagree."),
  TRIAL_LOOPBACK(
      "Module {0}: open the loopback's wire. An alarm says that its readings are not fresh."),
  TRIAL_CURRENTS(
      "Measure each current of a lamp part or sound source: off, on, and with the part"
          + " removed. Only the second lies between its thresholds."),
  TRIAL_PARTS(
      "During Stůj, remove each lamp part and sound source: emergency, and failure with the second"
          + " of a post."),
  TRIAL_RELAYS(
      "Hold up the relays '{0}', '{1}' and each permit in turn, and give UZ: failure, and never"
          + " Volno."),
  TRIAL_CABLES(
      "During Volno, pull each network cable in turn: Stůj, and service again once it is back."),
  TRIAL_PROGRAMS(
      "During Volno, kill the controller, the bridge, the broker and any guard, in turn: the"
          + " same."),
  TRIAL_BUTTONS(
      "Work each button of the emergency panel, and hold one down: each acts once. A"
          + " documented command also steps its counter, and is in documented.log."),
  TRIAL_POWER("Give UZ, and cut the computer's power: UZ still stands after the start."),
  MODULES("modules {0}"),
  BARRIERS_WITHOUT_COMPUTER(
      "With the computer switched off, the barriers fall after the pre-warning.");

  private final String english;

  CommissioningText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
