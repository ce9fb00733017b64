package cz.vzpk.tables.form;

import java.util.List;

/**
 * The blocks of a workbook that hold what the form does not. The title of a block and of each of
 * its columns ends in its key, in square brackets, and is found by that alone.
 */
@SuppressWarnings("ImmutableEnumChecker") // headings and List.of are immutable
public enum DataBlock {
  /** Has a row for each of its columns. */
  SETTINGS(
      "settings",
      "Obecné údaje",
      "General",
      text("workbook", "Verze sešitu", "Workbook version"),
      word("interlocking", "Staniční zabezpečovací zařízení", "Interlocking"),
      word("emergencyRoutes", "Nouzové cesty", "Emergency routes"),
      text("basic.turns", "Počet změn směru chůze nad 30°", "Turns of over 30°"),
      text("flashesPerMinute", "Kmitů světla za minutu", "Flashes a minute"),
      word("testBox", "Skříňka místní obsluhy", "Local test box"),
      list("barriers.names", "Závory", "Barriers"),
      text(
          "announcements.walkingTime", "Doba chůze od přístřešku (s)", "Walk from the shelter (s)"),
      text("announcements.siding", "Hlášení o manipulační koleji", "Message for a siding"),
      word("oddRuns", "Km v lichém směru", "Km in the odd direction")),
  TRACKS(
      "tracks",
      "Koleje a mezní výstražná doba",
      "Tracks and limit warning time",
      text("name", "Kolej", "Track"),
      text("section", "Úsek přechodu", "Crossing section"),
      text("odd.t_m1", "t_m1 lichý (s)", "t_m1 odd (s)"),
      text("odd.t_m2", "t_m2 lichý (s)", "t_m2 odd (s)"),
      text("even.t_m1", "t_m1 sudý (s)", "t_m1 even (s)"),
      text("even.t_m2", "t_m2 sudý (s)", "t_m2 even (s)")),
  POINTS("points", "Výhybky", "Points", text("name", "Výhybka", "Point")),
  DERAILERS("derailers", "Výkolejky", "Derailers", text("name", "Výkolejka", "Derailer")),
  COVERS(
      "covers",
      "Krytí výkolejkou nebo odvratnou výhybkou",
      "Cover by a derailer or trap point",
      text("track", "Kolej", "Track"),
      text("derailer", "Výkolejka", "Derailer"),
      text("point", "Výhybka", "Point")),
  SECTIONS(
      "sections",
      "Kolejové úseky",
      "Sections",
      text("name", "Úsek", "Section"),
      text("from", "od km", "from km"),
      text("to", "do km", "to km")),
  SIGNALS(
      "signals",
      "Návěstidla",
      "Signals",
      text("name", "Návěstidlo", "Signal"),
      word("kind", "Druh", "Kind"),
      text("km", "km", "km"),
      word("direction", "Směr", "Direction"),
      text("before", "Úsek před ním", "Section before it"),
      text("repeats", "Opakuje", "Repeats")),
  ROUTES(
      "routes",
      "Jízdní cesty",
      "Routes",
      text("name", "Cesta", "Route"),
      word("kind", "Druh", "Kind"),
      text("signal", "Návěstidlo", "Signal"),
      list("points", "Výhybky", "Points"),
      list("sections", "Úseky", "Sections")),
  POSTS(
      "posts",
      "Výstražníky",
      "Posts",
      text("name", "Výstražník", "Post"),
      text("side", "Strana", "Side"),
      text("lampParts", "Částí svítilny", "Lamp parts"),
      text("soundSources", "Zdrojů zvuku", "Sound sources"),
      text("neighbour.crossing", "Sousední přechod", "Neighbouring crossing"),
      text("neighbour.post", "Jeho výstražník", "Its post"),
      text("neighbour.distance", "Vzdálenost (m)", "Distance (m)"),
      word("neighbour.method", "Rozlišení", "Told apart by"),
      text("neighbour.message", "Hlášení", "Message"),
      text("neighbour.messageTime", "Délka hlášení (s)", "Message time (s)")),
  RECEIVERS(
      "receivers",
      "Přijímače povelů",
      "Receivers",
      text("name", "Přijímač", "Receiver"),
      text("MHz", "Kmitočet (MHz)", "Frequency (MHz)")),
  REMOTE(
      "remote",
      "Dálkový ovladač strojvedoucího",
      "Driver's remote",
      text("name", "Tlačítko", "Button"),
      text("track", "Kolej", "Track"),
      word("direction", "Směr", "Direction")),
  BUTTONS(
      "buttons",
      "Tlačítka na nástupišti",
      "Platform buttons",
      text("name", "Tlačítko", "Button"),
      text("track", "Kolej", "Track"),
      word("direction", "Směr", "Direction"),
      text("time", "Doba signálu Stůj (s)", "Time of Stůj (s)")),
  ARRIVALS(
      "arrivals",
      "Hlášené vjezdy",
      "Announced arrivals",
      text("name", "Cesta", "Route"),
      list("sections", "Úseky", "Sections")),
  KM_JUMPS(
      "kmJumps",
      "Skoky staničení",
      "Km jumps",
      text("from", "z km", "from km"),
      text("to", "na km", "to km"),
      word("twice", "Km jsou dvakrát", "The km occur twice"),
      text("line", "Odbočná trať", "Branch line")),
  BRANCH_LINES(
      "branchLines",
      "Odbočné tratě s vlastním staničením",
      "Branch lines with km of their own",
      text("name", "Trať", "Line"),
      text("from", "km hlavní tratě", "km of the main line"),
      text("to", "je její km", "is its km"),
      word("oddRuns", "Km v lichém směru", "Km in the odd direction"),
      list("sections", "Úseky", "Sections"),
      list("signals", "Návěstidla", "Signals")),
  NOTES("notes", "Poznámky", "Notes", text("text", "Poznámka", "Note"));

  /** The layout of the workbook that this release writes and reads. */
  public static final int WORKBOOK_VERSION = 1;

  /** The key in the title of a sheet that is only printed, and never read. */
  public static final String CALCULATION = "calculation";

  private final Heading title;

  private final List<Heading> columns;

  DataBlock(String key, String czech, String english, Heading... columns) {
    this.title = text(key, czech, english);
    this.columns = List.of(columns);
  }

  /** How the cells of a column are read. */
  enum Kind {
    TEXT,
    WORD,
    LIST
  }

  /** The title of a block or a column. */
  public static final class Heading {
    final String key;
    final Kind kind;
    private final String czech;
    private final String english;

    private Heading(String key, Kind kind, String czech, String english) {
      this.key = key;
      this.kind = kind;
      this.czech = czech;
      this.english = english;
    }

    /** The title as it is printed; with its key where it will be read again. */
    public String text(Language language, boolean withKey) {
      return language.of(czech, english) + (withKey ? " [" + key + "]" : "");
    }
  }

  /** Whether a workbook may lack it. Those of the first release do. */
  boolean isOptional() {
    return this == KM_JUMPS || this == BRANCH_LINES || this == NOTES;
  }

  /** Its title. */
  public Heading title() {
    return title;
  }

  /** Its columns, in the order in which they are printed. */
  public List<Heading> columns() {
    return columns;
  }

  private static Heading text(String key, String czech, String english) {
    return new Heading(key, Kind.TEXT, czech, english);
  }

  private static Heading word(String key, String czech, String english) {
    return new Heading(key, Kind.WORD, czech, english);
  }

  private static Heading list(String key, String czech, String english) {
    return new Heading(key, Kind.LIST, czech, english);
  }
}
