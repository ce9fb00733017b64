package cz.vzpk.core.crossing;

import cz.vzpk.core.table.Section;
import java.util.BitSet;
import java.util.List;

/** Some sections of the table. Immutable. */
final class SectionSet {
  static final SectionSet EMPTY = new SectionSet(new BitSet());

  private final BitSet indexes;

  private SectionSet(BitSet indexes) {
    this.indexes = indexes;
  }

  boolean contains(Section section) {
    return indexes.get(section.index());
  }

  /** With those of the sections whose place in the list has its bit set. */
  SectionSet with(List<Section> sections, long places) {
    if (places == 0) {
      return this;
    }
    BitSet more = (BitSet) indexes.clone();
    for (int i = 0; i < sections.size(); i++) {
      if ((places & (1L << i)) != 0) {
        more.set(sections.get(i).index());
      }
    }
    return new SectionSet(more);
  }
}
