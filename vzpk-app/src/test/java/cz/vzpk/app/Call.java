package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One run of the command line, inside this process. */
record Call(int status, String out, String err) {
  static final String TABLES = "../crossing-tables/tables/";
  static final String SCENARIOS = "../crossing-tables/scenarios/";

  static Call of(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out, true),
            new PrintWriter(err, true),
            Stream.of(words).map(Object::toString).toArray(String[]::new));
    return new Call(status, out.toString(), err.toString());
  }

  /** Insists on status 2, with a message that is no stack trace. */
  void isUnusable(String... parts) {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(err).contains(parts).doesNotContain("\tat ");
  }
}
