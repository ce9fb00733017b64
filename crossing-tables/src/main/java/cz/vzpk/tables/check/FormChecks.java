package cz.vzpk.tables.check;

import static cz.vzpk.tables.figures.Formulas.plain;
import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.CrossingKind;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.form.Form;
import cz.vzpk.tables.read.TableReader;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Findings;
import cz.vzpk.tables.yaml.Value;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks all that a bare form holds. It has no track plan, so it says nothing of sections or
 * signals' places.
 */
public final class FormChecks {

  private final Form form;
  private final Findings findings;
  private final Fields head;
  private final Fields basic;
  private final Map<String, Value> starts = new HashMap<>();
  private final Map<String, Reach> signals = new HashMap<>();

  /** The edges of each track and, under the empty name, the outermost of all. */
  private final Map<String, Edges> edges = new HashMap<>();

  private record Edges(BigDecimal low, BigDecimal high) {
    Edges with(Edges other) {
      return new Edges(low.min(other.low), high.max(other.high));
    }
  }

  /** The metres from a signal to the crossing that one row's {@code t_n} implies, times 3.6. */
  private record Reach(String route, BigDecimal least, @Nullable BigDecimal below) {
    boolean isShortOf(Reach other) {
      return below != null && below.compareTo(other.least) <= 0;
    }
  }

  public FormChecks(Form form, Findings findings) {
    this.form = form;
    this.findings = findings;
    head = fields(form.head());
    basic = fields(form.basic());
  }

  private static Fields fields(Node node) {
    return new Value("the form", node).anyFields();
  }

  public void run() {
    List<Fields> sides = form.sides().stream().map(FormChecks::fields).toList();
    List<Fields> rows = form.rows().stream().map(FormChecks::fields).toList();
    findings.attempt(this::kind);
    findings.attempt(
        () ->
            NameRule.check(
                head.get("crossing"),
                sides.stream().map(side -> side.get("name").text()).toList(),
                List.of(),
                findings));
    findings.attempt(
        () ->
            FormSectionChecks.run(
                fields(form.rules()),
                sides.stream().map(side -> side.get("name").text()).distinct().count(),
                findings));
    if (sides.isEmpty() || rows.isEmpty()) {
      throw new BadInputException(
          "missing",
          form.head().place(),
          FormCheckText.FORM_NO.of(
              sides.isEmpty() ? FormCheckText.TRACKS.of() : FormCheckText.MOVEMENTS.of()),
          FormCheckText.CHECK_HEADER_PART.of(
              sides.isEmpty() ? "'kolej číslo', 'směr'" : "'jízda od - na'"));
    }
    BigDecimal km = head.get("km").km();
    DesignChecks.lineSpeed(basic, findings);
    FigureRules rules = new FigureRules(basic, findings);
    RangeChecks.basic(
        basic,
        (int) sides.stream().map(side -> side.get("name").text()).distinct().count(),
        findings);
    findings.attempt(() -> barriers(rules));
    edges.put("", new Edges(km, km));
    Map<String, List<Fields>> tracks =
        sides.stream()
            .collect(
                Collectors.groupingBy(
                    side -> side.get("name").text(), LinkedHashMap::new, Collectors.toList()));
    findings.each(List.copyOf(tracks.values()), track -> edges(track, km));
    findings.each(sides, side -> side(side, rules));
    findings.each(rows, row -> row(row, rules, km));
  }

  private void kind() {
    CrossingKind kind = TableReader.kind(head.get("kind"));
    boolean timed =
        Stream.of("t_zz", "t_u", "t_u1", "t_u2", "t_o")
            .anyMatch(key -> basic.amountOr(key, BigDecimal.ZERO).signum() > 0);
    boolean stated = head.find("barriers").map(Value::flag).orElse(kind.barriers());
    if (kind.barriers() != stated || (timed && !kind.barriers())) {
      findings.add(
          Finding.error(
              "kind",
              head.place("kind"),
              FormCheckText.KIND.of(
                  kind.letters(),
                  kind.barriers()
                      ? FormCheckText.Z_BUT_FORM_NO.of()
                      : FormCheckText.NO_Z_BUT_FORM.of()),
              FormCheckText.CORRECT_ONE_THEM.of()));
    }
  }

  private void barriers(FigureRules rules) {
    if (!head.find("barriers").map(Value::flag).orElse(false)
        && !head.orBlank("kind").text().contains("Z")) {
      return;
    }
    rules.barriers(basic);
    for (String key : List.of("t_zz", "t_u", "t_o")) {
      if (basic.find(key).isEmpty() && !(key.equals("t_u") && basic.find("t_u1").isPresent())) {
        findings.add(
            Finding.error(
                key,
                head.place("barriers"),
                FormCheckText.FORM_BARRIERS_BUT_NO.of(key),
                FormCheckText.FILL_IT_IN.of()));
      }
    }
  }

  private void edges(List<Fields> sides, BigDecimal km) {
    String name = sides.get(0).get("name").text();
    List<Fields> byKm =
        sides.stream().sorted(Comparator.comparing(side -> side.get("edge").km())).toList();
    Fields lower = byKm.get(0);
    Edges own = new Edges(lower.get("edge").km(), byKm.get(byKm.size() - 1).get("edge").km());
    edges.put(name, own.with(new Edges(km, km)));
    edges.merge("", own, Edges::with);
    if (sides.size() < 2) {
      findings.add(
          Finding.error(
              "edge",
              lower.place("edge"),
              FormCheckText.TRACK_ONLY_ONE_DIRECTION.of(name),
              FormCheckText.ADD_ROW_OTHER.of()));
      return;
    }
    DesignChecks.width(
        name,
        lower.place("edge"),
        Direction.ODD.metres(own.low(), own.high()),
        basic.get("s_p").positive(),
        findings);
    BigDecimal outside = own.low().subtract(km).max(km.subtract(own.high())).movePointRight(3);
    if (outside.signum() > 0) {
      // A skew crossing may miss its own km on one track, but not by more than its length.
      findings.add(
          new Finding(
              outside.compareTo(basic.get("d_p").positive()) > 0
                  ? Finding.Severity.ERROR
                  : Finding.Severity.WARNING,
              "edge",
              lower.place("edge"),
              FormCheckText.KM_LIES_M_OUTSIDE.of(
                  head.get("km").text(), Text.decimal(plain(outside)), name),
              FormCheckText.CORRECT_ONE_THEM.of()));
    } else if (own.low().compareTo(own.high()) < 0
        && lower.get("direction").word(Direction.class) == Direction.EVEN) {
      findings.add(
          Finding.warning(
              "edge",
              lower.place("edge"),
              FormCheckText.EVEN_EDGE_TRACK_LOWER.of(name),
              FormCheckText.IF_KM_FALL_ODD.of()));
    }
  }

  private void side(Fields side, FigureRules rules) {
    Text track = FormCheckText.OF_TRACK.of(side.get("name").text());
    BigDecimal braking = side.amountOrNull("L_z");
    BigDecimal length = side.amountOrNull("d_v");
    rules.criticalTime(side, Text.all(track, " ", side.get("direction").text()), length);
    if (side.find("t_ks").isEmpty()) {
      return;
    }
    if (braking == null || length == null) {
      findings.add(
          Finding.warning(
              "unchecked",
              side.place("t_ks"),
              FormCheckText.T_KS_CANNOT_CHECKED.of(track),
              FormCheckText.GIVE_L_Z_D_V.of()));
    } else {
      new FigureRules.Stated(side, track, findings)
          .atLeast(
              "t_ks",
              Formulas.leastOpeningTime(
                  braking, length, basic.get("s_p").positive(), basic.get("V_v").positive()),
              null);
    }
  }

  private void row(Fields row, FigureRules rules, BigDecimal km) {
    String route = row.get("route").text();
    String name =
        (row.find(Form.CALLING_ON).isPresent() && row.find(Form.SHUNT).isEmpty() ? "PN-" : "")
            + route;
    MovementRules movement = rules.movement(row, name);
    movement.signalDelay(row, Text.NONE);
    row.find("whenFree")
        .map(Value::anyFields)
        .ifPresent(
            free ->
                movement.signalDelay(
                    free, FormCheckText.WHILE_FREE.of(free.get("section").text())));
    sameSignal(row, route, rules.warning());
    row.orBlank("points").items().stream()
        .filter(point -> !point.text().matches(".+[+-]"))
        .forEach(
            point ->
                findings.add(
                    Finding.error(
                        "condition",
                        point.place(),
                        FormCheckText.NOT_POINT_POSITION.of(Spelling.quote(point.text())),
                        FormCheckText.WRITE_POINT_NAME_THEN.of())));
    Edges own = edges.getOrDefault(row.orBlank("track").text(), requireNonNull(edges.get("")));
    if (row.find("start").isPresent()) {
      BigDecimal start = row.get("start").km();
      Direction direction = start.compareTo(km) < 0 ? Direction.ODD : Direction.EVEN;
      movement.approach(
          row,
          new MovementRules.Span(
              direction,
              Chainage.PLAIN,
              start,
              km,
              direction == Direction.ODD ? own.low() : own.high(),
              null));
      sameStart(row);
    } else if (row.find("L_ps").isPresent()) {
      movement.approachByLength(
          row, km.subtract(own.low()).max(own.high().subtract(km)).movePointRight(3));
    } else if (row.amountOr("t_zvs", BigDecimal.ZERO).signum() > 0) {
      findings.add(
          Finding.error(
              "t_zvs",
              row.place("t_zvs"),
              FormCheckText.DELAY_BUT_NO_LENGTH.of(name),
              FormCheckText.GIVE_L_PS_START.of()));
    } else if (row.find(Form.CALLING_ON).isEmpty() && row.find(Form.SHUNT).isEmpty()) {
      findings.add(
          Finding.warning(
              "unchecked",
              row.place("route"),
              FormCheckText.APPROACH_CANNOT_CHECKED.of(name),
              FormCheckText.GIVE_L_PS_START.of()));
    }
  }

  private void sameStart(Fields row) {
    Value start = row.get("start");
    row.find("name")
        .map(Value::text)
        .ifPresent(
            name -> {
              Value first = starts.putIfAbsent(name, start);
              if (first != null && first.km().compareTo(start.km()) != 0) {
                findings.add(
                    Finding.warning(
                        "start",
                        start.place(),
                        FormCheckText.APPROACH_STARTS_KM_HERE.of(
                            name, start.text(), first.text(), first.place()),
                        FormCheckText.CORRECT_ONE_GIVE_THEM.of()));
              }
            });
  }

  /** A form has no km of signals, but the rows from one signal must agree on where it stands. */
  private void sameSignal(Fields row, String route, BigDecimal warning) {
    BigDecimal least = row.amountOrNull("t_n");
    if (least == null || route.indexOf('-') <= 0) {
      return;
    }
    BigDecimal speed = row.get("V").positive();
    BigDecimal run = warning.subtract(least).multiply(speed);
    Reach reach = new Reach(route, run, least.signum() == 0 ? null : run.add(speed));
    String signal = route.substring(0, route.indexOf('-'));
    Reach first = signals.putIfAbsent(signal, reach);
    if (first != null && (first.isShortOf(reach) || reach.isShortOf(first))) {
      findings.add(
          Finding.warning(
              "t_n",
              row.place("t_n"),
              FormCheckText.T_N_T_N_CANNOT_BOTH.of(route, first.route(), signal),
              FormCheckText.COMPUTE_BOTH_AGAIN_LOWER.of()));
    }
  }
}
