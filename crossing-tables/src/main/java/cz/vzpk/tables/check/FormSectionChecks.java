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
              FormCheckText.FORM_LACKS_ROW_VOLNE.of(),
              FormCheckText.ADD_IT.of()));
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
              FormCheckText.FORM_TRACKS_BUT_SECTIONS.of(tracks, both),
              FormCheckText.LIST_SECTION_CROSSING_EACH.of()));
    }
    for (Value.Keyed rule : rules.orBlank("freeUnless").members()) {
      String section = rule.key().text();
      Optional<String> own = Form.signalBehind(section).map(signal -> signal + "=0");
      if (always.contains(section)) {
        findings.add(
            Finding.error(
                "duplicate",
                rule.key().place(),
                FormCheckText.MUST_ALWAYS_FREE_ALSO.of(section),
                FormCheckText.KEEP_ONE.of()));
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
                          FormCheckText.SECTION_EXCUSED_ANOTHER_SIGNAL.of(
                              section, condition.text()),
                          FormCheckText.NAME_SIGNAL_FRONT_VEHICLE.of())));
    }
  }
}
