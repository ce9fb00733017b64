package cz.vzpk.tables.site.model;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;
import java.util.Optional;

/** A signal, a marker or a board: whatever speaks to the drivers of one track and direction. */
public record Sign(Entry entry, Kind kind, Spot spot) implements Part {
  /**
   * Signals come first and boards in one run, so that each list of the file takes a range of these.
   */
  @SuppressWarnings("ImmutableEnumChecker") // a Text is immutable
  public enum Kind {
    MAIN(SiteModelText.MAIN_SIGNAL.of()),
    DISTANT(SiteModelText.DISTANT_SIGNAL.of()),
    REPEATING_DISTANT(SiteModelText.REPEATING_DISTANT_SIGNAL.of()),
    SHUNT(SiteModelText.SHUNTING_SIGNAL.of()),
    STOP_MARKER(SiteModelText.STOP_MARKER.of()),
    LOCATION_MARKER(SiteModelText.LOCATION_MARKER.of()),
    REPEATER(SiteModelText.REPEATER.of()),
    WARNING(SiteModelText.WARNING_BOARD.of()),
    COMBINED(SiteModelText.COMBINED_BOARD.of()),
    SIGNAL_COUNTDOWN(SiteModelText.SIGNAL_COUNTDOWN_BOARD.of()),
    DISTANT_COUNTDOWN(SiteModelText.DISTANT_COUNTDOWN_BOARD.of()),
    CONVENTIONAL_START(SiteModelText.CONVENTIONAL_START_BOARD.of()),
    CONVENTIONAL_END(SiteModelText.CONVENTIONAL_END_BOARD.of()),
    LEVEL_CHANGE(SiteModelText.LEVEL_CHANGE_BOARD.of()),
    CODE_START(SiteModelText.CODE_START_BOARD.of()),
    CODE_END(SiteModelText.CODE_END_BOARD.of()),
    SPEED(SiteModelText.SPEED_BOARD.of()),
    SPEED_ADVANCE(SiteModelText.ADVANCE_SPEED_BOARD.of()),
    KMENOVY(SiteModelText.KMENOVY_PREJEZDNIK.of()),
    OPAKOVACI(SiteModelText.OPAKOVACI_PREJEZDNIK.of()),
    ATRAPA(SiteModelText.ATRAPA.of());

    private final Text noun;

    Kind(Text noun) {
      this.noun = noun;
    }

    public Text noun() {
      return noun;
    }
  }

  /** What a main signal or a stop marker is for (2.1.4). */
  public enum Role {
    ENTRY,
    ROUTE,
    EXIT,
    BLOCK
  }

  public boolean is(Kind wanted) {
    return kind == wanted;
  }

  public boolean is(Role wanted) {
    return find(Key.ROLE).equals(Optional.of(wanted));
  }

  /** A main signal or a stop marker: where a train route ends. */
  public boolean stops() {
    return is(Kind.MAIN) || is(Kind.STOP_MARKER);
  }

  /** Whether trains come to it from the open line. */
  public boolean facesLine() {
    return is(Role.ENTRY) || is(Role.BLOCK);
  }

  public boolean isMarker() {
    return is(Kind.STOP_MARKER) || is(Kind.LOCATION_MARKER);
  }

  /** A distant signal, or the warning board that stands for one. */
  public boolean announces() {
    return is(Kind.DISTANT) || is(Kind.WARNING);
  }

  public boolean mayEndAuthority() {
    return is(Kind.LOCATION_MARKER) && find(Key.END_OF_AUTHORITY).orElse(true);
  }

  public int at() {
    return spot.at();
  }

  public Track track() {
    return spot.track();
  }

  public Direction direction() {
    return spot.direction();
  }

  public int distance(Sign other) {
    return Math.abs(at() - other.at());
  }

  @Override
  public String toString() {
    return spoken().toString();
  }

  @Override
  public Text spoken() {

    return Text.all(
        kind.noun(),
        find(Key.NAME)
            .map(name -> SiteModelText.KM.of(name, spot.km()))
            .orElse(SiteModelText.AT_KM_2.of(spot.km())));
  }
}
