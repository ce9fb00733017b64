package cz.vzpk.bench.stage;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.rig.SimulatedEquipment;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.output.PrejezdnikAspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Signal;
import cz.vzpk.io.field.FieldEquipment;
import cz.vzpk.io.field.FieldLogic;
import cz.vzpk.io.field.FieldOrder;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The field node against a controller that gives wrong orders. */
class FieldGuardsTest {
  private SimulatedEquipment equipment;
  private FieldLogic field;
  private CrossingTable table;
  private long now;

  private void start(String name) {
    table = Examples.load(name).table();
    equipment = new SimulatedEquipment(table);
    field = new FieldLogic(table, new Vocabulary(table), equipment, 0);
    obey(order(Aspect.IDLE, BarrierOrder.OPEN), 1_000);
  }

  private static FieldOrder order(Aspect aspect, BarrierOrder barriers) {
    return new FieldOrder(
        aspect, barriers, Map.of("X79", PrejezdnikAspect.CLOSED), FieldOrder.Hush.NONE);
  }

  private void obey(FieldOrder order, long millis) {
    for (long end = now + millis; now < end; now += 100) {
      field.obey(order, now);
    }
  }

  @Test
  @Tag("clause-2.11")
  void noOrderLowersABarrierBeforeItsOwnPreWarningAndItsOwnAloneLowersNone() {
    start("lhota-vzpk2");
    obey(order(Aspect.IDLE, BarrierOrder.CLOSE), 60_000);
    obey(order(Aspect.STUJ, BarrierOrder.CLOSE), 17_000);
    assertThat(equipment.isDrivenDown()).isFalse();
    obey(order(Aspect.STUJ, BarrierOrder.HOLD), 60_000);
    assertThat(equipment.isDrivenDown()).isFalse();
    obey(order(Aspect.STUJ, BarrierOrder.CLOSE), 100);
    assertThat(equipment.isDrivenDown()).isTrue();
  }

  @Test
  @Tag("clause-2.22")
  void volnoWaitsUntilTheBarriersAreUp() {
    start("lhota-vzpk2");
    obey(FieldOrder.CUT_OFF, 30_000);
    obey(order(Aspect.VOLNO, BarrierOrder.OPEN), 6_000);
    assertThat(table.equipment().posts())
        .extracting(equipment::heard)
        .containsOnly(FieldEquipment.Tone.STUJ);
    obey(order(Aspect.VOLNO, BarrierOrder.OPEN), 100);
    assertThat(table.equipment().posts())
        .extracting(equipment::heard)
        .containsOnly(FieldEquipment.Tone.VOLNO);
    assertThat(table.equipment().posts()).noneMatch(equipment::isFlashing);
  }

  @Test
  @Tag("clause-3.6")
  void aPrejezdnikShowsClosedOnlyWithStuj() {
    start("dubina-vzpk");
    Signal signal = Element.named(table.layout().signals(), "X79").orElseThrow();
    assertThat(equipment.prejezdnik(signal)).isEqualTo(PrejezdnikAspect.OPEN);
    obey(order(Aspect.STUJ, BarrierOrder.OPEN), 100);
    assertThat(equipment.prejezdnik(signal)).isEqualTo(PrejezdnikAspect.CLOSED);
    obey(order(Aspect.VOLNO, BarrierOrder.OPEN), 100);
    assertThat(equipment.prejezdnik(signal)).isEqualTo(PrejezdnikAspect.OPEN);
    assertThat(equipment.aspect()).isEqualTo(Aspect.STUJ);
  }

  @Test
  @Tag("clause-3.2")
  void aMuteThatIsNeverTakenBackEndsWithinThreeSeconds() {
    start("lipnice-vzpk1");
    Post post = table.equipment().posts().get(1);
    FieldOrder muted =
        new FieldOrder(
            Aspect.STUJ, BarrierOrder.OPEN, Map.of(), new FieldOrder.Hush(Set.of("P2"), true));
    obey(muted, 2_000);
    assertThat(equipment.heard(post)).isEqualTo(FieldEquipment.Tone.NONE);
    obey(muted, 1_000);
    assertThat(equipment.heard(post)).isEqualTo(FieldEquipment.Tone.STUJ);
  }
}
