package cz.vzpk.tables.site.ls;

import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.review.Review;
import cz.vzpk.tables.site.review.TrainRoutes;
import java.util.List;

/** All rules on LS code. */
public final class LsRules {
  private LsRules() {}

  /** Holds a site to them, and gives the stretches that must be coded. */
  public static List<Stretch> check(Site site, TrainRoutes routes, Review review) {
    Coding coding = new Coding(site);
    LineSpeedWays ways = new LineSpeedWays(site, routes);
    List<Approach> approaches = Approach.all(site, ways);
    new SignalRules(site, review, coding).check();
    List<Stretch> stretches = new CodingRules(site, review, coding, ways).check(approaches);
    new DetectionRules(site, review, coding).check(approaches);
    return stretches;
  }
}
