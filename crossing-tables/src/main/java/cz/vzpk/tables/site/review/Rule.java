package cz.vzpk.tables.site.review;

import java.util.List;

/** A design rule, and the clauses that it comes from. */
public sealed interface Rule permits EtcsRule, LsRule {
  /** Its stable name. */
  String code();

  String document();

  List<String> clauses();

  String remedy();

  default String citation() {
    return document()
        + (clauses().size() == 1 ? " clause " : " clauses ")
        + String.join(", ", clauses());
  }
}
