package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Readings.Occupancy;

/**
 * S6: the sections beyond the crossing in which a train that has passed is expected.
 *
 * @param places one bit for each section of {@link Run#beyond}
 * @param reached those of them that the train has been seen in
 * @param underRoute whether the route was held at the passage. That keeps other trains out, so such
 *     an exemption outlasts a silence, and ends with the release.
 */
record Exemption(long places, long reached, boolean underRoute) {
  static final Exemption NONE = new Exemption(0, 0, false);

  /**
   * The exemption of a train that has just come across: from its rearmost section beyond to the end
   * of its way.
   */
  static Exemption begin(Run run, Scene scene) {
    for (int i = 0; i < run.beyond.size(); i++) {
      if (scene.now.section(run.beyond.get(i)) == Occupancy.OCCUPIED) {
        return new Exemption(
                (1L << run.beyond.size()) - (1L << i),
                1L << i,
                scene.now.route(run.route()).isHeld())
            .next(run, scene);
      }
    }
    return NONE;
  }

  Exemption next(Run run, Scene scene) {
    if (places == 0 || !scene.now.isTrusted()) {
      return places == 0 || underRoute ? this : NONE;
    }
    if (underRoute && !scene.now.route(run.route()).isHeld()) {
      return NONE;
    }
    long left = 0;
    long occupied = 0;
    for (int i = 0; i < run.beyond.size(); i++) {
      long place = 1L << i;
      boolean free = scene.now.isFree(run.beyond.get(i));
      // With no route to keep others out, only what follows on from the train's own sections is the
      // train.
      boolean follows = underRoute || ((free ? left : occupied) & (place >> 1)) != 0;
      if ((places & place) != 0 && ((reached & place) != 0 ? !free : follows)) {
        left |= place;
        occupied |= free ? 0 : place;
      }
    }
    return left == 0 ? NONE : new Exemption(left, occupied, underRoute);
  }

  void store(Fact fact) {
    if (underRoute) {
      fact.put("wake", places).put("reached", reached);
    }
  }

  static Exemption restore(Fact fact) {
    long places = fact.number("wake");
    return new Exemption(places, fact.number("reached"), places != 0);
  }
}
