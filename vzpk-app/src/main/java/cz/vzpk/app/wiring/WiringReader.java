package cz.vzpk.app.wiring;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.Credentials;
import cz.vzpk.io.wiring.Circuits;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Terminal;
import cz.vzpk.io.wiring.Terminals;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.source.YamlDocument;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the text of a wiring file. */
final class WiringReader {
  private static final String FORMAT = "1";
  private static final int MOST_MODULES = 64;
  private static final int MOST_TABLES = 200;

  /** Above this, half a flash is too short to read a lamp's current in. */
  private static final int MOST_FLASHES_PER_MINUTE = 75;

  private static final Terminal WATCHDOG =
      new Terminal("watchdog", Terminal.Kind.OUTPUT, true, List.of("coil", "readback"), List.of());
  private static final List<String> SETTINGS =
      List.of("format", "name", "tables", "keys", "broker", "timing", "modules");

  private final Function<List<Path>, List<LoadedTable>> loader;

  WiringReader(Function<List<Path>, List<LoadedTable>> loader) {
    this.loader = loader;
  }

  WiringFile parse(String text, Path file) {
    Entry root = new Entry("the wiring", YamlDocument.parse(text, file.toString()));
    Entry.Members top = new Entry.Members(root, root.members());
    if (!top.get("format").text().equals(FORMAT)) {
      throw top.get("format")
          .error("this release reads wiring of format " + FORMAT + " only", "Use a newer release");
    }
    List<Served> crossings = crossings(top.get("tables"), file);
    Map<String, Map<String, Terminal>> terminals = Terminals.of(crossings);
    root.with(Stream.concat(SETTINGS.stream(), terminals.keySet().stream()).toList());

    Entry.Members timing =
        top.find("timing")
            .map(entry -> entry.with(List.of("cycle", "debounce", "discrepancy", "readback")))
            .orElse(new Entry.Members(root, Map.of()));
    int debounce = timing.number("debounce", 0, PartReader.LONGEST_DEBOUNCE_MILLIS, 20);
    int discrepancy = timing.number("discrepancy", 0, PartReader.LONGEST_DISCREPANCY_MILLIS, 300);
    Map<String, Entry> listed = top.find("modules").map(Entry::members).orElse(Map.of());
    if (listed.size() > MOST_MODULES) {
      throw top.get("modules")
          .error(
              "there are over " + MOST_MODULES + " modules", "Share them between several bridges");
    }
    Pins pins = new Pins(listed.keySet());
    List<RemoteUnit> modules = listed.values().stream().map(entry -> module(entry, pins)).toList();

    List<Finding> findings = new ArrayList<>();
    Map<String, Circuits> parts = new LinkedHashMap<>();
    terminals.forEach(
        (part, asked) ->
            top.find(part)
                .ifPresent(
                    entry ->
                        parts.put(
                            part,
                            new PartReader(pins, debounce, discrepancy, findings)
                                .read(entry, asked))));
    if (!findings.isEmpty()) {
      throw new BadInputException(findings);
    }
    if (parts.isEmpty()) {
      throw root.error(
          "nothing is wired", "Add at least one of: " + String.join(", ", terminals.keySet()));
    }
    Wiring wiring =
        new Wiring(
            name(top, crossings),
            crossings,
            modules,
            timing.number("cycle", 10, 100, 20),
            timing.number("readback", 50, 800, 300),
            parts);
    checkModules(wiring, listed);
    crossings.forEach(crossing -> checkField(wiring, crossing.table(), top));
    return new WiringFile(wiring, broker(top.get("broker"), file), top.get("keys").path(file));
  }

  private List<Served> crossings(Entry tables, Path file) {
    if (tables.items().isEmpty() || tables.items().size() > MOST_TABLES) {
      throw tables.error(
          "'tables' must name 1 to " + MOST_TABLES + " files or folders",
          "Name those of the station");
    }
    return loader.apply(tables.items().stream().map(item -> item.path(file)).toList()).stream()
        .map(loaded -> new Served(loaded.table(), loaded.fingerprint()))
        .toList();
  }

  private static String name(Entry.Members top, List<Served> crossings) {
    Entry entry = top.get("name");
    String name = word(entry, entry.text());
    for (Served crossing : crossings) {
      if (name.equals(crossing.name())
          || Stream.of(Source.values())
              .anyMatch(peer -> Address.to(peer, crossing.table()).receiver().equals(name))) {
        throw entry.error(
            "'" + name + "' is already a name on the broker", "Call it 'bridge', for example");
      }
    }
    return name;
  }

  private static String word(Entry entry, String name) {
    if (!name.matches("[A-Za-z0-9_-]{1,40}") || name.equals("not")) {
      throw entry.error(
          Spelling.quote(name) + " will not do for a name",
          "Use up to 40 plain letters, digits, - and _");
    }
    return name;
  }

  private static RemoteUnit module(Entry entry, Pins pins) {
    Entry.Members members = entry.with(List.of("host", "port", "unit", "watchdog"));
    Entry host = members.get("host");
    // A name would make every reconnection wait for a name server.
    if (!host.text()
        .matches(
            "((25[0-5]|2[0-4]\\d|[1-9]?\\d|1\\d\\d)(\\.(?!$)|$)){4}|\\p{XDigit}{0,4}:[\\p{XDigit}:]{1,40}")) {
      throw host.error(
          Spelling.quote(host.text()) + " is not an IP address", "Write it like 127.0.0.1");
    }
    Output watchdog =
        members.find("watchdog").map(each -> PartReader.output(each, WATCHDOG, pins)).orElse(null);
    if (watchdog != null && !watchdog.coil().module().equals(entry.name())) {
      throw members
          .get("watchdog")
          .error("this watchdog is on another module", "Give each module with outputs its own");
    }
    return new RemoteUnit(
        word(entry, entry.name()),
        host.text(),
        members.number("port", 1, 65_535, 502),
        members.number("unit", 0, 255, 1),
        watchdog);
  }

  private static void checkModules(Wiring wiring, Map<String, Entry> listed) {
    Set<String> addresses = new HashSet<>();
    for (RemoteUnit module : wiring.modules()) {
      Entry entry = requireNonNull(listed.get(module.name()));
      boolean outputs = !wiring.outputs(module).isEmpty();
      if (!addresses.add(module.host() + " " + module.port() + " " + module.unit())) {
        throw entry.error(
            "another module has the same host, port and unit", "List each module once");
      }
      if (outputs && module.watchdog() == null) {
        throw entry.error(
            "module "
                + module.name()
                + " has outputs and no watchdog, so they would outlive the bridge",
            "Add 'watchdog', with its coil and readback");
      }
      if (!outputs && wiring.inputs(module).isEmpty()) {
        throw entry.error("nothing is wired to module " + module.name(), "Remove it");
      }
    }
  }

  private static void checkField(Wiring wiring, CrossingTable table, Entry.Members top) {
    String part = Wiring.field(table.crossing());
    Circuits field = wiring.parts().get(part);
    if (field == null) {
      return;
    }
    if (field.outputs().values().stream().map(output -> output.coil().module()).distinct().count()
        > 1) {
      throw top.get(part)
          .error(
              "the outputs of '" + part + "' are on several modules",
              "Put them on one, so that one watchdog drops them all");
    }
    if (table.equipment().flashesPerMinute() > MOST_FLASHES_PER_MINUTE) {
      throw top.get(part)
          .error(
              "the lamps of " + table.crossing() + " flash too fast for their current to be read",
              "Give the table at most " + MOST_FLASHES_PER_MINUTE + " flashes a minute");
    }
    boolean speaks =
        table.equipment().posts().stream()
            .anyMatch(post -> field.outputs().containsKey(Terminals.say(post, Aspect.VOLNO)));
    if (speaks && !wiring.parts().containsKey(Wiring.RADIO)) {
      throw top.get(part)
          .error(
              "the posts of "
                  + table.crossing()
                  + " speak, and it is the radio unit that makes them",
              "Wire 'radio' in this file too");
    }
  }

  private static BrokerAddress broker(Entry entry, Path file) {
    Entry.Members members =
        entry.with(List.of("url", "ca", "certificate", "key", "user", "passwordFile"));
    Function<String, @Nullable Path> path =
        key -> members.find(key).map(each -> each.path(file)).orElse(null);
    Entry url = members.get("url");
    return BrokerAddress.parse(
        url.text(),
        new Credentials(
            path.apply("ca"),
            path.apply("certificate"),
            path.apply("key"),
            members.find("user").map(Entry::text).orElse(null),
            path.apply("passwordFile")),
        url.node().place());
  }
}
