package cz.vzpk.tables.site.ls;

import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.review.Review;
import java.util.List;

/** All rules on LS code. */
public final class LsRules {
  private LsRules() {}

  /** Holds a site to them, and gives the stretches that must be coded. */
  public static List<Stretch> check(Site site, Review review) {
    new SignalRules(site, review).check();
    List<Stretch> stretches = new CodingRules(site, review).check();
    new DetectionRules(site, review).check();
    return stretches;
  }
}
