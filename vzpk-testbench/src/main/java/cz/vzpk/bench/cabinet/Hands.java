package cz.vzpk.bench.cabinet;

import cz.vzpk.bench.report.Glossary;
import cz.vzpk.bench.report.Particulars;
import cz.vzpk.bench.room.Harness;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.wiring.Wiring;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Puts prompts to the tester, and keeps the answers. */
final class Hands {
  private final Tester tester;
  private final Harness harness;
  private final CrossingTable table;
  private final String field;
  private final List<Particulars.Answer> answers = new ArrayList<>();
  private final Set<String> out = new LinkedHashSet<>();

  /** The tester gave no answer, or could not do what was asked. */
  static final class Declined extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  Hands(Tester tester, Harness harness, CrossingTable table) {
    this.tester = tester;
    this.harness = harness;
    this.table = table;
    field = Wiring.field(table.crossing());
  }

  /** Asks what the tester sees or hears. */
  boolean observes(Text question) {
    boolean yes = tester.ask(question).orElseThrow(Declined::new);
    answers.add(new Particulars.Answer(Instant.now(), question, yes));
    return yes;
  }

  /** Asks for a deed, without which the step cannot go on. */
  void does(Text deed) {
    if (!observes(deed)) {
      throw new Declined();
    }
  }

  /** Whether a real lamp or sound source is connected to a terminal of the field. */
  static boolean isReal(Harness harness, CrossingTable table, String terminal) {
    return harness.feeds().stream()
        .anyMatch(
            feed ->
                feed.coil() == null
                    && feed.part().equals(Wiring.field(table.crossing()))
                    && feed.contact().terminal().equals(terminal));
  }

  /** Whether a statement breaks or mends something real. */
  static boolean isNeeded(Harness harness, CrossingTable table, Statement statement) {
    return statement.text().startsWith("fault ") && isReal(harness, table, terminal(statement));
  }

  /** Has the tester do a statement if it needs a hand, and tells whether it did. */
  boolean perform(Statement statement) {
    if (!isNeeded(harness, table, statement)) {
      return false;
    }
    String terminal = terminal(statement);
    if (statement.text().endsWith(" ok")) {
      does(RigText.PUT_BACK.of(Glossary.terminal(field, terminal)));
      out.remove(terminal);
    } else {
      does(RigText.PULL.of(Glossary.terminal(field, terminal)));
      out.add(terminal);
    }
    return true;
  }

  private static String terminal(Statement fault) {
    return fault.text().substring("fault ".length(), fault.text().lastIndexOf(' '));
  }

  /** Has whatever a case that was broken off has left out put back. */
  void putBack() {
    for (String terminal : out) {
      Text prompt = RigText.PUT_BACK.of(Glossary.terminal(field, terminal));
      tester
          .ask(prompt)
          .ifPresent(yes -> answers.add(new Particulars.Answer(Instant.now(), prompt, yes)));
    }
    out.clear();
  }

  /** The answers since this was last asked. */
  List<Particulars.Answer> takeAnswers() {
    List<Particulars.Answer> taken = List.copyOf(answers);
    answers.clear();
    return taken;
  }
}
