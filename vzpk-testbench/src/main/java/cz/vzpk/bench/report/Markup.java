package cz.vzpk.bench.report;

/** Keeps users' text text, in HTML, SVG and XML. */
final class Markup {
  private Markup() {}

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{C}&&[^\\n]]", "?");
  }
}
