package cz.vzpk.core.crossing;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Section;
import java.util.ArrayList;
import java.util.List;

/**
 * D4: follows each train of a loop over the crossing, so that it does not start Stůj again in the
 * opposite approach as it leaves.
 *
 * @param trains those that have come across and are still on their way out, the earliest first
 */
record Annulment(Passage passage, List<Train> trains) {
  /** More than can be on one way out. Past it the earliest is dropped, which gives Stůj. */
  private static final int MOST_TRAINS = 8;

  /**
   * One leaving train.
   *
   * @param places one bit for each section of {@link Run#beyond} that it is in
   * @param limit {@code t_As}; a train that lingers longer may be coming back
   */
  record Train(long places, Timer limit) {

    /**
     * It keeps a section until that clears, and gains the next one by entering it. It also gains a
     * next one that holds an earlier leaving train, since its entry there cannot be seen. A section
     * into which another vehicle may have come from the far side is not its own.
     */
    Train next(Run run, Scene scene, SectionSet leaving) {
      long now = 0;
      for (int i = 0; i < run.beyond.size(); i++) {
        Section section = run.beyond.get(i);
        long place = 1L << i;
        boolean adjoins = ((places | now) & (place >> 1)) != 0;
        Section further = i + 1 < run.beyond.size() ? run.beyond.get(i + 1) : null;
        boolean opposed =
            further != null && !scene.before.isFree(further) && !leaving.contains(further);
        boolean gained =
            adjoins && ((scene.before.isFree(section) && !opposed) || leaving.contains(section));
        boolean kept =
            (places & place) != 0 && !(opposed && scene.now.isFree(requireNonNull(further)));
        if (!scene.now.isFree(section) && (kept || gained)) {
          now |= place;
        }
      }
      return new Train(now, now == 0 ? Timer.OFF : scene.time.tick(limit));
    }
  }

  /**
   * One step.
   *
   * @param leaving the sections that held a leaving train of any movement a step ago
   */
  Stepped<Annulment> next(Run run, Scene scene, SectionSet leaving) {
    Passage passageNow = followed(run, scene, leaving);
    List<Train> followed = new ArrayList<>();
    for (Train train : scene.now.isTrusted() ? trains : List.<Train>of()) {
      Train next = train.next(run, scene, leaving);
      if (next.limit().isRunning()) {
        followed.add(next);
      }
    }
    boolean opposed =
        run.beyond.size() > 1
            && !scene.before.isFree(run.beyond.get(1))
            && !leaving.contains(run.beyond.get(1));
    if (passageNow.isAcross() && !passage.isAcross() && !opposed) {
      long limitMillis = Timer.millis(requireNonNull(run.way.side().annulmentLimit()));
      followed.add(new Train(1, scene.time.start(limitMillis)));
    }
    return new Stepped<>(
        new Annulment(
            passageNow.isPassed() ? Passage.of(Passage.Phase.CLEAR) : passageNow,
            List.copyOf(
                followed.subList(Math.max(0, followed.size() - MOST_TRAINS), followed.size()))),
        passageNow.isPassed());
  }

  /** S5: no route keeps a vehicle from coming towards the train, and its entry proves nothing. */
  private Passage followed(Run run, Scene scene, SectionSet leaving) {
    Passage next = passage.next(run.way, scene);
    boolean opposed =
        passage.phase() == Passage.Phase.ENTERED
            && next.phase() == Passage.Phase.STRADDLING
            && run.pastBeyond.stream()
                .anyMatch(section -> !scene.before.isFree(section) && !leaving.contains(section));
    return opposed ? Passage.of(Passage.Phase.OPPOSED) : next;
  }

  /** One bit for each section of {@link Run#beyond} that holds one of its trains. */
  long places() {
    long places = 0;
    for (Train train : trains) {
      places |= train.places();
    }
    return places;
  }
}
