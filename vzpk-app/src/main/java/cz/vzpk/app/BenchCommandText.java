package cz.vzpk.app;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum BenchCommandText implements Message {
  HEADING("ms          count      p50      p90      p99    p99.9      max"),
  MODULES_ALONE("--modules measures one crossing, with no pages."),
  GUARD_NEEDS_MODULES("--guard needs --modules."),
  MODULES_PLAN("{0} modules, scanned every {1} ms, {2} s on {3}"),
  EMBEDDED("the embedded broker"),
  TO_COIL("to coil"),
  FIRST_OF_PROCESSES("first reaction of the processes {0:.1} ms"),
  GUARD_MEMORY("guard: peak resident {0:.0} MB"),
  DISTURBED("vehicles that met a break in service {0}"),
  PROCESSORS("processors {0}, load average {1:.2} before and {2:.2} after"),
  NO_ECHO("no echo came back"),
  PLAN("crossings {0}, {1} s at {2} vehicles and echoes a second, {3} bytes each, on {4}"),
  REACTION("reaction"),
  ECHO("echo"),
  WAITED("vehicles that waited for the last one's reset {0}"),
  FIRST_OF_PROCESS("first reaction of the process {0:.1} ms"),
  FOOTPRINT("controller: peak resident {0:.0} MB, {1:.2} cores, in service {2} ms after a start"),
  RECORDING("recording: {0} entries, {1} gaps, {2}"),
  INTACT("intact"),
  NOT_INTACT("NOT INTACT"),
  PAGES("pages {0}: {1} states and {2} diagrams received, {3} lost"),
  LEASES_LOST("leases lost {0}"),
  RATIO("reaction/echo p50 {0:.2} p99 {1:.2}");

  private final String english;

  BenchCommandText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
