package cz.vzpk.tables.source;

import java.util.List;

/**
 * A parsed document, whatever its file format. Every part knows its place, and every value is text.
 */
public sealed interface Node {
  /** Where it was written. */
  Place place();

  /** A value; empty if none was written. */
  record Scalar(Place place, String text) implements Node {}

  /** A list. */
  record Sequence(Place place, List<Node> items) implements Node {}

  /** Keys with values, in the order written. */
  record Mapping(Place place, List<Member> members) implements Node {}

  /** One key of a mapping. */
  record Member(Scalar key, Node value) {}
}
