package cz.vzpk.io.bridge;

import static java.util.Objects.requireNonNull;

import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Wiring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the links of a station's controllers to remote I/O. It never waits for a module. */
public final class Bridge implements Participant {
  private static final long STATUS_MILLIS = 1_000;

  private final Wiring wiring;
  private final Network network;
  private final Alarms alarms;
  private final Map<String, ModuleWatch> modules = new LinkedHashMap<>();
  private final Map<String, Strip> strips = new LinkedHashMap<>();
  private final List<WiredField> fields = new ArrayList<>();
  private final List<WiredPanel> panels = new ArrayList<>();
  private final @Nullable WiredInterlocking interlocking;
  private final @Nullable Participant keys;
  private final List<Participant> ends = new ArrayList<>();
  private final Map<Address, Participant> byAddress = new LinkedHashMap<>();
  private long nextStatusMillis = Long.MIN_VALUE;

  /** Makes the radio unit's end of its links. */
  public interface RadioEnd {
    /** For a wiring that has a radio part, given the strip of each part by its name. */
    Participant on(Map<String, Strip> strips);
  }

  /** Makes the information system's end of one crossing's link. */
  public interface InfoEnd {
    /** For a crossing with announcements, given the strip of the wiring's info part. */
    Participant on(Served crossing, Strip strip);
  }

  /** Starts with every coil off and every input unknown. It leaves an info part unserved. */
  public Bridge(
      Wiring wiring,
      Function<RemoteUnit, ModuleScanner> scanners,
      RadioEnd radio,
      Network network,
      Log log) {
    this(wiring, scanners, radio, null, network, log);
  }

  /** The same, with the information system. */
  public Bridge(
      Wiring wiring,
      Function<RemoteUnit, ModuleScanner> scanners,
      RadioEnd radio,
      @Nullable InfoEnd info,
      Network network,
      Log log) {
    this.wiring = wiring;
    this.network = network;
    alarms = new Alarms(log);
    wiring
        .modules()
        .forEach(
            module ->
                modules.put(
                    module.name(),
                    new ModuleWatch(wiring, module, scanners.apply(module), alarms)));
    wiring
        .parts()
        .forEach((part, circuits) -> strips.put(part, new Strip(part, circuits, modules)));
    // The radio unit comes first, so that the field nodes have the last word on their outputs.
    if (strips.containsKey(Wiring.RADIO)) {
      keys = radio.on(Collections.unmodifiableMap(strips));
      ends.add(keys);
    } else {
      keys = null;
    }
    Strip contacts = strips.get(Wiring.INTERLOCKING);
    interlocking =
        contacts == null ? null : new WiredInterlocking(wiring.crossings(), contacts, network);
    Stream.ofNullable(interlocking).forEach(ends::add);
    for (Served crossing : wiring.crossings()) {
      Strip strip = strips.get(Wiring.field(crossing.name()));
      if (strip != null) {
        fields.add(new WiredField(crossing, strip, alarms, network));
      }
      Strip desk = strips.get(Wiring.panel(crossing.name()));
      if (desk != null) {
        panels.add(new WiredPanel(crossing, wiring.name(), desk, alarms, network, log));
      }
      Strip boards = strips.get(Wiring.INFO);
      if (info != null && boards != null && crossing.table().announcements() != null) {
        ends.add(info.on(crossing, boards));
      }
    }
    ends.addAll(panels);
    ends.addAll(fields);
    ends.forEach(end -> end.addresses().forEach(address -> byAddress.put(address, end)));
  }

  @Override
  public List<Address> addresses() {
    return List.copyOf(byAddress.keySet());
  }

  @Override
  public void receive(Telegram telegram, long nowMillis) {
    requireNonNull(byAddress.get(telegram.address())).receive(telegram, nowMillis);
  }

  @Override
  public long advance(long nowMillis) {
    modules.values().forEach(module -> module.catchUp(nowMillis, () -> scanned(nowMillis)));
    long next = nowMillis + wiring.cycleMillis() / 2;
    for (Participant end : ends) {
      next = Math.min(next, end.advance(nowMillis));
    }
    fields.forEach(WiredField::scanned);
    modules.values().forEach(module -> module.commit(nowMillis));
    if (nowMillis >= nextStatusMillis) {
      nextStatusMillis = nowMillis + STATUS_MILLIS;
      strips.values().forEach(strip -> strip.reportDiscrepancies(alarms, nowMillis));
      panels.forEach(panel -> panel.reportStuckButtons(nowMillis));
      modules.values().forEach(module -> module.reportSpeed(nowMillis));
      network.wire().status(wiring.status(), status());
    }
    return next;
  }

  private void scanned(long nowMillis) {
    if (keys != null) {
      // A press must count even if its release is among the same batch of scans.
      keys.advance(nowMillis);
    }
    panels.forEach(panel -> panel.scanned(nowMillis));
    fields.forEach(WiredField::scanned);
    if (interlocking != null) {
      interlocking.scanned(nowMillis);
    }
  }

  private Map<String, String> status() {
    Map<String, String> status = new LinkedHashMap<>();
    status.put("v", "1");
    modules.values().forEach(module -> module.report(status));
    strips.values().forEach(strip -> strip.report(status));
    status.put("alarms", Integer.toString(alarms.standing().size()));
    // Enough to start a repair with, and well within the size of a message.
    alarms.standing().entrySet().stream()
        .limit(50)
        .forEach(alarm -> status.put("alarm " + alarm.getKey(), alarm.getValue()));
    return status;
  }
}
