package cz.vzpk.tables.site.review;

import cz.vzpk.core.text.Text;
import java.util.List;

/** A design rule, and the clauses that it comes from. */
public sealed interface Rule permits EtcsRule, LsRule {
  /** Its stable name. */
  String code();

  Text document();

  List<String> clauses();

  Text remedy();

  default Text citation() {
    return Text.all(
        document(),
        clauses().size() == 1 ? ReviewText.CLAUSE.of() : ReviewText.CLAUSES.of(),
        String.join(", ", clauses()));
  }
}
