package cz.vzpk.tables.yaml;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A mapping with a fixed set of keys. Any other key is an error, so that no typo is ignored. */
public final class Fields {
  private final Value whole;
  private final Map<String, Value> values = new HashMap<>();
  private final Set<String> struckOut = new HashSet<>();

  public Fields(Value whole, List<String> known, Consumer<List<Finding>> onUnknown) {
    this.whole = whole;
    List<Finding> unknown = new ArrayList<>();
    for (Value.Keyed member : whole.members()) {
      String key = member.key().text();
      if (!known.contains(key)) {
        // Inside braces, YAML reads 11,05 as the value 11 and a key 05.
        Text remedy =
            key.matches("\\d+") && member.value().isBlank()
                ? YamlText.INSIDE_BRACES_DECIMAL_COMMA.of()
                : Spelling.suggestText(key, known);
        unknown.add(
            Finding.error(
                "unknown-key",
                member.key().place(),
                YamlText.UNKNOWN_KEY.of(Spelling.quote(key), whole.key()),
                remedy));
      } else if (!member.value().isBlank()) {
        values.put(key, member.value());
      } else if (!member.value().text().isEmpty()) {
        struckOut.add(key);
      }
    }
    if (!unknown.isEmpty()) {
      onUnknown.accept(unknown);
    }
  }

  public Value get(String key) {
    return find(key)
        .orElseThrow(
            () ->
                whole.error(
                    "missing",
                    YamlText.LACKS.of(whole.key(), key),
                    YamlText.ADD_DOCS_TABLE_MD.of()));
  }

  public Optional<Value> find(String key) {
    return Optional.ofNullable(values.get(key));
  }

  /** Whether the key holds only dashes, which say "there is none" rather than "compute it". */
  public boolean isStruckOut(String key) {
    return struckOut.contains(key);
  }

  /** The value of a key, or a blank one, which reads as an empty list or mapping. */
  public Value orBlank(String key) {
    return find(key).orElseGet(() -> new Value(key, new Node.Scalar(whole.place(), "")));
  }

  public @Nullable BigDecimal amountOrNull(String key) {
    return find(key).map(Value::amount).orElse(null);
  }

  /** A derived value: as stated, or computed where it was left out. */
  public BigDecimal amountOr(String key, BigDecimal computed) {
    return find(key).map(Value::amount).orElse(computed);
  }

  /** The place of a key's value, or of the mapping where the key is absent. */
  public Place place(String key) {
    return find(key).orElse(whole).place();
  }
}
