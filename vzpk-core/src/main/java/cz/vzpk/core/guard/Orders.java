package cz.vzpk.core.guard;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Track;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * G6: what the operator has ordered, from the commands as the guard heard them.
 *
 * @param closed UZ
 * @param opened NOT
 * @param excluded the tracks under VOP
 * @param latest the last command; it is tried again until {@code latestUntil}, since the report
 *     that let the controller accept it may reach the guard later
 * @param comingSince since when a train has been coming under NOT
 * @param opensAt when {@code t_ks} of a failed interlocking is over (3.7)
 */
record Orders(
    boolean closed,
    boolean opened,
    List<Track> excluded,
    @Nullable Command latest,
    long latestUntil,
    long comingSince,
    long opensAt) {
  static Orders of(boolean closed, boolean opened, List<Track> excluded, long opensAt) {
    return new Orders(closed, opened, excluded, null, Time.LONG_AGO, Time.NEVER, opensAt);
  }

  Orders next(CrossingTable table, @Nullable Event event, Sight sight) {
    Command heard = event instanceof Command given && given.verb() != Verb.DEPART ? given : null;
    Command command = heard != null ? heard : sight.now < latestUntil ? latest : null;
    Verb verb = heard == null ? null : heard.verb();
    List<Track> tracks = excluded;
    if (command != null && command.track() != null) {
      Track track = command.track();
      if (command.verb() == Verb.INCLUDE) {
        tracks = tracks.stream().filter(other -> !other.equals(track)).toList();
      } else if (command.verb() == Verb.EXCLUDE
          && !excludes(track)
          && !isSet(table, track, sight)) {
        tracks = Stream.concat(tracks.stream(), Stream.of(track)).toList();
      }
    }
    BigDecimal opening = table.basic().openingTime();
    long opens = sight.trusted ? Time.NEVER : opensAt;
    if (sight.saysFailed() && opening != null) {
      opens = Math.min(opens, sight.now + Time.of(opening));
    }
    return new Orders(
        verb != Verb.ZUZ && (closed || (verb == Verb.UZ && !opened)),
        verb != Verb.ZNOT && (opened || verb == Verb.NOT),
        tracks,
        command,
        heard != null ? sight.now + Time.SKEW : latestUntil,
        verb == Verb.NOT ? Time.NEVER : comingSince,
        opens);
  }

  private static boolean isSet(CrossingTable table, Track track, Sight sight) {
    return table.hasInterlocking()
        && sight.trusted
        && table.movements().stream()
            .anyMatch(
                row -> row.track().equals(track) && sight.locking(row.route()) == Locking.LOCKED);
  }

  /** NOT does nothing while a train is coming, and is forgotten if that lasts. */
  Orders withTrain(boolean coming, Sight sight) {
    long since = coming ? Math.min(comingSince, sight.now) : Time.NEVER;
    boolean stays = !sight.reached(since + Time.SKEW);
    return new Orders(closed, stays, excluded, latest, latestUntil, since, opensAt);
  }

  /** Whether NOT holds back every cause of Stůj. */
  boolean interrupts() {
    return opened && comingSince == Time.NEVER;
  }

  /** 3.7: whether the interlocking has been failed for {@code t_ks}. */
  boolean hasOpened(Sight sight) {
    return sight.saysFailed() && sight.reached(opensAt);
  }

  boolean excludes(Track track) {
    return !excluded.isEmpty() && excluded.contains(track);
  }

  /** Whether ZUZ has just been given. */
  boolean reopens() {
    return latest != null && latest.verb() == Verb.ZUZ;
  }

  /** Whether NUP has just been given for the movement. */
  boolean releases(Movement movement) {
    return concerns(Verb.NUP, movement);
  }

  boolean isExcluding(Movement movement) {
    return concerns(Verb.EXCLUDE, movement);
  }

  private boolean concerns(Verb verb, Movement movement) {
    return latest != null
        && latest.verb() == verb
        && latest.concerns(movement.track(), movement.direction());
  }
}
