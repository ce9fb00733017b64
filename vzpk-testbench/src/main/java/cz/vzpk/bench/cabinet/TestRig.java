package cz.vzpk.bench.cabinet;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.rig.Rig;
import cz.vzpk.bench.room.Harness;
import cz.vzpk.bench.room.Plant;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.bridge.ModuleScanner;
import cz.vzpk.io.bridge.Patchboard;
import cz.vzpk.io.bridge.Strip;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.RemoteUnit;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Joins a simulated station to a real cabinet: the station's contacts become coils of the rig's
 * modules, and the cabinet's relays are read from their inputs. Once it runs, it may be touched
 * only inside its stage's {@code act}.
 */
public final class TestRig implements Participant {
  /** Its modules let their coils go after 400 ms without an order. */
  private static final long STALL_MILLIS = 350;

  private static final long SILENT_MILLIS = 3_500;

  private final Harness harness;
  private final Patchboard board;
  private final BiConsumer<String, String> publisher;
  private final RelayWatch relays;
  private final Map<String, Harness.Feed> driven = new LinkedHashMap<>();
  private final IdentityHashMap<Output, Harness.Tap> taps = new IdentityHashMap<>();
  private final Set<String> interrupted = new TreeSet<>();
  private volatile @Nullable Plant plant;
  private @Nullable Rig rig;
  private BiPredicate<Harness.Feed, Boolean> pattern = (feed, closed) -> closed;
  private Map<String, String> status = Map.of();
  private long statusMillis = Long.MIN_VALUE / 2;
  private long advancedMillis;
  private volatile int faults;
  private volatile Text fault = Text.NONE;

  /**
   * With every contact open.
   *
   * @param publisher sends a payload on a plain topic of the cabinet
   */
  public TestRig(
      Harness harness,
      Function<RemoteUnit, ModuleScanner> scanners,
      BiConsumer<String, String> publisher) {
    this.harness = harness;
    this.publisher = publisher;
    board = new Patchboard(harness.own(), Harness.PART, scanners);
    relays = new RelayWatch(harness);
    harness.feeds().stream()
        .filter(feed -> feed.coil() != null)
        .forEach(feed -> driven.put(feed.name(), feed));
    harness.taps().forEach(tap -> taps.put(tap.relay(), tap));
  }

  /** Itself, in the place of the peers that the cabinet's bridge stands for. */
  public Hardware hardware() {
    return new Hardware(
        Plant.peers(harness.cabinet()),
        (station, network) -> {
          Plant made = new Plant(harness.cabinet(), station, pins -> {}, publisher);
          made.wires().sense(output -> relays.isUp(requireNonNull(taps.get(output))));
          rig = station;
          plant = made;
          return List.of(this);
        });
  }

  /** Takes the plain status of the cabinet's bridge, on the stage's thread. */
  public void takeStatus(Map<String, String> heard) {
    requireNonNull(rig).takeStatus(harness.cabinet().name(), heard);
  }

  /** Takes a plain message for the information system, from any thread. */
  public void board(String topic, String payload) {
    requireNonNull(plant).board(topic, payload);
  }

  @Override
  public List<Address> addresses() {
    return List.of();
  }

  @Override
  public void receive(Telegram telegram, long nowMillis) {
    // Wires take no telegrams.
  }

  @Override
  public long advance(long nowMillis) {
    Strip strip = board.strip();
    if (nowMillis - advancedMillis > STALL_MILLIS) {
      lose(RigText.RIG_STALLED.of(nowMillis - advancedMillis));
    }
    advancedMillis = nowMillis;
    board.catchUp(
        nowMillis,
        () -> {
          if (strip.isServing()) {
            relays.sample(strip);
          } else {
            lose(RigText.RIG_SILENT.of(Text.join(", ", lostModules())));
          }
        });
    Map<String, String> heard = requireNonNull(rig).status(harness.cabinet().name());
    if (!heard.isEmpty() && isAnother(heard)) {
      relays.status(heard, nowMillis - statusMillis);
      status = heard;
      statusMillis = nowMillis;
      harness.cabinet().modules().stream()
          .map(RemoteUnit::name)
          .filter(module -> !"serving".equals(heard.get("module " + module)))
          .forEach(interrupted::add);
    }
    Plant station = requireNonNull(plant);
    long next = station.advance(nowMillis);
    driven.forEach(
        (name, feed) ->
            strip.drive(
                name, pattern.test(feed, station.wires().conducts(feed.contact().sense()))));
    board.commit(nowMillis);
    return next;
  }

  @SuppressWarnings("ReferenceEquality") // One status may well equal the last.
  private boolean isAnother(Map<String, String> heard) {
    return heard != status;
  }

  private List<String> lostModules() {
    List<String> lost = board.lost();
    return harness.modules().stream()
        .filter(module -> lost.contains(module.name()))
        .map(
            module ->
                module.name()
                    + (module.topics() == null
                        ? " (" + module.host() + ":" + module.port() + ")"
                        : ""))
        .toList();
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the stage's thread writes.
  private void lose(Text cause) {
    fault = cause;
    faults++;
    relays.forget();
  }

  Harness harness() {
    return harness;
  }

  RelayWatch relays() {
    return relays;
  }

  /** Sets what each contact does, given what the station would have it do. */
  void force(BiPredicate<Harness.Feed, Boolean> contacts) {
    pattern = contacts;
  }

  /** Hands the contacts back to the station. */
  void release() {
    force((feed, closed) -> closed);
  }

  /** A number that changes whenever the rig itself fails. Any thread may ask. */
  int faults() {
    return faults;
  }

  /** Its latest failure. Any thread may ask. */
  Text fault() {
    return fault;
  }

  /** What keeps it from testing now; nothing if all is well. */
  Text trouble(long nowMillis) {
    if (!board.strip().isServing()) {
      return RigText.RIG_SILENT.of(Text.join(", ", lostModules()));
    }
    return nowMillis - statusMillis > SILENT_MILLIS
        ? RigText.NO_STATUS.of(harness.cabinet().status().topic())
        : Text.NONE;
  }

  /** The bridge's latest status. */
  Map<String, String> status() {
    return status;
  }

  /** When that came. */
  long statusMillis() {
    return statusMillis;
  }

  /** The cabinet's modules that have been out of service since this was last asked. */
  List<String> takeInterrupted() {
    List<String> taken = List.copyOf(interrupted);
    interrupted.clear();
    return taken;
  }
}
