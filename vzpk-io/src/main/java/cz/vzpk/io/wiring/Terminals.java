package cz.vzpk.io.wiring;

import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.PrejezdnikAspect;
import cz.vzpk.core.table.Announcements;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Layout;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.wiring.Terminal.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the tables of a station ask to be wired, and the names that it goes by. */
public final class Terminals {
  /** Energised while no Stůj is given. */
  public static final String STUJ_OFF = "stuj-off";

  /** Energised for the dark half of each flash. */
  public static final String FLASH_DARK = "flash-dark";

  /** Energised to change the sound sources from the Stůj tick to the Volno tick. */
  public static final String VOLNO = "volno";

  /** Energised to raise the barriers, and to hold them up. */
  public static final String RAISE = "raise";

  /** Energised to lower them, once the pre-warning is over. */
  public static final String LOWER = "lower";

  /** Closed while the passengers' display is proven to work (4.3). */
  public static final String DISPLAY = "display";

  /** Closed while their loudspeaker is. */
  public static final String LOUDSPEAKER = "loudspeaker";

  /** Energised to play the message for a siding (4.6). */
  public static final String SIDING = "siding";

  private final Map<String, Terminal> all = new LinkedHashMap<>();

  private Terminals() {}

  /** The terminals of each part, by their names. */
  public static Map<String, Map<String, Terminal>> of(List<Served> crossings) {
    Terminals interlocking = new Terminals();
    Terminals radio = new Terminals();
    Map<String, Map<String, Terminal>> parts = new LinkedHashMap<>();
    for (Served crossing : crossings) {
      Terminals field = new Terminals();
      field.field(crossing.table());
      parts.put(Wiring.field(crossing.name()), field.all);
      interlocking.interlocking(crossing.table());
      radio.radio(crossing.table());
    }
    parts.put(Wiring.INTERLOCKING, interlocking.all);
    parts.put(Wiring.RADIO, radio.all);
    Terminals info = new Terminals();
    for (Served crossing : crossings) {
      Terminals panel = new Terminals();
      PanelTerminals.of(crossing.table())
          .forEach(terminal -> panel.all.put(terminal.name(), terminal));
      parts.put(Wiring.panel(crossing.name()), panel.all);
      info.info(crossing.table());
    }
    if (!info.all.isEmpty()) {
      parts.put(Wiring.INFO, info.all);
    }
    return parts;
  }

  /** The name of something that belongs to one crossing, in a part that serves several. */
  public static String at(String name, CrossingTable table) {
    return name + " at " + table.crossing();
  }

  /** The current of a lamp part. */
  public static String lamp(Post post, int part) {
    return "lamp " + post.name() + " " + part;
  }

  /** The current of a sound source. */
  public static String sound(Post post, int source) {
    return "sound " + post.name() + " " + source;
  }

  /** The output that silences a sound source. */
  public static String quiet(Post post, int source) {
    return "quiet " + post.name() + " " + source;
  }

  /** The output that plays one of a post's messages (3.2 b). */
  public static String say(Post post, Aspect aspect) {
    return "say " + post.name() + " " + Words.of(aspect);
  }

  /**
   * The output that makes a přejezdník show "Uzavřený přejezd", or flash its white light as well.
   */
  public static String show(Signal signal, PrejezdnikAspect aspect) {
    return "show " + signal.name() + " " + Words.of(aspect);
  }

  private void field(CrossingTable table) {
    Equipment equipment = table.equipment();
    relay(STUJ_OFF);
    relay(VOLNO);
    add(FLASH_DARK, Kind.OUTPUT, true, List.of("coil"));
    for (Post post : equipment.posts()) {
      for (int part = 1; part <= post.lampParts(); part++) {
        add(lamp(post, part), Kind.CURRENT, true, List.of("current"));
      }
      for (int source = 1; source <= post.soundSources(); source++) {
        relay(quiet(post, source));
        add(sound(post, source), Kind.CURRENT, true, List.of("current"));
      }
      Post.Neighbour neighbour = post.neighbour();
      if (neighbour != null && neighbour.method() == Post.Method.SPEECH) {
        Stream.of(Aspect.values()).forEach(aspect -> relay(say(post, aspect)));
      }
    }
    if (equipment.barriers() != null) {
      relay(RAISE);
      relay(LOWER);
    }
    equipment
        .barrierNames()
        .forEach(name -> add("barrier " + name, Kind.BARRIER, true, List.of("up", "down")));
    for (Signal signal : table.layout().prejezdniky()) {
      relay(show(signal, PrejezdnikAspect.CLOSED));
      if (table.announcements() != null) {
        relay(show(signal, PrejezdnikAspect.FLASHING));
      }
      add("prejezdnik " + signal.name(), Kind.STATE, true, List.of("open", "closed"));
    }
    if (equipment.testBox()) {
      add("box", Kind.SWITCH, true, List.of("stuj", "volno"));
    }
  }

  private void interlocking(CrossingTable table) {
    Layout layout = table.layout();
    add("szz", Kind.STATE, true, List.of("ok"), "failed");
    add("station", Kind.STAFFING, false, List.of("unstaffed"));
    layout
        .sections()
        .forEach(e -> add("section " + e.name(), Kind.SECTION, true, List.of("free"), "occupied"));
    layout
        .points()
        .forEach(e -> add("point " + e.name(), Kind.POSITION, true, List.of("plus", "minus")));
    layout
        .derailers()
        .forEach(e -> add("derailer " + e.name(), Kind.POSITION, true, List.of("on"), "off"));
    if (table.hasInterlocking()) {
      for (Signal signal : layout.signals()) {
        String[] optional =
            signal.kind() == Signal.Kind.STOP_MARKER
                ? new String[] {"proceed", "shunt", "calling-on", "dark"}
                : new String[] {"proceed", "shunt", "calling-on"};
        add("signal " + signal.name(), Kind.STATE, true, aspects(table, signal), optional);
      }
      List<String> states =
          table.emergencyRoutes()
              ? List.of("free", "locked", "emergency")
              : List.of("free", "locked");
      layout.routes().forEach(e -> add("route " + e.name(), Kind.STATE, true, states, "emergency"));
    }
    // A loop's permits reach its drivers by the přejezdníky, so there they need no relays.
    table
        .movements()
        .forEach(
            movement ->
                add(
                    at("permit " + movement.name(), table),
                    Kind.OUTPUT,
                    table.hasInterlocking(),
                    List.of("coil", "readback")));
    for (String indication : List.of("ready", "no-failure", "no-long-warning")) {
      add(at(indication, table), Kind.OUTPUT, false, List.of("coil"), "readback");
    }
  }

  /** A signal needs a contact for each aspect that the table lets it show. */
  private static List<String> aspects(CrossingTable table, Signal signal) {
    Set<String> aspects = new LinkedHashSet<>(List.of("stop"));
    table.layout().routes().stream()
        .filter(route -> route.signal().equals(signal))
        .forEach(route -> aspects.add(Words.of(Showing.clearFor(route))));
    if (table.movements().stream()
        .anyMatch(each -> each.callingOn() && each.signal().equals(signal))) {
      aspects.add("calling-on");
    }
    return List.copyOf(aspects);
  }

  private void radio(CrossingTable table) {
    Equipment equipment = table.equipment();
    equipment
        .receivers()
        .forEach(
            e ->
                add(
                    "receiver " + e.name(),
                    Kind.KEYS,
                    true,
                    List.of("alive", "5"),
                    "1",
                    "2",
                    "3",
                    "4",
                    "6"));
    equipment.remote().forEach(e -> add("remote " + e.name(), Kind.KEYS, true, List.of("pressed")));
    equipment
        .buttons()
        .forEach(e -> add(at("button " + e.name(), table), Kind.KEYS, true, List.of("pressed")));
    equipment.posts().stream()
        .filter(post -> post.neighbour() != null)
        .forEach(
            post ->
                add(at("post-button " + post.name(), table), Kind.KEYS, true, List.of("pressed")));
  }

  private void info(CrossingTable table) {
    Announcements announcements = table.announcements();
    if (announcements == null) {
      return;
    }
    add(at(DISPLAY, table), Kind.KEYS, true, List.of("ok"));
    add(at(LOUDSPEAKER, table), Kind.KEYS, true, List.of("ok"));
    List<String> boards = new ArrayList<>();
    table
        .arrivals()
        .forEach(
            arrival ->
                boards.addAll(
                    List.of(
                        "show " + arrival.movement().name(),
                        "speak " + arrival.movement().name())));
    if (!announcements.siding().isEmpty()) {
      boards.add(SIDING);
    }
    boards.forEach(board -> add(at(board, table), Kind.BOARD, true, List.of("coil"), "readback"));
  }

  private void relay(String name) {
    add(name, Kind.OUTPUT, true, List.of("coil", "readback"));
  }

  /** What two crossings share must have the contacts that either needs. */
  private void add(
      String name, Kind kind, boolean needed, List<String> required, String... optional) {
    Terminal earlier = all.get(name);
    List<String> both =
        Stream.concat(
                earlier == null ? Stream.empty() : earlier.required().stream(), required.stream())
            .distinct()
            .toList();
    all.put(
        name,
        new Terminal(
            name,
            kind,
            needed,
            both,
            Stream.of(optional).filter(role -> !both.contains(role)).toList()));
  }
}
