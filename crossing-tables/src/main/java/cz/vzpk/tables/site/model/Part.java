package cz.vzpk.tables.site.model;

import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import java.util.Optional;

/** Something that a site file describes. Its {@code spoken} is how a finding calls it. */
public interface Part extends Spoken {
  /** What the file says of it. */
  Entry entry();

  default <T> Optional<T> find(Key<T> key) {
    return entry().value(key);
  }

  @Override
  default Text spoken() {
    return entry().spoken();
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
