package cz.vzpk.bench.room;

import cz.vzpk.bench.rig.SimulatedEquipment;
import cz.vzpk.core.output.PrejezdnikAspect;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.field.FieldEquipment.Lamps;
import cz.vzpk.io.field.FieldEquipment.Tone;
import cz.vzpk.io.wiring.Terminals;
import cz.vzpk.io.wiring.Wiring;
import java.util.stream.IntStream;

/**
 * The circuits between a field's relays and its posts, as docs/safety.md asks for them. They lack
 * the interlock of Volno with the lamps on purpose, so that they hide no fault of the bridge.
 */
final class FieldCircuits {
  private final CrossingTable table;
  private final String part;
  private final Wires wires;
  private final SimulatedEquipment equipment;
  private long undrivenSinceMillis = Long.MAX_VALUE;

  FieldCircuits(CrossingTable table, Wires wires, SimulatedEquipment equipment) {
    this.table = table;
    this.wires = wires;
    this.equipment = equipment;
    part = Wiring.field(table.crossing());
  }

  private boolean isUp(String relay) {
    return wires.isUp(part, relay);
  }

  void follow(long nowMillis) {
    equipment.refresh(nowMillis);
    Lamps flashing = isUp(Terminals.FLASH_DARK) ? Lamps.FLASH_DARK : Lamps.FLASH_LIT;
    equipment.lamps(isUp(Terminals.STUJ_OFF) ? Lamps.OFF : flashing);
    table.equipment().posts().forEach(this::post);
    barriers(nowMillis);
    for (Signal signal : table.layout().prejezdniky()) {
      PrejezdnikAspect closed =
          isUp(Terminals.show(signal, PrejezdnikAspect.FLASHING))
              ? PrejezdnikAspect.FLASHING
              : PrejezdnikAspect.CLOSED;
      equipment.prejezdnik(
          signal,
          isUp(Terminals.show(signal, PrejezdnikAspect.CLOSED)) ? closed : PrejezdnikAspect.OPEN);
      wires.show(part, "prejezdnik " + signal.name(), Words.of(equipment.shown(signal)));
    }
    wires.show(part, "box", Words.of(equipment.box()));
  }

  private void post(Post post) {
    int source =
        IntStream.rangeClosed(1, post.soundSources())
            .filter(n -> !isUp(Terminals.quiet(post, n)))
            .findFirst()
            .orElse(0);
    Tone tone = isUp(Terminals.VOLNO) ? Tone.VOLNO : Tone.STUJ;
    equipment.sound(post, Math.max(1, source), source == 0 ? Tone.NONE : tone);
    for (int n = 1; n <= post.soundSources(); n++) {
      wires.show(
          part, Terminals.sound(post, n), equipment.hasSoundCurrent(post, n) ? "current" : "");
    }
    for (int n = 1; n <= post.lampParts(); n++) {
      wires.show(part, Terminals.lamp(post, n), equipment.hasLampCurrent(post, n) ? "current" : "");
    }
  }

  private void barriers(long nowMillis) {
    Barriers fitted = table.equipment().barriers();
    if (fitted == null) {
      return;
    }
    if (isUp(Terminals.RAISE) || isUp(Terminals.LOWER)) {
      undrivenSinceMillis = Long.MAX_VALUE;
      equipment.barriers(isUp(Terminals.LOWER));
    } else {
      undrivenSinceMillis = Math.min(undrivenSinceMillis, nowMillis);
      if (nowMillis - undrivenSinceMillis >= fitted.preWarning().doubleValue() * 1_000) {
        equipment.barriers(true);
      }
    }
    for (int i = 0; i < fitted.names().size(); i++) {
      wires.show(part, "barrier " + fitted.names().get(i), Words.of(equipment.boom(i)));
    }
  }
}
