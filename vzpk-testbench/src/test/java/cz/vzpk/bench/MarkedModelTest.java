package cz.vzpk.bench;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.judge.Witness;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.bench.station.Course;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.station.Journey;
import cz.vzpk.bench.station.Journeys;
import cz.vzpk.bench.station.Reporter;
import cz.vzpk.bench.station.Train;
import cz.vzpk.bench.station.Yard;
import cz.vzpk.bench.traffic.Dispatcher;
import cz.vzpk.bench.traffic.StageBench;
import cz.vzpk.bench.traffic.Trip;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.io.link.Served;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The station model of release 0.1.0 still runs a train for a program that calls it. */
@SuppressWarnings("deprecation")
class MarkedModelTest {
  @Test
  void aTrainOfEachJourneyIsWarnedOf() {
    Served served = Examples.served("vresna-vzpk");
    CrossingTable table = served.table();
    Vocabulary names = new Vocabulary(table);
    Witness witness = new Witness(table, new Judge(table));
    StageBench bench = new StageBench(new VirtualStage(List.of(served)));
    bench.observe(witness::see);
    Dispatcher dispatcher =
        new Dispatcher(
            table,
            names,
            new Reporter(table, names),
            Yard.empty(table),
            bench,
            new Dispatcher.Listener() {
              @Override
              public void cue(Cue cue, long nowMillis) {}

              @Override
              public void moved(Train before, Train after, long nowMillis) {
                witness.moved(before, after, nowMillis);
              }
            });
    List<Journey> journeys =
        Journeys.of(table, true).stream().filter(journey -> journey.movement() != null).toList();

    journeys.forEach(
        journey -> dispatcher.play(List.of(Trip.through(new Course(journey, 60), 0)), List.of()));

    assertThat(witness.breach()).isNull();
    assertThat(witness.arrivals()).isEqualTo(journeys.size()).isPositive();
  }
}
