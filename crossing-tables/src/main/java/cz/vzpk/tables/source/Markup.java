package cz.vzpk.tables.source;

import java.util.regex.Pattern;

/** Keeps users' text text, in HTML, SVG and XML. */
public final class Markup {
  private static final Pattern CONTROLS = Pattern.compile("[\\p{C}&&[^\\n]]");

  private Markup() {}

  /** The text as it may stand in an element or an attribute. */
  public static String escape(String text) {
    return CONTROLS
        .matcher(text)
        .replaceAll("?")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
