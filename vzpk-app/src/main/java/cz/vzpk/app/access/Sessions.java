package cz.vzpk.app.access;

import cz.vzpk.app.web.Allowance;
import cz.vzpk.app.web.Refusal;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.tables.source.BadInputException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.LongSupplier;

/** Operators who sign in with a password. */
public final class Sessions implements Access {
  static final int MOST_SESSIONS = 32;
  static final long IDLE_MILLIS = Duration.ofMinutes(30).toMillis();
  static final long LONGEST_MILLIS = Duration.ofHours(12).toMillis();
  static final int GUESSES = 5;

  /** A hash takes a processor for a noticeable time, and the controller has few. */
  private static final int ATTEMPTS = 10;

  private static final double ATTEMPTS_PER_SECOND = 0.2;
  private static final int MOST_NAMES = 1_000;
  private static final int TOKEN_BYTES = 32;

  private final Operators operators;
  private final LongSupplier clock;
  private final Allowance attempts;
  private final Semaphore hashing = new Semaphore(1);
  private final Map<String, Allowance> guesses = new LinkedHashMap<>();
  private final Map<String, Session> sessions = new LinkedHashMap<>();

  private record Session(String name, PasswordHash hash, long begunMillis, long usedMillis) {}

  /**
   * Reads the file once, so that one which cannot be used stops the start. The clock is monotonic,
   * in milliseconds.
   */
  public Sessions(Operators operators, LongSupplier clock) {
    this.operators = operators;
    this.clock = clock;
    attempts = new Allowance(ATTEMPTS, ATTEMPTS_PER_SECOND, clock);
    operators.read();
  }

  @Override
  public String mode() {
    return "operators";
  }

  @Override
  public String signIn(String typed, String password) {
    if (!hashing.tryAcquire()) {
      throw Refusal.busy();
    }
    try {
      String name = Operators.plain(typed);
      if (!attempts.take() || !guessesOf(name).take()) {
        throw new Refusal(
            429, "too-many-attempts", "There have been too many attempts. Wait for a minute.");
      }
      // An unknown name takes as long, and is answered the same, as a wrong password.
      PasswordHash hash = current().getOrDefault(name, PasswordHash.NOBODY);
      if (!hash.matches(password)) {
        throw new Refusal(401, "wrong-password", "The name or the password is wrong.");
      }
      guesses.remove(name);
      return open(name, hash);
    } finally {
      hashing.release();
    }
  }

  private Allowance guessesOf(String name) {
    if (!guesses.containsKey(name)) {
      makeRoom(guesses, MOST_NAMES);
    }
    return guesses.computeIfAbsent(name, unused -> new Allowance(GUESSES, 1 / 60.0, clock));
  }

  private static void makeRoom(Map<String, ?> oldestFirst, int most) {
    if (oldestFirst.size() >= most) {
      oldestFirst.remove(oldestFirst.keySet().iterator().next());
    }
  }

  private synchronized String open(String name, PasswordHash hash) {
    makeRoom(sessions, MOST_SESSIONS);
    String token = PasswordHash.randomHex(TOKEN_BYTES);
    sessions.put(token, new Session(name, hash, clock.getAsLong(), clock.getAsLong()));
    return token;
  }

  /** A session ends with its operator's removal or change of password, too. */
  @Override
  public synchronized String operator(String token) {
    Session session = sessions.remove(token);
    long now = clock.getAsLong();
    if (session == null
        || now - session.usedMillis() >= IDLE_MILLIS
        || now - session.begunMillis() >= LONGEST_MILLIS
        || !session.hash().equals(current().get(session.name()))) {
      throw new Refusal(401, "signed-out", "You are not signed in. Sign in to give commands.");
    }
    sessions.put(token, new Session(session.name(), session.hash(), session.begunMillis(), now));
    return session.name();
  }

  @Override
  public synchronized void signOut(String token) {
    sessions.remove(token);
  }

  private Map<String, PasswordHash> current() {
    try {
      return operators.read();
    } catch (SetupException | BadInputException e) {
      throw new Refusal(
          503,
          "operators-unreadable",
          "The operators' file cannot be used. 'vzpk operator FILE' says why.");
    }
  }
}
