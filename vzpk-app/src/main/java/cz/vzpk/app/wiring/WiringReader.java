package cz.vzpk.app.wiring;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Track;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.Credentials;
import cz.vzpk.io.wiring.Circuits;
import cz.vzpk.io.wiring.PanelTerminals;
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

  private static final List<String> SETTINGS =
      List.of("format", "name", "tables", "keys", "broker", "moduleBroker", "timing", "modules");

  private final Function<List<Path>, List<LoadedTable>> loader;

  WiringReader(Function<List<Path>, List<LoadedTable>> loader) {
    this.loader = loader;
  }

  WiringFile parse(String text, Path file) {
    Entry root = new Entry("the wiring", YamlDocument.parse(text, file.toString()));
    Entry.Members top = new Entry.Members(root, root.members());
    if (!top.get("format").text().equals(FORMAT)) {
      throw top.get("format")
          .error(
              WiringFileText.RELEASE_READS_WIRING_FORMAT.of(FORMAT),
              WiringFileText.USE_NEWER_RELEASE.of());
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
              WiringFileText.THERE_OVER_MODULES.of(MOST_MODULES),
              WiringFileText.SHARE_THEM_BETWEEN_SEVERAL.of());
    }
    Pins pins = new Pins(listed.keySet());
    TopicReader topics = new TopicReader();
    List<ModuleReader> modules =
        listed.values().stream().map(entry -> new ModuleReader(entry, pins)).toList();

    List<Finding> findings = new ArrayList<>();
    Map<String, Circuits> parts = new LinkedHashMap<>();
    terminals.forEach(
        (part, asked) ->
            top.find(part)
                .ifPresent(
                    entry ->
                        parts.put(
                            part,
                            new PartReader(pins, topics, debounce, discrepancy, findings)
                                .read(entry, asked))));
    if (!findings.isEmpty()) {
      throw new BadInputException(findings);
    }
    if (parts.isEmpty()) {
      throw root.error(
          WiringFileText.NOTHING_WIRED.of(),
          WiringFileText.ADD_LEAST_ONE.of(String.join(", ", terminals.keySet())));
    }
    Wiring wiring =
        new Wiring(
            name(top, crossings),
            crossings,
            modules.stream().map(module -> module.read(pins, topics)).toList(),
            timing.number("cycle", 10, 100, 20),
            timing.number("readback", 50, 800, 300),
            parts);
    checkModules(wiring, listed);
    crossings.forEach(crossing -> checkField(wiring, crossing.table(), top));
    crossings.forEach(crossing -> checkPanel(wiring, crossing.table(), top));
    BrokerAddress broker = broker(top.get("broker"), file);
    return new WiringFile(
        wiring,
        broker,
        top.get("keys").path(file),
        top.find("moduleBroker").map(entry -> broker(entry, file)).orElse(broker));
  }

  private List<Served> crossings(Entry tables, Path file) {
    if (tables.items().isEmpty() || tables.items().size() > MOST_TABLES) {
      throw tables.error(
          WiringFileText.TABLES_MUST_NAME_FILES.of(MOST_TABLES),
          WiringFileText.NAME_THOSE_STATION.of());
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
            WiringFileText.ALREADY_NAME_BROKER.of(name), WiringFileText.CALL_BRIDGE_EXAMPLE.of());
      }
    }
    return name;
  }

  static String word(Entry entry, String name) {
    if (!name.matches("[A-Za-z0-9_-]{1,40}") || name.equals("not")) {
      throw entry.error(
          WiringFileText.WILL_NOT_DO_NAME.of(Spelling.quote(name)),
          WiringFileText.USE_UP_PLAIN_LETTERS.of());
    }
    return name;
  }

  private static void checkModules(Wiring wiring, Map<String, Entry> listed) {
    Set<String> addresses = new HashSet<>();
    for (RemoteUnit module : wiring.modules()) {
      Entry entry = requireNonNull(listed.get(module.name()));
      boolean outputs = !wiring.outputs(module).isEmpty();
      if (module.topics() == null
          && !addresses.add(module.host() + " " + module.port() + " " + module.unit())) {
        throw entry.error(
            WiringFileText.ANOTHER_MODULE_SAME_HOST.of(),
            WiringFileText.LIST_EACH_MODULE_ONCE.of());
      }
      if (outputs && module.watchdog() == null) {
        throw entry.error(
            WiringFileText.MODULE_OUTPUTS_NO_WATCHDOG.of(module.name()),
            WiringFileText.ADD_WATCHDOG_COIL_READBACK.of());
      }
      if (!outputs && wiring.inputs(module).isEmpty()) {
        throw entry.error(
            WiringFileText.NOTHING_WIRED_MODULE.of(module.name()), WiringFileText.REMOVE_IT.of());
      }
    }
  }

  private static void checkField(Wiring wiring, CrossingTable table, Entry.Members top) {
    String part = Wiring.field(table.crossing());
    Circuits field = wiring.parts().get(part);
    if (field == null) {
      return;
    }
    if (table.equipment().flashesPerMinute() > MOST_FLASHES_PER_MINUTE) {
      throw top.get(part)
          .error(
              WiringFileText.LAMPS_FLASH_TOO_FAST.of(table.crossing()),
              WiringFileText.GIVE_TABLE_MOST_FLASHES.of(MOST_FLASHES_PER_MINUTE));
    }
    boolean speaks =
        table.equipment().posts().stream()
            .anyMatch(post -> field.outputs().containsKey(Terminals.say(post, Aspect.VOLNO)));
    if (speaks && !wiring.parts().containsKey(Wiring.RADIO)) {
      throw top.get(part)
          .error(
              WiringFileText.POSTS_SPEAK_RADIO_UNIT.of(table.crossing()),
              WiringFileText.WIRE_RADIO_FILE_TOO.of());
    }
  }

  /** What a panel can set, it must be able to take back. */
  private static void checkPanel(Wiring wiring, CrossingTable table, Entry.Members top) {
    String part = Wiring.panel(table.crossing());
    Circuits panel = wiring.parts().get(part);
    for (Track track : table.layout().tracks()) {
      String exclude = PanelTerminals.button(Command.of(Command.Verb.EXCLUDE, track, null));
      String include = PanelTerminals.button(Command.of(Command.Verb.INCLUDE, track, null));
      if (panel != null
          && panel.inputs().containsKey(exclude)
          && !panel.inputs().containsKey(include)) {
        throw top.get(part)
            .error(
                WiringFileText.WIRED_NOTHING_TAKES_BACK.of(exclude),
                WiringFileText.WIRE_TOO.of(include));
      }
    }
  }

  static BrokerAddress broker(Entry entry, Path file) {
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
