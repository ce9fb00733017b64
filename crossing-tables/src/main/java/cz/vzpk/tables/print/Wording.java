package cz.vzpk.tables.print;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Words;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.form.Label;
import cz.vzpk.tables.form.Language;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes cells in one language. */
record Wording(Language language) {
  String say(String czech, String english) {
    return language.of(czech, english);
  }

  String say(Label label) {
    return label.text(language);
  }

  String decimal(BigDecimal number) {
    return language.decimal(Formulas.plain(number));
  }

  /** The km of a position, with at least its metres. */
  String kmText(Chainage line, BigDecimal position) {
    return language.decimal(line.text(position));
  }

  Cell figure(@Nullable BigDecimal number) {
    return number == null
        ? value("")
        : new Cell(Cell.Style.VALUE, decimal(number), 1, number.stripTrailingZeros());
  }

  Cell figure(int number) {
    return figure(BigDecimal.valueOf(number));
  }

  Cell km(Chainage line, BigDecimal position) {
    return new Cell(
        Cell.Style.VALUE,
        kmText(line, position),
        1,
        line.letter(position).isEmpty() ? toMetres(line.km(position)) : null);
  }

  Cell label(Label label) {
    return Cell.of(Cell.Style.LABEL, say(label) + ":");
  }

  Cell header(String czech, String english) {
    return Cell.of(Cell.Style.HEADER, say(czech, english));
  }

  Cell word(Enum<?> constant) {
    return value(language.word(Words.of(constant)));
  }

  Cell flag(boolean on) {
    return value(language.word(String.valueOf(on)));
  }

  static Cell value(String text) {
    return Cell.of(Cell.Style.VALUE, text);
  }

  static Cell prose(String text) {
    return Cell.of(Cell.Style.PROSE, text);
  }

  static Cell name(@Nullable Element element) {
    return value(element == null ? "" : element.name());
  }

  static Cell names(List<? extends Element> elements) {
    return prose(elements.stream().map(Element::name).collect(Collectors.joining(", ")));
  }

  static Cell points(List<Condition.PointSet> points) {
    return value(points.stream().map(Condition::text).collect(Collectors.joining(", ")));
  }

  /** A movement as the form names it, with the route that leads to it. */
  static String run(String movement, Approach approach) {
    return movement + (approach.via() == null ? "" : " (+" + approach.via().name() + ")");
  }

  private static BigDecimal toMetres(BigDecimal km) {
    return km.setScale(Math.max(3, km.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
  }
}
