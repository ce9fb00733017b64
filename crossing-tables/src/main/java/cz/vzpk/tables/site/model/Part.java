package cz.vzpk.tables.site.model;

import java.util.Optional;

/** Something that a site file describes. Its {@code toString} is how a finding calls it. */
public interface Part {
  /** What the file says of it. */
  Entry entry();

  default <T> Optional<T> find(Key<T> key) {
    return entry().value(key);
  }

  /** The value of a key that its shape requires. */
  default <T> T get(Key<T> key) {
    return find(key).orElseThrow();
  }

  /** Whether the file claims this. What it does not claim, it cannot rely on. */
  default boolean is(Key<Boolean> key) {
    return find(key).orElse(false);
  }
}
