package cz.vzpk.tables.yaml;

import java.util.List;

/** The keys that one kind of mapping may hold. */
public interface Known {
  /** The keys, in the order in which they are written. */
  List<String> names();
}
