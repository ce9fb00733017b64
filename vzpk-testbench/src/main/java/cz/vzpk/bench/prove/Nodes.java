package cz.vzpk.bench.prove;

import java.util.ArrayList;
import java.util.List;

/**
 * The states of a search in the order found, each with the move that led to it. They are kept in
 * blocks, so growing copies nothing.
 */
final class Nodes {
  static final int MOST = 400_000_000;

  private static final int FIELDS = 4;
  private static final int BLOCK = 1 << 14;
  private static final int SPENT_BITS = 4;

  private final List<int[]> blocks = new ArrayList<>();
  private int size;

  void add(int plant, int world, int spent, int parent, int move) {
    if (size % BLOCK == 0) {
      blocks.add(new int[BLOCK * FIELDS]);
    }
    System.arraycopy(
        new int[] {plant, world, parent, move << SPENT_BITS | spent},
        0,
        blocks.get(size / BLOCK),
        size % BLOCK * FIELDS,
        FIELDS);
    size++;
  }

  private int field(int node, int field) {
    return blocks.get(node / BLOCK)[node % BLOCK * FIELDS + field];
  }

  int size() {
    return size;
  }

  int plant(int node) {
    return field(node, 0);
  }

  int world(int node) {
    return field(node, 1);
  }

  int parent(int node) {
    return field(node, 2);
  }

  int move(int node) {
    return field(node, 3) >> SPENT_BITS;
  }

  int spent(int node) {
    return field(node, 3) & ((1 << SPENT_BITS) - 1);
  }
}
