package cz.vzpk.core.input;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Readings.Boom;
import cz.vzpk.core.input.Readings.Box;
import cz.vzpk.core.input.Readings.Contact;
import cz.vzpk.core.input.Readings.Derailing;
import cz.vzpk.core.input.Readings.Drive;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Readings.Given;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.input.Readings.Position;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.input.Readings.Shown;
import cz.vzpk.core.input.Readings.Staffing;
import cz.vzpk.core.input.Readings.Status;
import cz.vzpk.core.input.Readings.Verdict;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Derailer;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Layout;
import cz.vzpk.core.table.Point;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Every input that one table's crossing has. */
public final class Vocabulary {
  private final Map<String, Slot<?>> byName = new LinkedHashMap<>();
  private final Map<Source, List<Slot<?>>> bySource = new EnumMap<>(Source.class);
  private final Map<Source, Slot<Contact>> links = new EnumMap<>(Source.class);
  private final List<Slot<Occupancy>> sections = new ArrayList<>();
  private final List<Slot<Position>> points = new ArrayList<>();
  private final List<Slot<Derailing>> derailers = new ArrayList<>();
  private final List<Slot<Showing>> signals = new ArrayList<>();
  private final List<Slot<Locking>> routes = new ArrayList<>();
  private final Map<String, Slot<Shown>> prejezdniky = new HashMap<>();
  private final List<List<Slot<Verdict>>> lamps = new ArrayList<>();
  private final List<List<Slot<Verdict>>> sounds = new ArrayList<>();
  private final List<Slot<Boom>> booms = new ArrayList<>();
  private final List<Slot<Status>> receivers = new ArrayList<>();
  private final Slot<Status> szz = add(Source.SZZ, "szz", Status.class);
  private final Slot<Staffing> station = add(Source.SZZ, "station", Staffing.class);
  private final Slot<Status> info = add(Source.INFO, "info", Status.class);
  private final Slot<Flag> lightProven = add(Source.FIELD, "light-proven", Flag.class);
  private final Slot<Flag> soundProven = add(Source.FIELD, "sound-proven", Flag.class);
  private final Slot<Flag> longStuj = add(Source.FIELD, "long-stuj", Flag.class);
  private final Slot<Drive> drive = add(Source.FIELD, "drive", Drive.class);
  private final Slot<Box> box = add(Source.FIELD, "box", Box.class);
  private final Slot<Given> aspect = add(Source.FIELD, "aspect", Given.class);
  private final Slot<Status> storage = add(Source.CONTROLLER, "storage", Status.class);

  // Unlike the other inputs, this one starts at "no trouble": the logic also runs with no recorder
  // (scenarios, the prover), and no aspect or permit depends on it.
  private final Slot<Flag> recorderFailing = add(Source.CONTROLLER, "recorder-failing", Flag.class);

  // It starts at "no trouble" too: most installations have no second channel.
  private final Slot<Flag> veto = add(Source.CONTROLLER, "veto", Flag.class);

  /** Names the inputs of a table. */
  public Vocabulary(CrossingTable table) {
    Layout layout = table.layout();
    layout
        .sections()
        .forEach(e -> sections.add(add(Source.SZZ, "section " + e.name(), Occupancy.class)));
    layout.points().forEach(e -> points.add(add(Source.SZZ, "point " + e.name(), Position.class)));
    layout
        .derailers()
        .forEach(e -> derailers.add(add(Source.SZZ, "derailer " + e.name(), Derailing.class)));
    if (table.hasInterlocking()) {
      layout.signals().forEach(e -> signals.add(signal(e)));
      layout.routes().forEach(e -> routes.add(add(Source.SZZ, "route " + e.name(), Locking.class)));
    }
    layout
        .prejezdniky()
        .forEach(
            e ->
                prejezdniky.put(
                    e.name(), add(Source.FIELD, "prejezdnik " + e.name(), Shown.class)));
    Equipment equipment = table.equipment();
    for (Post post : equipment.posts()) {
      lamps.add(numbered("lamp " + post.name(), post.lampParts()));
      sounds.add(numbered("sound " + post.name(), post.soundSources()));
    }
    equipment
        .barrierNames()
        .forEach(name -> booms.add(add(Source.FIELD, "barrier " + name, Boom.class)));
    equipment
        .receivers()
        .forEach(e -> receivers.add(add(Source.RADIO, "receiver " + e.name(), Status.class)));
    for (Source peer : EnumSet.complementOf(EnumSet.of(Source.CONTROLLER))) {
      links.put(peer, add(Source.CONTROLLER, "link " + Words.of(peer), Contact.class));
    }
  }

  private List<Slot<Verdict>> numbered(String name, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(n -> add(Source.FIELD, name + " " + n, Verdict.class))
        .toList();
  }

  /** Only a stop marker with lamps can be dark, which is the last value. */
  private Slot<Showing> signal(Signal signal) {
    int count = Showing.values().length - (signal.kind() == Signal.Kind.STOP_MARKER ? 0 : 1);
    return add(Source.SZZ, "signal " + signal.name(), Showing.class, count);
  }

  private <T extends Enum<T>> Slot<T> add(Source source, String name, Class<T> type) {
    return add(source, name, type, type.getEnumConstants().length);
  }

  private <T extends Enum<T>> Slot<T> add(Source source, String name, Class<T> type, int count) {
    Slot<T> slot = new Slot<>(byName.size(), source, name, type, count);
    byName.put(name, slot);
    bySource.computeIfAbsent(source, unused -> new ArrayList<>()).add(slot);
    return slot;
  }

  /** Inputs of which nothing is known. */
  public Inputs unknown() {
    return new Inputs(this, new byte[byName.size()]);
  }

  /** All inputs. */
  public Collection<Slot<?>> slots() {
    return Collections.unmodifiableCollection(byName.values());
  }

  /** The inputs that one source reports. */
  public List<Slot<?>> slots(Source source) {
    return Collections.unmodifiableList(bySource.getOrDefault(source, List.of()));
  }

  /** The input of that name, if there is one. */
  public Optional<Slot<?>> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** A section's input. */
  public Slot<Occupancy> of(Section section) {
    return sections.get(section.index());
  }

  /** A point's input. */
  public Slot<Position> of(Point point) {
    return points.get(point.index());
  }

  /** A derailer's input. */
  public Slot<Derailing> of(Derailer derailer) {
    return derailers.get(derailer.index());
  }

  /** A signal's input. Only a table with an interlocking has them. */
  public Slot<Showing> of(Signal signal) {
    return signals.get(signal.index());
  }

  /** A route's input. Only a table with an interlocking has them. */
  public Slot<Locking> of(Route route) {
    return routes.get(route.index());
  }

  /** A receiver's report on itself. */
  public Slot<Status> of(Receiver receiver) {
    return receivers.get(receiver.index());
  }

  /** What a kmenový or opakovací přejezdník shows. */
  public Slot<Shown> prejezdnik(Signal signal) {
    return requireNonNull(prejezdniky.get(signal.name()));
  }

  /** The lamp parts of a post. */
  public List<Slot<Verdict>> lamps(Post post) {
    return lamps.get(post.index());
  }

  /** The sound sources of a post. */
  public List<Slot<Verdict>> sounds(Post post) {
    return sounds.get(post.index());
  }

  /** A barrier, by its place in the table's list. */
  public Slot<Boom> boom(int barrier) {
    return booms.get(barrier);
  }

  /** The link to a peer. */
  public Slot<Contact> link(Source peer) {
    return requireNonNull(links.get(peer));
  }

  /** The interlocking's own watchdog. */
  public Slot<Status> szz() {
    return szz;
  }

  /** Whether the station is staffed. */
  public Slot<Staffing> station() {
    return station;
  }

  /** The passenger information system (4.3). */
  public Slot<Status> info() {
    return info;
  }

  /** Whether every post is proven to show Stůj now. */
  public Slot<Flag> lightProven() {
    return lightProven;
  }

  /** Whether every post that should sound Stůj is proven to do so now. */
  public Slot<Flag> soundProven() {
    return soundProven;
  }

  /** Whether the field has given Stůj for over 300 s. It outlives a restart of the controller. */
  public Slot<Flag> longStuj() {
    return longStuj;
  }

  /** How the field drives the barriers. */
  public Slot<Drive> drive() {
    return drive;
  }

  /** The aspect that the field gives. */
  public Slot<Given> aspect() {
    return aspect;
  }

  /** The local test box. */
  public Slot<Box> box() {
    return box;
  }

  /** Whether the state can be stored. */
  public Slot<Status> storage() {
    return storage;
  }

  /** Whether the recorder is failing to keep what happens (3.20). */
  public Slot<Flag> recorderFailing() {
    return recorderFailing;
  }

  /** Whether the second channel vetoes, is silent, or is not obeyed (E10). */
  public Slot<Flag> veto() {
    return veto;
  }
}
