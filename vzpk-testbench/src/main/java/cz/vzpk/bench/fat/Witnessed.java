package cz.vzpk.bench.fat;

import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The cases to play before a witness: few, and together exercising each movement, input, output and
 * clause.
 *
 * @param cases in an order that needs little waiting
 * @param millis how long they take in real time, with the venue's own checks
 * @param gaps what they do not exercise, and why
 */
public record Witnessed(List<Suite.Entry> cases, long millis, List<Text> gaps) {
  private static final long NO_LIMIT = Long.MAX_VALUE / 2;

  /** Chooses among all the cases of one table. */
  public static Witnessed choose(CrossingTable table, List<Suite.Entry> all, Venue venue) {
    return choose(table, all, venue, NO_LIMIT);
  }

  /** The same, leaving out what does not fit a time. */
  public static Witnessed choose(
      CrossingTable table, List<Suite.Entry> all, Venue venue, long mostMillis) {
    List<Set<Goal>> goals = all.parallelStream().map(Goal::of).toList();
    Set<Goal> wanted = Goal.of(table);
    goals.forEach(wanted::addAll);
    venue.ownClauses().forEach(clause -> wanted.remove(new Goal(CaseText.GOAL_CLAUSE, clause)));
    List<Offer> offers = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Scenario scenario = all.get(i).scenario();
      if (!scenario.restarts() && !scenario.plantsFault() && venue.obstacle(scenario).isEmpty()) {
        offers.add(
            new Offer(i, goals.get(i), Pauses.Habits.of(all.get(i)), venue.handMillis(scenario)));
      }
    }
    List<Offer> chosen = new ArrayList<>();
    complete(chosen, offers, wanted, NO_LIMIT);
    exchange(chosen, offers, wanted);
    if (venue.ownMillis() + millis(chosen) > mostMillis) {
      chosen.clear();
      complete(chosen, offers, wanted, mostMillis - venue.ownMillis());
    }
    List<Text> gaps = new ArrayList<>();
    for (Goal goal : left(wanted, chosen)) {
      boolean possible = offers.stream().anyMatch(offer -> offer.goals().contains(goal));
      gaps.add((possible ? CaseText.GAP_TIME : CaseText.GAP_CASE).of(goal.text()));
    }
    return new Witnessed(
        chosen.stream().map(offer -> all.get(offer.index())).toList(),
        venue.ownMillis() + millis(chosen),
        gaps);
  }

  private record Offer(int index, Set<Goal> goals, Pauses.Habits habits, long handMillis) {
    long millis() {
      return habits.length() + habits.rest() + handMillis;
    }

    double worth(Set<Goal> left) {
      return (double) goals.stream().filter(left::contains).mapToInt(Goal::weight).sum() / millis();
    }
  }

  private static void complete(
      List<Offer> chosen, List<Offer> offers, Set<Goal> wanted, long budget) {
    // Dropping a case that later ones have made needless, or a better order, leaves time for more.
    do {
      fill(chosen, offers, wanted, budget);
    } while (dropNeedless(chosen, wanted, budget) || reorder(chosen));
  }

  /** Puts other cases in the place of each, wherever they do as much in less time. */
  private static void exchange(List<Offer> chosen, List<Offer> offers, Set<Goal> wanted) {
    int open = left(wanted, chosen).size();
    for (Offer offer : List.copyOf(chosen)) {
      List<Offer> other = new ArrayList<>(without(chosen, offer));
      fill(other, without(offers, offer), wanted, NO_LIMIT);
      if (left(wanted, other).size() == open) {
        boolean dropped;
        do {
          dropped = dropNeedless(other, wanted, NO_LIMIT);
        } while (dropped);
        if (millis(other) < millis(chosen)) {
          replace(chosen, other);
        }
      }
    }
    reorder(chosen);
  }

  /** Takes the case that adds most for its time and still fits, again and again. */
  private static void fill(List<Offer> chosen, List<Offer> offers, Set<Goal> wanted, long budget) {
    Optional<List<Offer>> longer;
    do {
      Set<Goal> left = left(wanted, chosen);
      long room = budget - millis(chosen);
      longer =
          offers.stream()
              .filter(
                  offer -> offer.worth(left) > 0 && offer.millis() <= room + Pauses.REQUEST_MILLIS)
              .sorted(Comparator.comparingDouble(offer -> -offer.worth(left)))
              .map(offer -> with(chosen, offer))
              .filter(order -> millis(order) <= budget)
              .findFirst();
      longer.ifPresent(order -> replace(chosen, order));
    } while (longer.isPresent());
  }

  /**
   * Puts a case where it causes least waiting, and otherwise as near to its usual place as can be.
   */
  private static List<Offer> with(List<Offer> order, Offer offer) {
    long usual = order.stream().filter(each -> each.index() < offer.index()).count();
    return IntStream.rangeClosed(0, order.size())
        .boxed()
        .sorted(Comparator.comparingLong(place -> Math.abs(place - usual)))
        .map(
            place -> {
              List<Offer> longer = new ArrayList<>(order);
              longer.add(place, offer);
              return Map.entry(millis(longer), longer);
            })
        .min(Map.Entry.comparingByKey())
        .orElseThrow()
        .getValue();
  }

  private static List<Offer> without(List<Offer> order, Offer offer) {
    return order.stream().filter(each -> each.index() != offer.index()).toList();
  }

  private static void replace(List<Offer> chosen, List<Offer> order) {
    chosen.clear();
    chosen.addAll(order);
  }

  /** Moves each case to its best place, and tells whether that saved time. */
  private static boolean reorder(List<Offer> chosen) {
    long before = millis(chosen);
    List.copyOf(chosen).forEach(offer -> replace(chosen, with(without(chosen, offer), offer)));
    return millis(chosen) < before;
  }

  private static boolean dropNeedless(List<Offer> chosen, Set<Goal> wanted, long budget) {
    int open = left(wanted, chosen).size();
    return chosen.stream()
        .filter(offer -> left(wanted, without(chosen, offer)).size() == open)
        .filter(offer -> millis(without(chosen, offer)) <= budget)
        .max(Comparator.comparingLong(Offer::millis))
        .map(chosen::remove)
        .orElse(false);
  }

  private static Set<Goal> left(Set<Goal> wanted, List<Offer> chosen) {
    Set<Goal> left = new LinkedHashSet<>(wanted);
    chosen.forEach(offer -> left.removeAll(offer.goals()));
    return left;
  }

  private static long millis(List<Offer> order) {
    return Pauses.total(order.stream().map(Offer::habits).toList())
        + order.stream().mapToLong(Offer::handMillis).sum();
  }
}
