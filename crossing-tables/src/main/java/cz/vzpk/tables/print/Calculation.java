package cz.vzpk.tables.print;

import static cz.vzpk.tables.figures.Formulas.plain;
import static cz.vzpk.tables.print.Wording.prose;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.Basic;
import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Track;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.figures.SpeedProfile;
import cz.vzpk.tables.form.DataBlock;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each derived figure worked out, beside the one that the table holds. */
record Calculation(CrossingTable table, Wording words, boolean editable) {
  List<Block> blocks() {
    return List.of(basic(), approaches(), signals());
  }

  private Block basic() {
    Basic b = table.basic();
    Block block =
        new Block(List.of(3, 8, 8, 2, 2))
            .title(
                words.say("VÝPOČET", "CALCULATION")
                    + (editable ? " [" + DataBlock.CALCULATION + "]" : ""));
    block.row(
        words.header("veličina", "value"),
        words.header("vzorec", "formula"),
        words.header("dosazení", "worked"),
        words.header("výsledek", "result"),
        words.header("v tabulce", "in the table"));
    row(
        block,
        "d_T (m)",
        "d_p + d_s",
        worked("# + #", b.crossingLength(), b.userLength()),
        b.crossingLength().add(b.userLength()),
        b.walkLength());
    row(
        block,
        "t_v (s)",
        "3.6 × d_T / V_s + Σ t_ZSP",
        worked(
            "3.6 × # / # + # × 3", b.walkLength(), b.walkingSpeed(), BigDecimal.valueOf(b.turns())),
        Formulas.clearingTime(b.walkLength(), b.walkingSpeed(), b.turns()),
        b.clearingTime());
    row(
        block,
        "t_L (s)",
        "t_r + t_v + t_b1 + t_b2",
        worked(
            "# + # + # + #", b.reactionTime(), b.clearingTime(), b.firstMargin(), b.secondMargin()),
        Formulas.warningTime(b.reactionTime(), b.clearingTime(), b.firstMargin(), b.secondMargin()),
        b.warningTime());
    Barriers barriers = table.equipment().barriers();
    if (barriers != null) {
      row(
          block,
          "t_zz (s)",
          "≥ t_v",
          worked("#", b.clearingTime()),
          b.clearingTime(),
          barriers.preWarning());
      row(
          block,
          "t_zz (s)",
          "≤ t_L − t_r − t_u",
          worked("# − # − #", b.warningTime(), b.reactionTime(), barriers.loweringTime()),
          b.warningTime().subtract(b.reactionTime()).subtract(barriers.loweringTime()),
          barriers.preWarning());
    }
    table.layout().tracks().forEach(track -> track(block, track));
    block.remark(
        words.say(
            "TS 1/2018-Z uvádí jen vzorce pro t_v a t_ks. Ostatní jsou odvozeny z příkladu v její"
                + " příloze B a nebyly ověřeny podle ČSN 34 2650; t_k odpovídá příkladu na 0,5 s.",
            "TS 1/2018-Z prints only the formulas for t_v and t_ks. The others are fitted to the"
                + " example in its Annex B, and were not confirmed against ČSN 34 2650; t_k fits"
                + " within 0.5 s."));
    return editable
        ? block.remark(
            words.say(
                "Tento list se nečte a po úpravě tabulky se sám nepřepočítá.",
                "This sheet is not read, and does not follow edits to the table."))
        : block;
  }

  private void track(Block block, Track track) {
    Basic b = table.basic();
    BigDecimal length = track.trainLength();
    if (length == null) {
      return;
    }
    String of = words.say("kolej ", "track ") + track.name();
    for (Direction direction : Direction.values()) {
      Track.Side side = track.side(direction);
      if (side.fixedTime() != null && side.stopTime() != null && side.criticalDistance() != null) {
        row(
            block,
            "t_k (s)",
            "t_f + 1.5 × t_e + 3.6 × (L_D + d_v) / V_v",
            prose(
                of
                    + " "
                    + words.word(direction).text()
                    + ": "
                    + worked(
                            "# + 1.5 × # + 3.6 × (# + #) / #",
                            side.fixedTime(),
                            side.stopTime(),
                            side.criticalDistance(),
                            length,
                            b.slowestTrainSpeed())
                        .text()),
            Formulas.criticalTime(
                side.fixedTime(),
                side.stopTime(),
                side.criticalDistance(),
                length,
                b.slowestTrainSpeed()),
            side.criticalTime());
      }
    }
    if (track.brakingDistance() != null && b.openingTime() != null) {
      row(
          block,
          "t_ks (s)",
          "≥ 300 + 30 + 3.6 × (L_z + s_p / 2 + d_v) / V_v",
          prose(
              of
                  + ": "
                  + worked(
                          "330 + 3.6 × (# + # / 2 + #) / #",
                          track.brakingDistance(),
                          b.crossingWidth(),
                          length,
                          b.slowestTrainSpeed())
                      .text()),
          Formulas.leastOpeningTime(
              track.brakingDistance(), length, b.crossingWidth(), b.slowestTrainSpeed()),
          b.openingTime());
    }
  }

  private void row(
      Block block,
      String value,
      String formula,
      Cell worked,
      BigDecimal result,
      @Nullable BigDecimal stated) {
    block.row(
        Cell.of(Cell.Style.LABEL, value),
        Cell.of(Cell.Style.REMARK, words.language().decimal(formula)),
        worked,
        words.figure(result),
        words.figure(stated));
  }

  private Block approaches() {
    BigDecimal warning = table.basic().warningTime();
    Block block =
        new Block(List.of(12, 13, 11, 14, 4, 7))
            .title(words.say("PŘIBLIŽOVACÍ ÚSEKY", "APPROACHES"));
    block.row(
        words.header("jízda", "movement"),
        words.header("L_p = V × t_L / 3,6 nahoru (m)", "L_p = V × t_L / 3.6, rounded up (m)"),
        words.header("l: od začátku k okraji přechodu (m)", "l: from the start to the edge (m)"),
        words.header(
            "t_zv = 3,6 × (l − L_p) / V dolů (s)", "t_zv = 3.6 × (l − L_p) / V, rounded down (s)"),
        words.header("t_zvs (s)", "t_zvs (s)"),
        words.header("Stůj před příjezdem (s)", "Stůj before arrival (s)"));
    for (Movement movement : table.movements()) {
      for (Approach approach : movement.approaches()) {
        SpeedProfile profile = SpeedProfile.of(movement, approach);
        BigDecimal length = movement.metresToEdge(approach.startKm());
        BigDecimal edge = movement.track().side(movement.direction()).edgeKm();
        BigDecimal least = profile.approachLength(warning);
        boolean even = approach.speeds().isEmpty();
        BigDecimal needed = even ? movement.approachLength() : least;
        BigDecimal longest = profile.longestDelay(length, needed);
        block.row(
            prose((approach.name() + " " + Wording.run(movement.name(), approach)).strip()),
            even
                ? worked("# × # / 3.6 → #", movement.speed(), warning, least)
                : worked(running(profile, least) + " ≥ # → #", warning, least),
            prose(
                words.kmText(
                        table.kilometrage().of(approach.sections().get(0).name()),
                        approach.startKm())
                    + " … "
                    + words.kmText(table.kilometrage().main(), edge)
                    + " → "
                    + words.decimal(length)),
            even
                ? worked("3.6 × (# − #) / # → #", length, needed, movement.speed(), longest)
                : worked(
                    running(profile, length) + " − # → #",
                    profile.seconds(needed).setScale(2, RoundingMode.CEILING),
                    longest),
            words.figure(approach.delay()),
            movement.driverStarts() || approach.deadEnd()
                ? Wording.value("")
                : given(length, profile, approach.delay()));
      }
    }
    return block;
  }

  private Block signals() {
    Block block =
        new Block(List.of(12, 13, 11, 14, 4, 7))
            .title(words.say("ZPOŽDĚNÍ ROZSVÍCENÍ NÁVĚSTIDLA", "DELAY OF THE SIGNAL"));
    block.row(
        words.header("jízda", "movement"),
        words.header("odkud", "from"),
        words.header("l: k okraji přechodu (m)", "l: to the edge (m)"),
        words.header(
            "t_n = t_L − 3,6 × l / V nahoru, nejméně 0 (s)",
            "t_n = t_L − 3.6 × l / V, rounded up, at least 0 (s)"),
        words.header("t_ns (s)", "t_ns (s)"),
        words.header("Stůj před příjezdem (s)", "Stůj before arrival (s)"));
    for (Movement movement : table.movements()) {
      signal(
          block,
          movement,
          movement.signal().name(),
          table.kilometrage().ofSignal(movement.signal().name(), movement.signal().before()),
          movement.signal().km(),
          movement.signalDelay());
      Movement.WhenFree free = movement.whenFree();
      if (free != null) {
        signal(
            block,
            movement,
            words.say("před volným ", "before a free ") + free.section().name(),
            table.kilometrage().of(free.section().name()),
            free.section().entryKm(movement.direction()),
            free.signalDelay());
      }
    }
    return block;
  }

  private void signal(
      Block block, Movement movement, String from, Chainage line, BigDecimal km, BigDecimal delay) {
    BigDecimal warning = table.basic().warningTime();
    BigDecimal length = movement.metresToEdge(km);
    SpeedProfile profile = SpeedProfile.fastest(SpeedProfile.of(movement), length);
    block.row(
        prose(movement.name()),
        prose(from + ", km " + words.kmText(line, km)),
        words.figure(length),
        worked(
            "# − " + running(profile, length) + " → #",
            warning,
            profile.leastSignalDelay(length, warning)),
        words.figure(delay),
        given(length, profile, delay.negate()));
  }

  /** To hundredths, as t_L is, so that a warning that is long enough also looks it. */
  private Cell given(BigDecimal length, SpeedProfile profile, BigDecimal delay) {
    return words.figure(profile.seconds(length).setScale(2, RoundingMode.FLOOR).subtract(delay));
  }

  /** The time over the last metres as a sum, with one term for each speed. */
  private static String running(SpeedProfile profile, BigDecimal metres) {
    List<String> terms =
        profile.stretches(metres).stream()
            .map(part -> plain(part.metres()) + " / " + plain(part.speed()))
            .toList();
    return "3.6 × " + (terms.size() == 1 ? terms.get(0) : "(" + String.join(" + ", terms) + ")");
  }

  /** The sum with each # replaced by the next number. */
  private Cell worked(String sum, BigDecimal... numbers) {
    return prose(
        words
            .language()
            .decimal(
                sum.replace("#", "%s")
                    .formatted(Stream.of(numbers).map(Formulas::plain).toArray())));
  }
}
