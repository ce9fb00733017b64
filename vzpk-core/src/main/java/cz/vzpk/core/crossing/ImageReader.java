package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Drive;
import cz.vzpk.core.output.Aspect;
import java.util.Collections;
import java.util.List;

/**
 * Reads a state in any format of {@link StateCodec}. What format 1 does not hold starts at rest.
 * Arguments are evaluated from left to right, so each constructor takes its words in order.
 */
final class ImageReader {
  // The bits of a routed movement's one number in format 1.
  private static final int ARMED = 1;
  private static final int LOCKED = 2;
  private static final int CLEAR = 4;
  private static final int CLEARED = 8;
  private static final int ROUTED = 16;
  private static final int WITHDRAWN = 32;
  private static final int ADMITTED = 64;
  private static final int DOUBTED = 128;
  private static final int VACANT = 256;

  private final ImageWords words;
  private final boolean format1;

  ImageReader(ImageWords words) {
    this.words = words;
    String format = words.word();
    format1 = format.equals(StateCodec.FORMAT_1);
    if (!format1 && !format.equals(StateCodec.FORMAT)) {
      throw new IllegalArgumentException("the format is unknown");
    }
  }

  State state(Inputs inputs) {
    long atMillis = words.number();
    long documentedCommands = words.number();
    words.expect("Memory");
    words.expect("inputs");
    Memory memory =
        new Memory(
            inputs,
            traffic(),
            desk(),
            field(),
            warning(),
            words.list(this::grant),
            timer(),
            timer());
    words.end();
    return new State(memory, atMillis, documentedCommands);
  }

  private Traffic traffic() {
    words.expect("Traffic");
    List<Departure> departures = words.list(this::departure);
    List<RouteMovement> routed = words.list(format1 ? this::routedOfFormat1 : this::routed);
    return new Traffic(
        departures,
        routed,
        words.list(this::callingOn),
        words.list(format1 ? this::annulmentOfFormat1 : this::annulment),
        words.list(this::looped),
        format1 ? Collections.nCopies(routed.size(), false) : words.list(words::flag),
        words.list(() -> words.constant(EmergencyShunt.class)),
        words.list(this::unannounced),
        words.list(this::excuse));
  }

  private Departure departure() {
    words.expect("Departure");
    return new Departure(
        words.constant(Departure.Phase.class), timer(), words.number(), words.flag(), passage());
  }

  private RouteMovement routed() {
    words.expect("RouteMovement");
    return new RouteMovement(
        words.constant(RouteMovement.Phase.class),
        new Authority(words.flag(), words.flag(), words.flag(), words.flag()),
        new Permission(words.flag(), words.flag()),
        new Succession(words.flag(), words.flag()),
        passage(),
        delays(),
        exemption());
  }

  private RouteMovement routedOfFormat1() {
    words.expect("RouteMovement");
    boolean demand = words.flag();
    words.expect("Marks");
    long marks = words.number();
    Passage passage = passage();
    return new RouteMovement(
        RouteMovement.Phase.of(has(marks, ARMED), demand, passage.isPassed()),
        new Authority(
            has(marks, LOCKED), has(marks, CLEAR), has(marks, ROUTED), has(marks, CLEARED)),
        new Permission(has(marks, WITHDRAWN), has(marks, ADMITTED)),
        new Succession(has(marks, DOUBTED), has(marks, VACANT)),
        passage,
        delays(),
        exemption());
  }

  private static boolean has(long marks, int mark) {
    return (marks & mark) != 0;
  }

  private CallingOn callingOn() {
    words.expect("CallingOn");
    return new CallingOn(
        words.constant(CallingOn.Phase.class),
        timer(),
        words.flag(),
        words.flag(),
        words.takes("unwatched"),
        passage(),
        exemption());
  }

  private Annulment annulment() {
    words.expect("Annulment");
    return new Annulment(passage(), words.list(() -> new Annulment.Train(words.number(), timer())));
  }

  /** Format 1 follows one train, and keeps a passage as passed for a step. */
  private Annulment annulmentOfFormat1() {
    words.expect("Annulment");
    Passage passage = passage();
    Annulment.Train train = new Annulment.Train(exemption().reached(), timer());
    return new Annulment(
        passage.isPassed() ? Passage.of(Passage.Phase.CLEAR) : passage,
        train.limit().isRunning() ? List.of(train) : List.of());
  }

  private LoopMovement looped() {
    words.expect("LoopMovement");
    return new LoopMovement(
        words.constant(LoopMovement.Phase.class),
        timer(),
        timer(),
        delays(),
        format1 ? Whereabouts.KNOWN : new Whereabouts(words.index(), timer()));
  }

  private Unannounced unannounced() {
    words.expect("Unannounced");
    return new Unannounced(timer());
  }

  private Excuse excuse() {
    words.expect("Excuse");
    return new Excuse(
        words.list(
            format1 ? this::heldOfFormat1 : () -> new Excuse.Held(words.index(), words.flag())));
  }

  private Excuse.Held heldOfFormat1() {
    words.expect("PointSet");
    words.expect("Point");
    int point = words.index();
    words.word(); // The point's name.
    return new Excuse.Held(point, words.flag());
  }

  private Passage passage() {
    words.expect("Passage");
    return new Passage(words.constant(Passage.Phase.class), timer());
  }

  private Delays delays() {
    words.expect("Delays");
    return new Delays(words.list(this::delay));
  }

  private Delay delay() {
    words.expect("Delay");
    Timer timer = timer();
    Timer recent = timer();
    boolean crowded = words.flag();
    if (format1) {
      words.flag(); // Whether the vehicle came from the crossing's side. Such a one gets no delay.
    }
    return new Delay(timer, recent, crowded, words.flag());
  }

  private Exemption exemption() {
    words.expect(format1 ? "Wake" : "Exemption");
    return new Exemption(words.number(), words.number(), words.flag());
  }

  private Desk desk() {
    words.expect("Desk");
    return new Desk(words.flag(), words.flag(), words.list(words::flag), words.flag());
  }

  private Field field() {
    words.expect("Field");
    return new Field(
        words.list(this::post),
        words.list(this::boom),
        words.list(this::prejezdnik),
        format1 ? AspectWatch.restore(new Fact()) : aspect());
  }

  private PostWatch post() {
    words.expect("PostWatch");
    return new PostWatch(words.list(words::flag), words.list(words::flag));
  }

  private BoomWatch boom() {
    words.expect("BoomWatch");
    return new BoomWatch(
        words.constant(Drive.class),
        words.number(),
        words.flag(),
        words.flag(),
        words.flag(),
        words.flag(),
        words.flag(),
        words.flag());
  }

  private PrejezdnikWatch prejezdnik() {
    words.expect("PrejezdnikWatch");
    return new PrejezdnikWatch(words.flag(), timer(), words.flag(), words.flag());
  }

  private AspectWatch aspect() {
    words.expect("AspectWatch");
    return new AspectWatch(words.constant(Aspect.class), timer(), timer(), words.flag());
  }

  private Warning warning() {
    words.expect("Warning");
    return new Warning(words.flag(), words.number(), timer(), words.flag(), timer());
  }

  private Grant grant() {
    words.expect("Grant");
    return new Grant(words.flag(), words.flag(), !format1 && words.flag());
  }

  private Timer timer() {
    words.expect("Timer");
    return new Timer(words.number());
  }
}
