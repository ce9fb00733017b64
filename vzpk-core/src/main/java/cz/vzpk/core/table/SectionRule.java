package cz.vzpk.core.table;

import java.util.List;

/** A section that must be free, unless any one of the conditions holds. */
public record SectionRule(Section section, List<Condition> unless) {
  /** Copies the list. */
  public SectionRule {
    unless = List.copyOf(unless);
  }
}
