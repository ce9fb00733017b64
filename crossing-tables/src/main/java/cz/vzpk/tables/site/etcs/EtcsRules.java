package cz.vzpk.tables.site.etcs;

import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.review.Review;
import cz.vzpk.tables.site.review.TrainRoutes;

/** All rules on markers and their boards. */
public final class EtcsRules {
  private EtcsRules() {}

  /** Holds a site to them. */
  public static void check(Site site, TrainRoutes routes, Review review) {
    new OperationRules(site, review).check();
    new PlacementRules(site, routes, review).check();
    new MountingRules(site, review).check();
    new NamingRules(site, review).check();
    new SightingRules(site, review).check();
    new SpacingRules(site, review).check();
    new RepeaterRules(site, review).check();
    new WarningBoardRules(site, review).check();
    new BorderRules(site, review).check();
    new SpeedBoardRules(site, review).check();
    new UnfittedRules(site, routes, review).check();
    new RadioRules(site, review).check();
  }
}
