package cz.vzpk.core.crossing;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** Writes a state in the present format of {@link StateCodec}. {@link ImageReader} mirrors it. */
final class ImageWriter {
  private final StringJoiner words = new StringJoiner(" ");

  String state(State state) {
    Memory memory = state.memory;
    put(StateCodec.FORMAT, state.atMillis(), state.documentedCommands(), "Memory", "inputs");
    traffic(memory.traffic());
    desk(memory.desk());
    field(memory.field());
    warning(memory.warning());
    list(
        memory.grants(),
        grant -> put("Grant", grant.granted(), grant.approached(), grant.inside()));
    timer(memory.request());
    timer(memory.opening());
    return words.toString();
  }

  private void traffic(Traffic traffic) {
    put("Traffic");
    list(traffic.departures(), this::departure);
    list(traffic.routed(), this::routed);
    list(traffic.calledOn(), this::callingOn);
    list(traffic.annulments(), this::annulment);
    list(traffic.looped(), this::looped);
    list(traffic.emergencies(), this::put);
    list(traffic.shunts(), this::put);
    list(traffic.unannounced(), this::unannounced);
    list(traffic.excuses(), this::excuse);
  }

  private void departure(Departure departure) {
    put("Departure", departure.phase());
    timer(departure.limit());
    put(departure.firstMillis(), departure.timed());
    passage(departure.passage());
  }

  private void routed(RouteMovement movement) {
    Authority authority = movement.authority();
    put("RouteMovement", movement.phase());
    put(authority.locked(), authority.clear(), authority.routed(), authority.cleared());
    put(movement.permission().withdrawn(), movement.permission().admitted());
    put(movement.succession().doubted(), movement.succession().vacant());
    passage(movement.passage());
    delays(movement.delays());
    exemption(movement.exemption());
  }

  private void callingOn(CallingOn movement) {
    put("CallingOn", movement.phase());
    timer(movement.coolingOff());
    put(movement.demand(), movement.withdrawn());
    if (movement.unwatched()) {
      put("unwatched");
    }
    passage(movement.passage());
    exemption(movement.exemption());
  }

  private void annulment(Annulment annulment) {
    put("Annulment");
    passage(annulment.passage());
    list(
        annulment.trains(),
        train -> {
          put(train.places());
          timer(train.limit());
        });
  }

  private void looped(LoopMovement movement) {
    put("LoopMovement", movement.phase());
    timer(movement.limit());
    timer(movement.critical());
    delays(movement.delays());
    put(movement.whereabouts().lostIn());
    timer(movement.whereabouts().diverted());
  }

  private void unannounced(Unannounced section) {
    put("Unannounced");
    timer(section.hold());
  }

  private void excuse(Excuse excuse) {
    put("Excuse");
    list(excuse.points(), held -> put(held.point(), held.plus()));
  }

  private void passage(Passage passage) {
    put("Passage", passage.phase());
    timer(passage.settling());
  }

  private void delays(Delays delays) {
    put("Delays");
    list(
        delays.each(),
        delay -> {
          put("Delay");
          timer(delay.timer());
          timer(delay.recent());
          put(delay.crowded(), delay.held());
        });
  }

  private void exemption(Exemption exemption) {
    put("Exemption", exemption.places(), exemption.reached(), exemption.underRoute());
  }

  private void desk(Desk desk) {
    put("Desk", desk.closed(), desk.opened());
    list(desk.excluded(), this::put);
    put(desk.damaged());
  }

  private void field(Field field) {
    put("Field");
    list(field.posts(), this::post);
    list(field.booms(), this::boom);
    list(field.prejezdniky(), this::prejezdnik);
    AspectWatch aspect = field.aspect();
    put("AspectWatch", aspect.ordered());
    timer(aspect.freer());
    timer(aspect.stricter());
    put(aspect.disobeyed());
  }

  private void post(PostWatch post) {
    put("PostWatch");
    list(post.lamps(), this::put);
    list(post.sounds(), this::put);
  }

  private void boom(BoomWatch boom) {
    put("BoomWatch", boom.drive(), boom.awayMillis(), boom.whole(), boom.arrived());
    put(boom.fast(), boom.slow(), boom.stuckUp(), boom.stuckDown());
  }

  private void prejezdnik(PrejezdnikWatch watch) {
    put("PrejezdnikWatch", watch.ordered());
    timer(watch.mismatch());
    put(watch.dark(), watch.stuck());
  }

  private void warning(Warning warning) {
    put("Warning", warning.given(), warning.provenMillis());
    timer(warning.preWarning());
    put(warning.raising());
    timer(warning.length());
  }

  private void timer(Timer timer) {
    put("Timer", timer.leftMillis());
  }

  private <T> void list(List<T> elements, Consumer<T> element) {
    put(elements.size());
    elements.forEach(element);
  }

  /** Names, flags, numbers and constants, a word each. */
  private void put(Object... values) {
    for (Object value : values) {
      words.add(value.toString());
    }
  }
}
