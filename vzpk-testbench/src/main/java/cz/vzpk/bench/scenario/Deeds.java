package cz.vzpk.bench.scenario;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.rig.SimulatedBarrier;
import cz.vzpk.bench.rig.SimulatedEquipment;
import cz.vzpk.bench.rig.Weather;
import cz.vzpk.core.input.EventParser;
import cz.vzpk.core.input.Phrase;
import cz.vzpk.core.input.Readings.Box;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.input.WordException;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.DriverControl;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.link.Address;
import cz.vzpk.tables.LoadedTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Reads what follows a statement's time. Each method throws {@link WordException} for a word that
 * will not do.
 */
public final class Deeds {
  private static final List<String> VERBS =
      List.of(
          "expect",
          "section",
          "signal",
          "point",
          "derailer",
          "route",
          "szz",
          "station",
          "info",
          "radio",
          "command",
          "remote",
          "button",
          "post-button",
          "box",
          "fault",
          "link",
          "restart");

  private static final List<String> FAULTS =
      List.of("lamp", "sound", "barrier", "prejezdnik", "receiver");

  private final List<CrossingTable> tables;
  private final Map<String, Slot<?>> stationInputs = new LinkedHashMap<>();

  private final NeighbourWords neighbours;
  private final boolean guarded;

  /** For the crossings of one station, with no statements about their neighbours. */
  public Deeds(List<CrossingTable> tables) {
    this(tables, new NeighbourWords(List.of()), false);
  }

  /** For the crossings of one station, and their neighbours. */
  public static Deeds of(List<LoadedTable> tables) {
    return of(tables, false);
  }

  /** The same, with the statements about the second channel if the station has it. */
  public static Deeds of(List<LoadedTable> tables, boolean guarded) {
    return new Deeds(
        tables.stream().map(LoadedTable::table).toList(), new NeighbourWords(tables), guarded);
  }

  private Deeds(List<CrossingTable> tables, NeighbourWords neighbours, boolean guarded) {
    this.guarded = guarded;
    this.tables = List.copyOf(tables);
    this.neighbours = neighbours;
    tables.forEach(
        table ->
            new Vocabulary(table)
                .slots(Source.SZZ)
                .forEach(slot -> stationInputs.put(slot.name(), slot)));
  }

  /** The deed that a text stands for. */
  public Deed read(String text) {
    Phrase phrase = new Phrase(text);
    List<CrossingTable> scope = tables;
    if (phrase.skip("at")) {
      List<String> names = tables.stream().map(CrossingTable::crossing).toList();
      scope = List.of(tables.get(names.indexOf(phrase.oneOf("crossing", names))));
    }
    Deed deed = read(phrase.oneOf("statement", neighbours.orStatement("", VERBS)), phrase, scope);
    phrase.end();
    return deed;
  }

  private Deed read(String verb, Phrase phrase, List<CrossingTable> scope) {
    return switch (verb) {
      case "restart" -> new Deed.Restart();
      case "expect" -> {
        String kind =
            phrase.oneOf("output", orGuards(neighbours.orState(Probes.OUTPUTS), GuardWords.GUARD));
        Probe probe = probe(kind, phrase, scope);
        yield new Deed.Expect(
            probe,
            phrase.skip("not"),
            phrase.oneOf(ScenarioText.VALUE_OF.of(probe.output()), probe.values()));
      }
      case "command" -> {
        CrossingTable table = one(scope);
        String text = EventParser.parse(table, "command " + phrase.rest()).text();
        yield stimulus((rig, now) -> rig.panel().command(table.crossing(), text, now));
      }
      case "info" -> {
        boolean working = phrase.oneOf("state", List.of("ok", "failed")).equals("ok");
        yield stimulus(
            (rig, now) -> scope.forEach(table -> rig.info(table.crossing()).setWorking(working)));
      }
      case "link" -> {
        List<String> peers =
            scope.stream()
                .flatMap(table -> Address.peers(table).stream())
                .distinct()
                .map(Words::of)
                .toList();
        String name = phrase.oneOf("link", orGuards(peers, GuardWords.GUARD));
        if (name.equals(GuardWords.GUARD)) {
          yield GuardWords.link(phrase, scope);
        }
        Source peer = Words.parse(Source.class, name).orElseThrow();
        Weather weather = phrase.constant("state", Weather.class);
        yield stimulus((rig, now) -> scope.forEach(table -> rig.setWeather(table, peer, weather)));
      }
      case "radio" -> radio(phrase, scope);
      case "remote" -> {
        String button =
            phrase
                .element(
                    "button on the remote",
                    scope.stream().flatMap(table -> table.equipment().remote().stream()).toList())
                .name();
        yield stimulus((rig, now) -> rig.radio().remote(button, now));
      }
      case "button", "post-button" -> button(verb, phrase, one(scope));
      case "box" -> {
        CrossingTable table = one(scope);
        List<String> positions = table.equipment().testBox() ? Words.all(Box.class) : List.of();
        Box box =
            Words.parse(Box.class, phrase.oneOf("position of a test box", positions)).orElseThrow();
        yield stimulus((rig, now) -> rig.equipment(table.crossing()).turnBox(box));
      }
      case "fault" -> {
        String kind =
            phrase.oneOf(
                "kind of fault",
                orGuards(
                    neighbours.orStatement("fault ", FAULTS), GuardWords.GUARD, GuardWords.LOGIC));
        if (kind.equals(GuardWords.GUARD) || kind.equals(GuardWords.LOGIC)) {
          yield GuardWords.fault(kind, phrase, scope);
        }
        yield FAULTS.contains(kind)
            ? fault(kind, phrase, one(scope))
            : neighbours.statement("fault " + kind, phrase);
      }
      default ->
          VERBS.contains(verb) ? stationInput(verb, phrase) : neighbours.statement(verb, phrase);
    };
  }

  private List<String> orGuards(List<String> words, String... more) {
    return guarded ? Stream.concat(words.stream(), Stream.of(more)).toList() : words;
  }

  private Probe probe(String kind, Phrase phrase, List<CrossingTable> scope) {
    if (kind.equals(GuardWords.GUARD)) {
      return GuardWords.probe(one(scope).crossing());
    }
    return Probes.OUTPUTS.contains(kind)
        ? Probes.read(one(scope), kind, phrase)
        : neighbours.probe(kind, phrase);
  }

  private Deed stationInput(String kind, Phrase phrase) {
    String name = kind;
    if (!stationInputs.containsKey(kind)) {
      String prefix = kind + " ";
      List<String> names =
          stationInputs.keySet().stream()
              .filter(key -> key.startsWith(prefix))
              .map(key -> key.substring(prefix.length()))
              .toList();
      name = prefix + phrase.oneOf(kind, neighbours.orStatement(prefix, names));
    }
    if (!stationInputs.containsKey(name)) {
      return neighbours.statement(name, phrase);
    }
    Slot<?> slot = requireNonNull(stationInputs.get(name));
    String value = phrase.oneOf(ScenarioText.VALUE_OF.of(name), slot.words());
    return stimulus((rig, now) -> rig.szz().set(slot.name(), value, now));
  }

  private static Deed radio(Phrase phrase, List<CrossingTable> scope) {
    int command = phrase.number("radio command", EventParser.RADIO_COMMANDS);
    List<Receiver> all =
        scope.stream().flatMap(table -> table.equipment().receivers().stream()).toList();
    List<Receiver> inRange = phrase.skip("via") ? List.of(phrase.element("receiver", all)) : all;
    return stimulus((rig, now) -> rig.radio().transmit(inRange, command, now));
  }

  private static Deed button(String verb, Phrase phrase, CrossingTable table) {
    Equipment equipment = table.equipment();
    List<String> contacts = List.of("pressed", "released");
    if (verb.equals("button")) {
      DriverControl button = phrase.element("platform button", equipment.buttons());
      boolean pressed = phrase.oneOf("state", contacts).equals("pressed");
      return stimulus((rig, now) -> rig.radio().platformButton(table, button, pressed, now));
    }
    Post post =
        phrase.element(
            "post with a neighbour",
            equipment.posts().stream().filter(each -> each.neighbour() != null).toList());
    boolean pressed = phrase.oneOf("state", contacts).equals("pressed");
    return stimulus((rig, now) -> rig.radio().postButton(table, post, pressed, now));
  }

  private static Deed fault(String kind, Phrase phrase, CrossingTable table) {
    Equipment equipment = table.equipment();
    String crossing = table.crossing();

    return switch (kind) {
      case "barrier" -> {
        int barrier =
            equipment.barrierNames().indexOf(phrase.oneOf("barrier", equipment.barrierNames()));
        SimulatedBarrier.Fault fault = phrase.constant("state", SimulatedBarrier.Fault.class);
        yield stimulus((rig, now) -> rig.equipment(crossing).breakBarrier(barrier, fault, now));
      }
      case "prejezdnik" -> {
        Signal signal = phrase.element("přejezdník", table.layout().prejezdniky());
        SimulatedEquipment.PrejezdnikFault fault =
            phrase.constant("state", SimulatedEquipment.PrejezdnikFault.class);
        yield stimulus((rig, now) -> rig.equipment(crossing).breakPrejezdnik(signal, fault));
      }
      case "receiver" -> {
        Receiver receiver = phrase.element("receiver", equipment.receivers());
        boolean silent = phrase.oneOf("state", List.of("silent", "ok")).equals("silent");
        yield stimulus((rig, now) -> rig.radio().breakReceiver(receiver, silent));
      }
      default -> {
        Post post = phrase.element("post", equipment.posts());
        boolean lamp = kind.equals("lamp");
        int number =
            lamp
                ? phrase.number("lamp part", post.lampParts())
                : phrase.number("sound source", post.soundSources());
        boolean broken = phrase.oneOf("state", List.of("broken", "ok")).equals("broken");
        yield lamp
            ? stimulus((rig, now) -> rig.equipment(crossing).breakLamp(post, number, broken))
            : stimulus((rig, now) -> rig.equipment(crossing).breakSound(post, number, broken));
      }
    };
  }

  private static CrossingTable one(List<CrossingTable> scope) {
    if (scope.size() > 1) {
      throw new WordException(
          "crossing", "", scope.stream().map(table -> "at " + table.crossing()).toList());
    }
    return scope.get(0);
  }

  private static Deed stimulus(Deed.Stimulus stimulus) {
    return stimulus;
  }
}
