package cz.vzpk.bench.prove;

/**
 * A map from pairs of numbers to a number, in two arrays: a search holds tens of millions of them.
 */
final class PairMap {
  static final int ABSENT = -1;

  private long[] keys = new long[1 << 10];
  private int[] values = new int[keys.length];
  private int size;

  /** Keys are stored plus one, so that 0 can mean an empty place. */
  private static long key(int first, int second) {
    return ((long) first << 32 | second) + 1;
  }

  private int place(long key) {
    int place = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(keys.length - 1L));
    while (keys[place] != 0 && keys[place] != key) {
      place = (place + 1) & (keys.length - 1);
    }
    return place;
  }

  int get(int first, int second) {
    int place = place(key(first, second));
    return keys[place] == 0 ? ABSENT : values[place];
  }

  void put(int first, int second, int value) {
    long key = key(first, second);
    int place = place(key);
    size += keys[place] == 0 ? 1 : 0;
    keys[place] = key;
    values[place] = value;
    if (size > keys.length / 4 * 3) {
      grow();
    }
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldValues = values;
    keys = new long[2 * oldKeys.length];
    values = new int[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldKeys[i] != 0) {
        int place = place(oldKeys[i]);
        keys[place] = oldKeys[i];
        values[place] = oldValues[i];
      }
    }
  }
}
