package cz.vzpk.tables.check;

import cz.vzpk.tables.form.Form;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Findings;
import cz.vzpk.tables.yaml.Value;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Checks the sections that a bare form lists for Volno and Stůj against each other. */
final class FormSectionChecks {
  private FormSectionChecks() {}

  static void run(Fields rules, long tracks, Findings findings) {
    if (rules.find("alwaysFree").isEmpty() || rules.find("occupiedUnless").isEmpty()) {
      findings.add(
          Finding.warning(
              "unchecked",
              rules.place("alwaysFree"),
              "the form lacks the row 'Volné úseky vždy' or 'Při obsazení kolejových úseků'",
              "Add it"));
      return;
    }
    Set<String> always =
        rules.get("alwaysFree").items().stream()
            .map(Value::text)
            .collect(Collectors.toCollection(TreeSet::new));
    Set<String> atOnce =
        rules.get("occupiedUnless").members().stream()
            .filter(rule -> rule.value().items().isEmpty())
            .map(rule -> rule.key().text())
            .collect(Collectors.toSet());
    long both = always.stream().filter(atOnce::contains).count();
    if (both < Math.max(1, tracks)) {
      // Two tracks within one point's section can share it, so only none at all is surely wrong.
      findings.add(
          new Finding(
              both == 0 || always.size() != atOnce.size()
                  ? Finding.Severity.ERROR
                  : Finding.Severity.WARNING,
              "crossing-section",
              rules.place(always.size() < tracks ? "alwaysFree" : "occupiedUnless"),
              "the form has "
                  + tracks
                  + " tracks, but "
                  + both
                  + " sections that Volno always needs free and that always give Stůj",
              "List the section on the crossing of each track in both rows"));
    }
    for (Value.Keyed rule : rules.orBlank("freeUnless").members()) {
      String section = rule.key().text();
      Optional<String> own = Form.signalBehind(section).map(signal -> signal + "=0");
      if (always.contains(section)) {
        findings.add(
            Finding.error(
                "duplicate",
                rule.key().place(),
                section + " must always be free, and is also excused",
                "Keep one"));
      }
      rule.value().items().stream()
          .filter(
              condition ->
                  own.isPresent()
                      && condition.text().endsWith("=0")
                      && !condition.text().equals(own.get()))
          .forEach(
              condition ->
                  findings.add(
                      Finding.error(
                          "volno-zone",
                          condition.place(),
                          "the section '"
                              + section
                              + "' is excused by another signal, "
                              + condition.text(),
                          "Name the signal in front of which the vehicle waits")));
    }
  }
}
