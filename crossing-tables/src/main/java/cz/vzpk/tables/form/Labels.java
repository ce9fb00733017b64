package cz.vzpk.tables.form;

import static cz.vzpk.tables.form.Label.symbol;

import java.util.List;

/**
 * The labels of the form, shared by the printer and the reader. The extra spellings are those of
 * other editions of the form, and what copying from a PDF makes of the symbols.
 */
public final class Labels {
  public static final Label TITLE = words("", "TABULKA PŘECHODU KOLEJÍ", "FOOT CROSSING TABLE");
  public static final Label BASIC_DATA = words("", "ZÁKLADNÍ ÚDAJE", "BASIC DATA");
  public static final Label STATION = words("station", "STANICE", "STATION", "dopravna", "ŽST");
  public static final Label LINE = words("line", "TRAŤ", "LINE");
  public static final Label KM =
      words("km", "PŘECHOD KOLEJÍ v km", "CROSSING at km", "přechod v km");
  public static final Label KIND = words("kind", "DRUH", "KIND");
  public static final Label BARRIERS = words("barriers", "ZÁVORY", "BARRIERS");
  public static final Label CROSSING = words("crossing", "OZNAČENÍ", "DESIGNATION");
  public static final Label FINGERPRINT = words("fingerprint", "OTISK", "FINGERPRINT");
  public static final Label PATH = words("path", "Komunikace", "Path");
  public static final Label USERS = words("users", "Rozhodující uživatelé", "Governing users");
  public static final Label LINE_SPEED = symbol("V_t", "km/h", "v_i");

  /** The basic figures, in the rows in which they are printed. */
  public static final List<List<Label>> FIGURES =
      List.of(
          List.of(
              symbol("d_p", "m"),
              symbol("t_x", "s"),
              symbol("t_u", "s", "t_y"),
              symbol("t_v", "s"),
              symbol("V_s", "km/h"),
              symbol("α", "°", "alfa")),
          List.of(
              symbol("d_T", "m"),
              symbol("t_b1", "s"),
              symbol("t_u1", "s"),
              symbol("t_z", "s"),
              symbol("V_v", "km/h"),
              symbol("β_1", "°", "beta1")),
          List.of(
              symbol("d_Z", "m"),
              symbol("t_b2", "s"),
              symbol("t_u2", "s"),
              symbol("t_zz", "s"),
              symbol("a", "m/s²"),
              symbol("β_2", "°", "beta2")),
          List.of(
              symbol("d_s", "m"),
              symbol("t_L", "s"),
              symbol("t_o", "s"),
              symbol("t_r", "s"),
              symbol("t_rp", "s"),
              symbol("s_p", "m")));

  public static final Label ANNULMENT = words("", "MEZNÍ DOBA ANULACE", "ANNULMENT LIMIT");
  public static final Label CRITICAL = words("", "KRITICKÁ DOBA", "CRITICAL TIME");
  static final Label TRACK =
      words("name", "kolej číslo", "track number", "kolej č.", "číslo koleje");
  static final Label BRAKING =
      new Label("L_z", "zábrzdná vzdálenost", "braking distance", "m", "L_z");
  static final Label DIRECTION = words("direction", "směr", "direction");
  static final Label EDGE = words("edge", "km okraje přechodu", "km of the edge", "km okraje");

  /** The columns of the tracks. */
  public static final List<Label> TRACK_COLUMNS =
      List.of(
          TRACK,
          BRAKING,
          symbol("d_v", "m"),
          DIRECTION,
          EDGE,
          symbol("t_gA", "s", "t_qA"),
          symbol("t_A", "s"),
          symbol("t_As", "s"),
          symbol("L_D", "m"),
          symbol("t_e", "s"),
          symbol("t_f", "s", "t_r"),
          symbol("t_k", "s"),
          symbol("t_ks", "s"));

  public static final Label VOLNO = words("", "SIGNÁL „VOLNO“", "SIGNAL “VOLNO”");
  public static final Label ALWAYS_FREE =
      words("alwaysFree", "Volné úseky vždy", "Sections always free");
  public static final Label POSITIONS =
      words(
          "positions",
          "Předepsaná poloha výhybek a návěstidel",
          "Required position of points and signals");
  public static final Label SECTIONS = words("sections", "Úseky", "Sections");
  public static final Label EXCEPT = words("except", "kromě", "except");
  public static final Label EXCUSED =
      words("excused", "nemusí být volné při", "need not be free with");

  public static final Label STUJ = words("", "SIGNÁL STŮJ", "SIGNAL STŮJ");
  static final Label MOVEMENT = words("route", "jízda od - na", "movement from - to", "jízda");
  static final Label SPEED =
      new Label(
          "V",
          "Dovolená rychlost na přechod V",
          "Speed over the crossing V",
          "km/h",
          "Dovolená rychlost",
          "V",
          "V_c",
          "V_t");

  /** The columns of the Stůj table. Annex B lacks {@code track} and {@code sections}. */
  public static final List<Label> STUJ_COLUMNS =
      List.of(
          words("name", "označení", "name"),
          MOVEMENT,
          words("points", "Rozhodující výhybky", "Deciding points", "výhybky"),
          SPEED,
          symbol("L_p", "m"),
          symbol("L_ps", "m"),
          words(
              "start",
              "L_ps zač. v km",
              "L_ps starts at km",
              "L_ps začíná v km",
              "L_ps začátek v km",
              "zač. v km"),
          symbol("t_zv", "s"),
          symbol("t_zvs", "s"),
          symbol("t_n", "s"),
          symbol("t_ns", "s"),
          words("free", "při volném úseku", "with section free"),
          words("track", "kolej", "track"),
          words("sections", "úseky přiblížení", "approach sections"),
          words("note", "pozn.", "note", "poznámka", "poznámky"));

  public static final Label SHUNTING =
      words(
          "shunting",
          "Při nezabezpečeném posunu dovolovaném zabezpečovacím zařízením",
          "With unrouted shunting that the signalling allows",
          "Při nezabezpečeném posunu");
  public static final Label OCCUPIED =
      words(
          "occupiedUnless",
          "Při obsazení kolejových úseků (při projetí návěstidel)",
          "When sections are occupied (a signal passed at stop)",
          "Při obsazení kolejových úseků");

  public static final Label SOUND = words("", "ZVUKOVÝ SIGNÁL STŮJ", "SOUND OF STŮJ");
  public static final Label SILENT =
      words("never", "Zvukový signál Stůj není na signálech", "Stůj does not sound on posts");
  public static final Label SWITCHED_OFF =
      words(
          "until-down", "Zvukový signál Stůj se vypne na signálech", "Stůj falls silent on posts");
  public static final Label ONCE_DOWN =
      words(
          "onceDown",
          "po sklopení břevna závor",
          "once these barriers are down",
          "po sklopení břeven závor");

  public static final Label NOTES = words("", "POZNÁMKY", "NOTES");
  public static final Label DRAWN_UP = words("", "Vypracoval", "Drawn up by");

  // The set phrases inside cells.
  public static final Label NO_BARRIERS =
      words("", "bez závor", "no barriers", "ne", "no", "nejsou");
  public static final Label ALL = words("", "všech", "all");
  public static final Label CALLING_ON = words("", "PN", "calling-on");
  public static final Label SHUNT = words("", "posun", "shunt");
  public static final Label DRIVER_STARTS =
      words("", "spouští strojvedoucí", "started by the driver");
  public static final Label DEAD_END = words("", "kusá kolej", "dead end");
  public static final Label FROM_KM = words("", "od km", "from km");
  public static final Label LOCKED =
      words(
          "",
          "závěru cesty",
          "locked route",
          "závěru jízdní cesty",
          "závěr cesty",
          "závěr jízdní cesty");
  public static final Label UNLESS = words("", "není-li", "unless");
  public static final Label OR = words("", "nebo", "or");

  private Labels() {}

  private static Label words(String key, String czech, String english, String... others) {
    return new Label(key, czech, english, "", others);
  }
}
