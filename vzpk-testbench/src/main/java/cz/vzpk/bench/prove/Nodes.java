package cz.vzpk.bench.prove;

import java.util.ArrayList;
import java.util.List;

/**
 * The states of a search in the order found, each with the move that led to it. They are kept in
 * blocks, so growing copies nothing.
 */
final class Nodes {
  static final int NONE = -1;

  private static final int BLOCK = 1 << 14;

  private final List<int[]> blocks = new ArrayList<>();
  private int size;

  /** What is kept of a state. */
  enum Field {
    PLANT,
    WORLD,
    ZONE,
    /** Its commands and faults so far. */
    SPENT,
    PARENT,
    MOVE,
    /** The state found before it with the same plant and world. */
    LIKE
  }

  private static final int FIELDS = Field.values().length;

  /** Adds one, with its fields in order. */
  int add(int... fields) {
    if (size % BLOCK == 0) {
      blocks.add(new int[BLOCK * FIELDS]);
    }
    System.arraycopy(fields, 0, blocks.get(size / BLOCK), size % BLOCK * FIELDS, FIELDS);
    return size++;
  }

  @SuppressWarnings("EnumOrdinal") // The order never leaves this object and its one caller.
  int get(int node, Field field) {
    return blocks.get(node / BLOCK)[node % BLOCK * FIELDS + field.ordinal()];
  }

  int size() {
    return size;
  }
}
