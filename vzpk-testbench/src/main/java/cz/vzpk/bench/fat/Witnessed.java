package cz.vzpk.bench.fat;

import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The cases to play before a witness: few, and together exercising each movement, input, output and
 * clause.
 *
 * @param millis how long they take in real time, with the venue's own checks
 * @param gaps what they do not exercise, and why
 */
public record Witnessed(List<Suite.Entry> cases, long millis, List<Text> gaps) {
  private static final long HOUR_MILLIS = 3_600_000;

  /** Chooses among all the cases of one table. */
  public static Witnessed choose(CrossingTable table, List<Suite.Entry> all, Venue venue) {
    List<Set<Goal>> goals = all.parallelStream().map(Goal::of).toList();
    Set<Goal> wanted = Goal.of(table);
    goals.forEach(wanted::addAll);
    venue.ownClauses().forEach(clause -> wanted.remove(new Goal(CaseText.GOAL_CLAUSE, clause)));
    List<Offer> offers = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Scenario scenario = all.get(i).scenario();
      if (!scenario.restarts() && !scenario.plantsFault() && venue.obstacle(scenario).isEmpty()) {
        offers.add(new Offer(i, goals.get(i), venue.millis(scenario)));
      }
    }
    List<Offer> chosen = new ArrayList<>();
    long budget = HOUR_MILLIS - venue.ownMillis();
    // Dropping a case that later ones have made needless leaves time for more.
    do {
      fill(chosen, offers, wanted, budget);
    } while (dropNeedless(chosen, wanted));
    List<Text> gaps = new ArrayList<>();
    for (Goal goal : left(wanted, chosen)) {
      boolean possible = offers.stream().anyMatch(offer -> offer.goals().contains(goal));
      gaps.add((possible ? CaseText.GAP_TIME : CaseText.GAP_CASE).of(goal.text()));
    }
    return new Witnessed(
        chosen.stream().map(Offer::index).sorted().map(all::get).toList(),
        venue.ownMillis() + millis(chosen),
        gaps);
  }

  private record Offer(int index, Set<Goal> goals, long millis) {
    double worth(Set<Goal> left) {
      return (double) goals.stream().filter(left::contains).mapToInt(Goal::weight).sum() / millis;
    }
  }

  /** Takes the case that adds most for its time, again and again. */
  private static void fill(List<Offer> chosen, List<Offer> offers, Set<Goal> wanted, long budget) {
    while (true) {
      Set<Goal> left = left(wanted, chosen);
      long room = budget - millis(chosen);
      Optional<Offer> best =
          offers.stream()
              .filter(offer -> offer.millis() <= room && offer.worth(left) > 0)
              .max(Comparator.comparingDouble(offer -> offer.worth(left)));
      if (best.isEmpty()) {
        return;
      }
      chosen.add(best.get());
    }
  }

  private static boolean dropNeedless(List<Offer> chosen, Set<Goal> wanted) {
    int open = left(wanted, chosen).size();
    return chosen.stream()
        .filter(
            offer ->
                left(wanted, chosen.stream().filter(other -> !other.equals(offer)).toList()).size()
                    == open)
        .max(Comparator.comparingLong(Offer::millis))
        .map(chosen::remove)
        .orElse(false);
  }

  private static Set<Goal> left(Set<Goal> wanted, List<Offer> chosen) {
    Set<Goal> left = new LinkedHashSet<>(wanted);
    chosen.forEach(offer -> left.removeAll(offer.goals()));
    return left;
  }

  private static long millis(List<Offer> chosen) {
    return chosen.stream().mapToLong(Offer::millis).sum();
  }
}
