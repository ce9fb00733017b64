package cz.vzpk.app.wiring;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.report.Particulars;
import cz.vzpk.bench.room.Harness;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.modbus.Space;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.wiring.Circuits;
import cz.vzpk.io.wiring.Input;
import cz.vzpk.io.wiring.ModuleTopics;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Sense;
import cz.vzpk.io.wiring.Terminal;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.TextFile;
import cz.vzpk.tables.source.YamlDocument;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the file of a test rig. */
final class RigReader {
  static final String HAND = "hand";

  private static final String FORMAT = "1";
  private static final int MOST_MODULES = 64;
  private static final int LONGEST_NAME = 40;
  private static final int LONGEST_ITEM = 60;
  private static final List<String> SETTINGS =
      List.of(
          "format",
          "wiring",
          "broker",
          "moduleBroker",
          "keys",
          "cycle",
          "serials",
          "instruments",
          "modules",
          Harness.WATCHDOGS);

  private final Path file;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Harness.Feed> feeds = new ArrayList<>();
  private final List<Harness.Tap> taps = new ArrayList<>();

  RigReader(Path file) {
    this.file = file;
  }

  RigFile read(boolean guarded) {
    Entry root =
        new Entry(file.toString(), YamlDocument.parse(TextFile.read(file), file.toString()));
    Entry.Members top = new Entry.Members(root, root.members());
    if (!top.get("format").text().equals(FORMAT)) {
      throw error(top.get("format"), RigFileText.FORMAT.of(FORMAT), RigFileText.NEWER.of());
    }
    Path path = top.get("wiring").path(file);
    WiringFile cabinet = WiringFile.read(path);
    Wiring wiring =
        guarded || cabinet.isGuarded() ? cabinet.wiring().withGuard() : cabinet.wiring();
    root.with(Stream.concat(SETTINGS.stream(), wiring.parts().keySet().stream()).toList());
    Map<String, Entry> listed = top.get("modules").members();
    if (listed.size() > MOST_MODULES) {
      throw error(
          top.get("modules"), RigFileText.TOO_MANY.of(MOST_MODULES), RigFileText.FEWER.of());
    }
    Pins pins = new Pins(listed.keySet());
    List<ModuleReader> readers =
        listed.values().stream().map(entry -> new ModuleReader(entry, pins)).toList();
    wiring.parts().forEach((part, circuits) -> part(top, part, circuits, pins));
    watchdogs(top, wiring, pins);
    if (!findings.isEmpty()) {
      throw new BadInputException(findings);
    }
    TopicReader topics = new TopicReader();
    List<RemoteUnit> modules = readers.stream().map(each -> each.read(pins, topics)).toList();
    modules.forEach(
        module -> check(module, wiring, modules, pins, requireNonNull(listed.get(module.name()))));
    BrokerAddress broker = WiringReader.broker(top.get("broker"), file);
    return new RigFile(
        new Harness(wiring, modules, top.number("cycle", 10, 50, 20), feeds, taps),
        path,
        broker,
        top.find("moduleBroker").map(entry -> WiringReader.broker(entry, file)).orElse(broker),
        top.find("keys").map(entry -> entry.path(file)).orElse(cabinet.keys()),
        items(top, "serials"),
        items(top, "instruments"));
  }

  private void part(Entry.Members top, String part, Circuits circuits, Pins pins) {
    List<String> names =
        Stream.concat(circuits.inputs().keySet().stream(), circuits.outputs().keySet().stream())
            .toList();
    if (names.isEmpty()) {
      return;
    }
    attempt(
        () -> {
          Entry.Members members = need(top, part).with(names);
          circuits
              .inputs()
              .forEach(
                  (name, input) -> attempt(() -> input(part, need(members, name), input, pins)));
          circuits
              .outputs()
              .forEach(
                  (name, output) -> attempt(() -> tap(part, need(members, name), output, pins)));
        });
  }

  private void input(String part, Entry entry, Input input, Pins pins) {
    boolean byHand = entry.node() instanceof Node.Scalar && entry.text().equals(HAND);
    if (byHand && input.terminal().kind() != Terminal.Kind.CURRENT) {
      throw error(entry, RigFileText.NO_HAND.of(), RigFileText.GIVE_COILS.of());
    }
    Entry.Members roles = byHand ? null : entry.with(input.contacts().keySet());
    input
        .contacts()
        .forEach(
            (role, sense) ->
                feeds.add(
                    new Harness.Feed(
                        part,
                        new Circuits.Contact(entry.name(), role, sense),
                        roles == null
                            ? null
                            : coil(need(roles, role), entry.name() + " " + role, pins))));
  }

  private static Pin coil(Entry entry, String user, Pins pins) {
    if (entry.text().startsWith("not ")) {
      throw error(entry, RigFileText.INVERTED.of(), RigFileText.INVERTED_REMEDY.of());
    }
    return pins.coil(entry, user);
  }

  private void tap(String part, Entry entry, Output relay, Pins pins) {
    Sense sense = pins.sense(entry, Text.plain(entry.name()));
    if (sense.pin().space() == Space.COIL) {
      throw error(entry, RigFileText.NO_INPUT.of(), RigFileText.NO_INPUT_REMEDY.of());
    }
    taps.add(new Harness.Tap(part, relay, sense));
  }

  private void watchdogs(Entry.Members top, Wiring wiring, Pins pins) {
    Map<String, Output> dogs = new LinkedHashMap<>();
    wiring
        .modules()
        .forEach(
            module ->
                Stream.ofNullable(module.watchdog()).forEach(dog -> dogs.put(module.name(), dog)));
    if (!dogs.isEmpty()) {
      attempt(
          () -> {
            Entry.Members members = need(top, Harness.WATCHDOGS).with(dogs.keySet());
            dogs.forEach(
                (module, dog) ->
                    attempt(() -> tap(Harness.WATCHDOGS, need(members, module), dog, pins)));
          });
    }
  }

  /** The rig must never write to a module of the cabinet. */
  private static void check(
      RemoteUnit module, Wiring cabinet, List<RemoteUnit> own, Pins pins, Entry entry) {
    for (RemoteUnit other :
        Stream.concat(cabinet.modules().stream(), own.stream().filter(each -> !each.equals(module)))
            .toList()) {
      if (other.name().equals(module.name())
          || !Collections.disjoint(addresses(other), addresses(module))) {
        throw error(entry, RigFileText.SHARED.of(other.name()), RigFileText.SHARED_REMEDY.of());
      }
    }
    if (pins.of(module.name()).isEmpty()) {
      throw error(entry, RigFileText.UNUSED.of(module.name()), RigFileText.REMOVE.of());
    }
  }

  private static Set<String> addresses(RemoteUnit module) {
    ModuleTopics topics = module.topics();
    return topics == null
        ? Set.of(module.host() + " " + module.port() + " " + module.unit())
        : Stream.concat(topics.published().stream(), topics.subscribed().stream())
            .collect(Collectors.toSet());
  }

  private static Map<String, String> items(Entry.Members top, String key) {
    Map<String, String> items = new LinkedHashMap<>();
    for (Entry item :
        top.find(key)
            .filter(entry -> !isBlank(entry))
            .map(Entry::members)
            .orElse(Map.of())
            .values()) {
      items.put(item.name(), item.text());
      if (items.size() > Particulars.MOST_ITEMS
          || item.name().length() > LONGEST_NAME
          || item.text().length() > LONGEST_ITEM) {
        throw error(
            item,
            RigFileText.NO_ROOM.of(),
            RigFileText.NO_ROOM_REMEDY.of(Particulars.MOST_ITEMS, LONGEST_NAME, LONGEST_ITEM));
      }
    }
    return items;
  }

  private static boolean isBlank(Entry entry) {
    return entry.node() instanceof Node.Scalar scalar && scalar.text().isEmpty();
  }

  private static Entry need(Entry.Members members, String key) {
    return members
        .find(key)
        .orElseThrow(
            () -> error(members.whole(), RigFileText.LACKS.of(key), RigFileText.LACKS_REMEDY.of()));
  }

  /** It goes on after a bad line, so that one run reports them all. */
  private void attempt(Runnable reading) {
    try {
      reading.run();
    } catch (BadInputException e) {
      findings.addAll(e.findings());
    }
  }

  private static BadInputException error(Entry entry, Text cause, Text remedy) {
    return new BadInputException("wiring", entry.node().place(), cause, remedy);
  }
}
