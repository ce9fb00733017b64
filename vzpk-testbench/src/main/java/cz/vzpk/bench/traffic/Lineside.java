package cz.vzpk.bench.traffic;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.neighbours.Surroundings;
import cz.vzpk.bench.neighbours.Turn;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.station.Journey;
import cz.vzpk.bench.station.Train;
import cz.vzpk.bench.station.Yard;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.neighbours.CabCode;
import cz.vzpk.tables.neighbours.CodedStretch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets the cab code and the release after a reversal see the traffic, and act on it.
 *
 * @deprecated Part of the marked model of release 0.1.0, which is kept for programs that call it.
 *     The test bench runs on {@code cz.vzpk.bench.rail}.
 */
@Deprecated
public final class Lineside {
  /** TS 1/2012-Z 5.2. */
  private static final long CODE_DUE_MILLIS = 2_000;

  private final List<CodedStretch> stretches;
  private final List<Turn> turns;
  private final Vocabulary names;
  private final Dispatcher.Listener listener;
  private final @Nullable Surroundings surroundings;
  private final Map<Integer, Retreat> retreats = new TreeMap<>();
  private final Map<Integer, Long> enteredAtMillis = new HashMap<>();
  private boolean truthful = true;

  /** With the station at rest. The names are the table's. */
  public Lineside(LoadedTable loaded, Vocabulary names, Dispatcher.Listener listener) {
    this.names = names;
    this.listener = listener;
    stretches = loaded.neighbours().stretches();
    turns = Turn.all(loaded.table(), loaded.neighbours());
    surroundings =
        stretches.isEmpty() && turns.isEmpty()
            ? null
            : Surroundings.atRest(List.of(loaded), Rest::report);
  }

  /** After a false report, the code may rightly be locked out. */
  void note(Upset upset) {
    truthful &=
        upset.begins().stream()
            .noneMatch(
                cue -> cue instanceof Cue.Report report && !report.slot().equals(names.station()));
  }

  /** Sees a move before it is reported, and gives what the station behind says of it. */
  public List<Cue> follow(Yard old, Yard next, long nowMillis) {
    if (surroundings == null) {
      return List.of();
    }
    List<Cue> cues = new ArrayList<>();
    retreats.keySet().removeIf(id -> next.train(id) == null);
    for (Train after : next.trains()) {
      Train before = old.train(after.id());
      if (before == null) {
        announcements(after).forEach(cues::add);
      } else if (after.backing() && !before.backing()) {
        Retreat.of(after, turns, next).ifPresent(retreat -> retreats.put(after.id(), retreat));
      } else if (after.mark() > before.mark()) {
        lookAtCode(before, old, surroundings, nowMillis);
        if (front(after) != front(before)) {
          enteredAtMillis.put(after.id(), nowMillis);
        }
      }
    }
    for (Cue cue : cues) {
      surroundings.perform(cue.text(), nowMillis);
    }
    return cues;
  }

  /** A train that appears in a coded stretch has been let into it. */
  private Stream<Cue> announcements(Train train) {
    Journey journey = train.course().journey();
    List<Section> first = journey.sections().subList(0, journey.legs().get(0).end());
    return stretches.stream()
        .filter(
            stretch -> first.stream().anyMatch(section -> place(stretch, section, journey) >= 0))
        .map(stretch -> new Cue.Neighbour("announce " + stretch.signal().name()));
  }

  private static int place(CodedStretch stretch, Section section, Journey journey) {
    return stretch.signal().direction() == journey.direction()
        ? stretch.parts().stream().map(CodedStretch.Part::section).toList().indexOf(section.name())
        : -1;
  }

  private static int front(Train train) {
    int place = train.course().journey().sections().size() - 1;
    while (place >= 0 && train.mark() < train.course().enters(place)) {
      place--;
    }
    return place;
  }

  /**
   * Only what is sure to be coded is looked at: a train on train routes, before the main signal,
   * with nothing ahead of it.
   */
  private void lookAtCode(Train train, Yard yard, Surroundings neighbours, long nowMillis) {
    Journey journey = train.course().journey();
    int front = front(train);
    boolean ordinary =
        !train.isCalledOn()
            && journey.legs().stream()
                .allMatch(leg -> leg.route() == null || leg.route().kind() == Route.Kind.TRAIN);
    if (!truthful
        || !ordinary
        || front < 0
        || !train.occupies(front)
        || nowMillis - enteredAtMillis.getOrDefault(train.id(), nowMillis) <= CODE_DUE_MILLIS) {
      return;
    }
    Section section = journey.sections().get(front);
    for (CodedStretch stretch : stretches) {
      int place = place(stretch, section, journey);
      if (place >= 0
          && stretch.parts().get(place).role() == CodedStretch.Role.MAIN
          && !stretch.codes().containsValue(CabCode.OFF)
          && yard.trains().stream()
              .noneMatch(other -> other.id() != train.id() && uses(other, stretch))) {
        neighbours.advance(nowMillis);
        listener.coded(section.name(), neighbours.code(section.name(), nowMillis), nowMillis);
      }
    }
  }

  private static boolean uses(Train train, CodedStretch stretch) {
    return train.course().journey().sections().stream()
        .anyMatch(
            section ->
                stretch.parts().stream().anyMatch(part -> part.section().equals(section.name())));
  }

  /** The true report, with the routes of the trains that have turned back. */
  public Inputs amend(Inputs truth, Yard yard) {
    Inputs report = truth;
    for (Map.Entry<Integer, Retreat> each : retreats.entrySet()) {
      report = each.getValue().amend(report, requireNonNull(yard.train(each.getKey())), names);
    }
    return report;
  }

  /** Passes the reports on, and tells whether they have released a route. */
  public boolean hear(List<Cue.Report> changes, long nowMillis) {
    boolean released = false;
    if (surroundings != null) {
      for (Cue.Report change : changes) {
        surroundings.set(change.slot().name(), change.word(), nowMillis);
        String input = change.slot().name();
        for (Retreat retreat : retreats.values()) {
          String route = "route " + retreat.turn.first().name();
          // What the report itself says of that route is no release by the letter.
          retreat.standing &= !input.equals(route) || change.word().equals("locked");
          if (retreat.standing
              && !retreat.released
              && surroundings.read(route, nowMillis).equals("free")) {
            retreat.released = true;
            released = true;
            listener.released(retreat.turn.first(), nowMillis);
          }
        }
      }
    }
    return released;
  }

  /**
   * {@link Assumptions}: a tail does not lose shunt on the crossing while the front is beyond it.
   */
  boolean allows(Cue cue, Yard yard) {
    return !(cue instanceof Cue.Report report && report.word().equals("free"))
        || retreats.entrySet().stream()
            .noneMatch(
                each ->
                    each.getValue()
                        .straddles(
                            requireNonNull(yard.train(each.getKey())), report.slot(), names));
  }
}
