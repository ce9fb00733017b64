package cz.vzpk.bench.peer;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum PeerText implements Message {
  DROPPED("a telegram was dropped: {0}"),
  COUNTER_FOLLOWED("counter {0} followed {1}"),
  SESSION_CHANGED_RESTARTED_RUNS("its session changed: it restarted, or runs twice"),
  SILENT_MS("it was silent for {0} ms"),
  ENTRY_MISSING("'{0}' is missing"),
  ENTRY_WRONG("'{0}' is '{1}', and must be one of {2}"),
  EVENT_FOLLOWED("event {0} followed {1}"),
  NO_INPUT_TABLE_ONE("it is no input of the table with one of its words"),
  NOT_TAKEN_LINK("it is not taken from this link"),
  EVENT_WRONG("event {0}: {1}"),
  EVENT_DROPPED_BEFORE_ACKNOWLEDGED("event {0} was dropped before it was acknowledged"),
  EVENT_SENT_AGAIN_AFTER("event {0} was sent again after it was acknowledged"),
  BECAME_NO_EVENT("'{0}' became '{1}' with no event"),
  SENDS_WELL_FORMED_TELEGRAMS(
      "It sends well-formed telegrams, rightly signed and addressed, for this table, and not"
          + " retained"),
  KEEPS_SESSION_COUNTER_RISES("It keeps its session, and its counter rises by one"),
  SENDS_TELEGRAM_EVERY_MS("It sends a telegram every 200 ms"),
  WHILE_LINK_DEAD_ANSWERS("While the link is dead, it answers a greeting at once"),
  ECHOES_LATEST_TELEGRAM("It echoes the latest telegram"),
  STATE_EVERY_ENTRY_EACH("Its state has every entry, each with a word of the protocol"),
  IGNORES_MEMBERS_ENTRIES_DOES("It ignores members and entries that it does not know"),
  DROPS_TELEGRAM_WRONG_SIGNATURE("It drops a telegram with a wrong signature"),
  DROPS_TELEGRAM_ANOTHER_TABLE("It drops a telegram for another table"),
  DROPS_TELEGRAM_NAMES_ANOTHER("It drops a telegram that names another sender"),
  DROPS_TELEGRAM_WHOSE_COUNTER("It drops a telegram whose counter is not higher than the last"),
  DROPS_TELEGRAM_ANOTHER_SESSION("It drops a telegram of another session while the link is alive"),
  ACKNOWLEDGES_EVENT("It acknowledges an event"),
  BELIEVES_NOTHING_ECHOES_COUNTER("It believes nothing that echoes a counter of over 1 s ago"),
  OBEYS_ECHOES_NEITHER_TWO("It obeys and echoes neither of two controllers"),
  COMES_BACK_AFTER_SILENCE("It comes back after a silence, and to a restarted controller"),
  REPORTS_ASPECT_ORDERED_PROVES(
      "It reports the aspect that is ordered, and proves light and sound at Stůj"),
  GIVES_STUJ_ASPECT_DOES("It gives Stůj for an aspect that it does not know"),
  GIVES_STUJ_WHEN_LEASE(
      "It gives Stůj when its lease runs out, although late telegrams keep coming"),
  EVENT_IDS_RISE_ONE("Its event ids rise by one"),
  EVENTS_USE_WORDS_PROTOCOL("Its events use the words of the protocol"),
  REPEATS_EVENT_UNTIL_ACKNOWLEDGED("It repeats an event until it is acknowledged, and no longer"),
  SENDS_EACH_CHANGE_STATE("It sends each change of its state as an event too"),
  TELLS_GUARD_WHAT_TELLS("It tells the guard what it tells the controller, on a link of its own"),
  TELLS_CONTROLLER_WHETHER_HEARS("It tells the controller whether it hears the guard"),
  GIVES_NOTHING_FREER_GUARD(
      "It gives nothing freer than the guard leases, and Stůj when the guard vetoes or is silent"),
  NO_CONNECTION("there is no connection after 10 s"),
  CHECK_ADDRESS_CREDENTIALS("Check the address and the credentials"),
  IN_SERVICE("a controller is talking to this peer, and the test would take its link down"),
  TEST_ONLY_PEER_OUT("Test only a peer that is out of service, with its controller stopped"),
  NOTHING_CAME("nothing came in 10 s. Check its topic, its broker and the ACL"),
  NO_ECHO_CAME_MS("no echo of it came in {0} ms"),
  NEVER_ECHOES_SESSION_CHECK(
      "it never echoes this session. Check the key, the table, and the topic that it reads"),
  COUNTER_NOT_ECHOED_NEXT("counter {0} was not echoed in its next telegram"),
  TELEGRAM_FURTHER_MEMBER_FURTHER(
      "a telegram with a further member and a further entry was not echoed"),
  ECHOED_LOWER_COUNTER("it echoed the lower counter"),
  ECHOED_OTHER_SESSION("it echoed the other session"),
  ECHOED_SUCH_TELEGRAM("it echoed such a telegram"),
  ACK_DID_NOT_BECOME("its ack did not become 1 in 1 s"),
  ACKNOWLEDGED_EVENT_SUCH_TELEGRAM("it acknowledged an event of such a telegram"),
  DID_NOT_REPORT_S("it did not report '{0}' in 15 s"),
  LIGHT_PROVEN_SOUND_PROVEN("light-proven and sound-proven did not both become 'yes' in 15 s"),
  DID_NOT_REPORT_STUJ("it did not report 'stuj'"),
  HAD_NOT_REPORTED_STUJ("it had not reported 'stuj' {0} ms after the telegram that was echoed"),
  GUARD_DID_NOT_HEAR(
      "the guard did not hear the same state in 3 s. Check the key, the topics and the ACL of that"
          + " link"),
  LEASE_IDLE("with a lease of 'idle'"),
  LEASE_STUJ("with a lease of 'stuj'"),
  IN_VETO("in a veto"),
  GUARD_SILENT("with the guard silent"),
  ENTRY_GUARD_DID_NOT("its entry 'guard' did not become '{0}'"),
  TOLD_VOLNO_DID_NOT("told Volno {0}, it did not report '{1}'"),
  WENT_ECHOING_OBEYING_ONE("it went on echoing or obeying one of them"),
  DID_NOT_BELIEVE_NEW("it did not believe the new session in 3 s"),
  WORK_INPUTS("For {0} s, work its inputs: {1}"),
  WORK_SZZ("occupy sections, throw points, set routes."),
  WORK_RADIO("send radio commands, press buttons.");

  private final String english;

  PeerText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
