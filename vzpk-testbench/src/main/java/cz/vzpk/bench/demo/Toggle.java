package cz.vzpk.bench.demo;

import cz.vzpk.bench.neighbours.Surroundings;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.link.Address;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Something that can be broken or changed by hand, and put back.
 *
 * @param name as a scenario's statement has it, such as {@code fault lamp P1 2}
 * @param on the word that breaks it
 * @param off the word that mends it; empty for a false report of the interlocking, which ends in
 *     the true one
 */
record Toggle(String name, String on, String off) {
  /**
   * All that a table's crossing has. The panel's link is not among them, since the web panel's
   * commands do not pass over it.
   */
  static List<Toggle> all(CrossingTable table, Surroundings surroundings, boolean guarded) {
    List<Toggle> all = new ArrayList<>();
    Equipment equipment = table.equipment();
    for (Post post : equipment.posts()) {
      IntStream.rangeClosed(1, post.lampParts())
          .forEach(n -> all.add(fault("lamp " + post.name() + " " + n, "broken")));
      IntStream.rangeClosed(1, post.soundSources())
          .forEach(n -> all.add(fault("sound " + post.name() + " " + n, "broken")));
    }
    equipment.barrierNames().forEach(name -> all.add(fault("barrier " + name, "stuck")));
    table
        .layout()
        .prejezdniky()
        .forEach(signal -> all.add(fault("prejezdnik " + signal.name(), "dark")));
    equipment
        .receivers()
        .forEach(receiver -> all.add(fault("receiver " + receiver.name(), "silent")));
    Address.peers(table).stream()
        .filter(peer -> peer != Source.PANEL)
        .forEach(peer -> all.add(new Toggle("link " + Words.of(peer), "down", "up")));
    table
        .layout()
        .tracks()
        .forEach(track -> all.add(new Toggle("section " + track.section().name(), "occupied", "")));
    table
        .layout()
        .derailers()
        .forEach(derailer -> all.add(new Toggle("derailer " + derailer.name(), "off", "")));
    all.add(new Toggle("szz", "failed", ""));
    if (table.announcements() != null) {
      all.add(new Toggle("info", "failed", "ok"));
    }
    for (String statement : surroundings.statements()) {
      int last = statement.lastIndexOf(' ');
      if (statement.startsWith("fault ") && !statement.endsWith(" ok")) {
        all.add(new Toggle(statement.substring(0, last), statement.substring(last + 1), "ok"));
      }
    }
    if (guarded) {
      all.add(new Toggle("link guard", "down", "up"));
      all.add(fault("guard", "dead"));
      all.add(new Toggle(Simulation.WRONG_LOGIC, "blind", "ok"));
    }
    return all.stream().distinct().toList();
  }

  private static Toggle fault(String element, String word) {
    return new Toggle("fault " + element, word, "ok");
  }

  boolean isReport() {
    return off.isEmpty();
  }
}
