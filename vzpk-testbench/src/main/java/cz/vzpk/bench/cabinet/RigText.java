package cz.vzpk.bench.cabinet;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum RigText implements Message {
  RIG_SILENT("The test rig does not answer: {0}. Check its supply, its cable and its address."),
  RIG_STALLED("The test rig stalled for {0} ms. Give its computer less to do."),
  NO_STATUS(
      "The test rig does not hear the bridge on {0}. Check that the bridge runs, and the rig's"
          + " 'broker'."),
  VOID("{0} This attempt does not count."),
  DECLINED("The tester did not confirm a prompt."),
  MEND_FIRST("The test cannot go on until the defect is mended."),
  NOT_READY("The cabinet does not come to rest and to readiness."),
  OUT_OF_REACH("the test rig has no wire for '{0}'"),
  EARLIER_FAILED("Case {0} failed at {1}, and was repeated: {2}"),
  EARLIER_VOID("Case {0} was broken off at {1}: {2}"),
  WIRE("'{0}' ({1})"),
  WATCHDOG_OF("watchdog of {0}"),
  OTHER_WIRING(
      "The bridge runs with another wiring of '{0}' than the rig's file names, or is of an older"
          + " release."),
  MODULE_UNREAD("The bridge cannot read its module {0}. Its log says why."),
  MODULE_RESTED(
      "The bridge's module {0} was out of service during this case. The bridge's log says why."),
  WIRE_CLOSED(
      "The input {0} is closed while every contact of the rig is open. Look for a short circuit."),
  WIRE_OPEN("The wire from {1} does not reach {0}. Look for a break."),
  WIRES_JOINED("The wire of {0} is joined to {1}."),
  WIRES_SWAPPED("The wires of {0} and {1} are swapped."),
  WIRE_ASTRAY("The wire of {0} arrives at {1}."),
  RELAY_UP(
      "The relay '{0}' ({1}) is up at {2} while its coil is off. It is welded, or wired to another"
          + " coil."),
  RELAY_DOWN(
      "The relay '{0}' ({1}) is down at {2} while its coil is on. It is dead, or a wire is broken"
          + " or swapped."),
  RELAY_MOVES(
      "The relay '{0}' ({1}) moves at {2} while its coil does not. A wire is loose or swapped."),
  RELAY_STILL("The relay '{0}' ({1}) does not move at {2} while its coil is switched."),
  LOCKED_OUT(
      "The bridge has locked out its module {0}, since the relay '{1}' ({2}) or its readback is"
          + " stuck. Mend it, and restart the bridge."),
  CHECK_WIRES("Each of {0} input wires arrives at its own terminal, and at no other"),
  CHECK_WATCHDOG("The watchdog of module {0} drops its relays when the bridge is cut off"),
  CHECK_READBACK("The relay '{0}', held up as if welded, gives Stůj and locks its module out"),
  CHECK_RESTART("A restart of the controller forgets no UZ"),
  CHECK_LAMPS("The lamp test lights every lamp of the emergency panel, and sounds its buzzer"),
  CHECK_POSTS("Stůj and Volno can be seen and heard on the real posts"),
  UNPLUG("Pull the network cable of the cabinet's module {0}. Is it out?"),
  PLUG("Plug the network cable of module {0} in again. Is it in?"),
  HOLD("Hold the relay '{0}' ({1}) up, and keep it so until the next prompt. Is it held?"),
  LET_GO("Let the relay '{0}' go, and restart the bridge. Is that done?"),
  RESTART("Switch the controller off, and after five seconds on again. Is that done?"),
  PULL("Disconnect '{0}'. Is it out?"),
  PUT_BACK("Connect '{0}' again. Is it in?"),
  SEE_STUJ("Does the red light of post {0} flash?"),
  HEAR_STUJ("Does post {0} give the slow tick of Stůj?"),
  HEAR_VOLNO("Does post {0} give the quick tick of Volno?"),
  DENIED("The tester answered no: {0}"),
  NOT_HELD("The rig did not see the relay '{0}' up while it was held."),
  NOT_DROPPED("The relay '{0}' ({1}) was still up after 3 s."),
  NO_STUJ("There was no Stůj after 3 s."),
  NOT_LIT("'{0}' ({1}) was not energised."),
  NOT_RESTARTED("The controller never fell silent, so no restart was seen."),
  UZ_FORGOTTEN("Stůj did not last from UZ through the restart."),
  NOT_BACK("The controller was not back within five minutes."),
  UNFINISHED("it holds a run that has not passed yet"),
  UNFINISHED_REMEDY("Add --resume to go on with it, or name another folder with --report"),
  NO_PROGRESS("there is no run to resume"),
  NO_PROGRESS_REMEDY("Leave out --resume, or name the folder of that run with --report"),
  PROGRESS_FORMAT("this is no progress file of format 1"),
  PROGRESS_DAMAGED("the attempt that ends here has been changed"),
  OTHER_SUBJECT("it is of a run with another table, wiring, serial number or release"),
  START_AFRESH("Begin afresh, in another folder and without --resume"),
  CHECK_GUARD("Without the second channel the cabinet gives Stůj and failure"),
  STOP_GUARD("Stop the guard. Is that done?"),
  START_GUARD("Start the guard again. Is that done?"),
  NOT_GUARDED("After 3 s without the guard, Stůj or the failure was lacking."),
  CONTROLLER_UNHEARD(
      "The test rig does not hear the controller of {0}, and so cannot tell which table it"
          + " runs. Check that the rig's user on the broker may read every status."),
  CONTROLLER_TABLE(
      "The cabinet's controller runs the table with fingerprint {0}, and this test is of {1}. Give"
          + " both the same table."),
  CONTROLLER_RELEASE(
      "The cabinet's controller is of release {0}, and this program of {1}. Test with the cabinet's"
          + " release."),
  CONTROLLER_GUARDED(
      "The cabinet has the second channel. Add --guard, and begin afresh in another folder.");

  private final String english;

  RigText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
