package cz.vzpk.tables.site.model;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.yaml.Findings;
import cz.vzpk.tables.yaml.Value;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One mapping of a site file, with every value read as the type of its key. */
public final class Entry implements Part {
  private final Shape shape;
  private final Place place;
  private final Map<Key<?>, Object> values = new HashMap<>();
  private final Map<Key<?>, Value> writtenKm = new HashMap<>();
  private Chainage line = Chainage.PLAIN;

  public Entry(Shape shape, Place place) {
    this.shape = shape;
    this.place = place;
  }

  public <T> void put(Key<T> key, T value) {
    values.put(key, value);
  }

  @SuppressWarnings("unchecked") // put is the only writer
  <T> Optional<T> value(Key<T> key) {
    return Optional.ofNullable((T) values.get(key));
  }

  public void inherit(Entry defaults) {
    defaults.values.forEach(values::putIfAbsent);
    defaults.writtenKm.forEach(writtenKm::putIfAbsent);
  }

  /** Keeps a km until the entry's line is known. */
  public void putKm(Key<?> key, Value km) {
    writtenKm.put(key, km);
  }

  /** Turns each km into a position on a line. */
  public void locate(Chainage own, Findings findings) {
    line = own;
    for (Key<Integer> key : Key.POSITIONS) {
      Optional.ofNullable(writtenKm.get(key))
          .ifPresent(km -> findings.attempt(() -> put(key, Key.metres(km, own))));
    }
  }

  /** The line in whose km it is written. */
  public Chainage line() {
    return line;
  }

  /** A position as it is written: in km, to the metre. */
  public Text km(int at) {
    return Text.decimal(line.text(BigDecimal.valueOf(at, 3)));
  }

  public Place place() {
    return place;
  }

  public int low() {
    return Math.min(get(Key.FROM), get(Key.TO));
  }

  public int high() {
    return Math.max(get(Key.FROM), get(Key.TO));
  }

  /** Whether it concerns this track. One that names no track concerns all. */
  public boolean concerns(Track track) {
    return find(Key.TRACK)
        .map(List::of)
        .or(() -> find(Key.TRACKS))
        .map(names -> names.contains(track.name()))
        .orElse(true);
  }

  public BadInputException refusal(String code, Text cause, Text remedy) {
    return new BadInputException(code, place, cause, remedy);
  }

  @Override
  public Entry entry() {
    return this;
  }

  @Override
  public String toString() {
    return spoken().toString();
  }

  @Override
  public Text spoken() {
    return Text.all(
        shape.noun(),
        find(Key.NAME)
            .or(() -> find(Key.PLACE_NAME))
            .map(Text::plain)
            .or(() -> find(Key.KM).map(at -> SiteModelText.AT_KM.of(km(at))))
            .or(() -> find(Key.FROM).map(at -> SiteModelText.FROM_KM.of(km(at))))
            .map(name -> Text.all(" ", name))
            .orElse(Text.NONE));
  }
}
