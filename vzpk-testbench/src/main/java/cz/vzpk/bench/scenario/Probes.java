package cz.vzpk.bench.scenario;

import cz.vzpk.bench.rig.Rig;
import cz.vzpk.core.input.Phrase;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Health;
import cz.vzpk.core.output.PrejezdnikAspect;
import cz.vzpk.core.table.Announcements;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.field.BarrierPosition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** The outputs that a scenario can expect. */
public final class Probes {
  private static final List<String> ON_OFF = List.of("on", "off");

  /** The first words of their names. */
  public static final List<String> OUTPUTS =
      List.of(
          "aspect",
          "health",
          "permit",
          "barriers",
          "sound",
          "long-warning",
          "answer",
          "light",
          "prejezdnik",
          "speech",
          "display",
          "announcement",
          "siding-message");

  private final CrossingTable table;
  private final String crossing;

  private Probes(CrossingTable table) {
    this.table = table;
    this.crossing = table.crossing();
  }

  /** The outputs of a crossing that a timeline or a diagram shows. */
  public static List<Probe> all(CrossingTable table) {
    List<String> names = new ArrayList<>(List.of("aspect", "health", "long-warning"));
    if (table.equipment().barriers() != null) {
      names.add("barriers");
    }
    table.movements().forEach(movement -> names.add("permit " + movement.name()));
    table.layout().prejezdniky().forEach(signal -> names.add("prejezdnik " + signal.name()));
    speakers(table).forEach(post -> names.add("speech " + post.name()));
    for (Announcements.Arrival arrival : table.arrivals()) {
      names.addAll(
          List.of(
              "display " + arrival.movement().name(), "announcement " + arrival.movement().name()));
    }
    return names.stream()
        .map(Phrase::new)
        .map(name -> read(table, name.oneOf("output", OUTPUTS), name))
        .toList();
  }

  /** Takes the rest of the name of an output from a phrase. */
  static Probe read(CrossingTable table, String kind, Phrase phrase) {
    return new Probes(table).read(kind, phrase);
  }

  private Probe read(String kind, Phrase phrase) {
    return switch (kind) {
      case "aspect" ->
          probe(
              kind,
              Words.all(Aspect.class),
              (rig, now) -> Words.of(rig.equipment(crossing).aspect()));
      case "barriers" ->
          probe(
              kind,
              Words.all(BarrierPosition.class),
              (rig, now) -> Words.of(rig.equipment(crossing).barrierPosition()));
      // A controller that has gone silent is in failure, as far as any operator can tell.
      case "health" ->
          probe(kind, Words.all(Health.class), (rig, now) -> indication(rig, kind, "failure", now));
      case "long-warning" -> probe(kind, ON_OFF, (rig, now) -> indication(rig, kind, "off", now));
      case "answer" ->
          probe(
              kind,
              List.of("accepted", "refused"),
              (rig, now) ->
                  rig.panel()
                      .answer(crossing)
                      .map(reply -> Words.of(reply.kind()))
                      .orElse("missing"));
      case "permit" -> {
        String name = phrase.element("movement", table.movements()).name();
        yield flag("permit " + name, (rig, now) -> rig.szz().permits(crossing, name, now));
      }
      case "prejezdnik" -> {
        Signal signal = phrase.element("přejezdník", table.layout().prejezdniky());
        yield probe(
            "prejezdnik " + signal.name(),
            Words.all(PrejezdnikAspect.class),
            (rig, now) -> Words.of(rig.equipment(crossing).prejezdnik(signal)));
      }
      case "sound", "light" -> post(kind, phrase.element("post", table.equipment().posts()));
      case "speech" -> {
        Post post = phrase.element("post that speaks", speakers(table));
        yield probe(
            "speech " + post.name(),
            List.of("off", "idle", "volno", "stuj"),
            (rig, now) -> rig.radio().saying(table, post).map(Words::of).orElse("off"));
      }
      case "siding-message" -> flag(kind, (rig, now) -> rig.info(crossing).speaksOfSiding(now));
      default -> {
        String route =
            phrase
                .element(
                    "announced entry route",
                    table.arrivals().stream().map(Announcements.Arrival::movement).toList())
                .name();
        yield flag(
            kind + " " + route,
            (rig, now) ->
                kind.equals("display")
                    ? rig.info(crossing).shows(route)
                    : rig.info(crossing).speaksOf(route));
      }
    };
  }

  private Probe post(String kind, Post post) {
    if (kind.equals("light")) {
      return flag("light " + post.name(), (rig, now) -> rig.equipment(crossing).isLit(post));
    }
    List<String> values =
        IntStream.rangeClosed(0, post.soundSources())
            .mapToObj(n -> n == 0 ? "off" : Integer.toString(n))
            .toList();
    return probe(
        "sound " + post.name(),
        values,
        (rig, now) -> values.get(rig.equipment(crossing).sounding(post)));
  }

  private static List<Post> speakers(CrossingTable table) {
    return table.equipment().posts().stream()
        .filter(post -> post.neighbour() != null && post.neighbour().method() == Post.Method.SPEECH)
        .toList();
  }

  private String indication(Rig rig, String name, String silent, long nowMillis) {
    String atPanel = rig.panel().heard(crossing, nowMillis).get(name);
    return atPanel == null
        ? rig.szz().heard(crossing, nowMillis).getOrDefault(name, silent)
        : atPanel;
  }

  private Probe flag(String output, BiPredicate<Rig, Long> isOn) {
    return probe(output, ON_OFF, (rig, now) -> isOn.test(rig, now) ? "on" : "off");
  }

  private Probe probe(String output, List<String> values, Probe.Reader reader) {
    return new Probe(crossing, output, values, reader);
  }
}
