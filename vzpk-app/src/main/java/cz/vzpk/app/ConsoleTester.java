package cz.vzpk.app;

import cz.vzpk.bench.cabinet.Tester;
import cz.vzpk.bench.report.Outcome;
import cz.vzpk.core.text.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A tester at a terminal, who answers in either language. */
final class ConsoleTester implements Tester {
  private static final Map<String, Boolean> ANSWERS =
      Map.of("y", true, "yes", true, "a", true, "ano", true, "n", false, "no", false, "ne", false);

  private final BufferedReader in;
  private final PrintWriter err;
  private final Consumer<Outcome> outcomes;

  ConsoleTester(BufferedReader in, PrintWriter err, Consumer<Outcome> outcomes) {
    this.in = in;
    this.err = err;
    this.outcomes = outcomes;
  }

  /** Nothing else is an answer, so that a stray Enter confirms nothing. */
  @Override
  public Optional<Boolean> ask(Text prompt) {
    try {
      while (true) {
        err.println(FatText.PROMPT.of(prompt));
        String line = in.readLine();
        Boolean answer = line == null ? null : ANSWERS.get(line.strip().toLowerCase(Locale.ROOT));
        if (line == null || answer != null) {
          return Optional.ofNullable(answer);
        }
      }
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  @Override
  public void tell(Text news) {
    err.println(news);
  }

  @Override
  public void tell(Outcome outcome) {
    outcomes.accept(outcome);
  }
}
