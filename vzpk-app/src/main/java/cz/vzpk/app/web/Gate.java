package cz.vzpk.app.web;

import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may reach the panel: this computer alone, and in its browser the panel's own page
 * alone.
 */
final class Gate {
  /** Any other name could be one that a foreign site has pointed at this computer. */
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1]|\\[(0:){7}1])(:\\d{1,5})?");

  private Gate() {}

  /**
   * Throws a {@link Refusal} for a request that may not be served.
   *
   * @param headers gives null for one that is missing
   * @param acts whether it changes something or opens a stream, and so must say where it comes from
   */
  static void check(
      String clientAddress, Function<String, @Nullable String> headers, boolean acts) {
    String client =
        clientAddress.contains(":") && !clientAddress.startsWith("[")
            ? "[" + clientAddress + "]"
            : clientAddress;
    boolean proxied =
        Stream.of("Forwarded", "X-Forwarded-For").anyMatch(name -> headers.apply(name) != null);
    if (proxied || !LOOPBACK.matcher(client).matches()) {
      throw new Refusal(
          403,
          "not-local",
          "The panel is served to this computer only. Reach it through an SSH tunnel.");
    }
    String host = headers.apply("Host");
    if (host == null || !LOOPBACK.matcher(host).matches()) {
      throw new Refusal(
          403,
          "foreign-host",
          "The panel does not answer to this host name. Open it as localhost or 127.0.0.1.");
    }
    String origin = headers.apply("Origin");
    String site = headers.apply("Sec-Fetch-Site");
    // A link from elsewhere may open the page, and no more.
    boolean embedded =
        site != null
            && !site.matches("same-origin|none")
            && !"document".equals(headers.apply("Sec-Fetch-Dest"));
    if (embedded || (origin == null ? acts : !origin.equalsIgnoreCase("http://" + host))) {
      throw new Refusal(
          403,
          "foreign-origin",
          "The request does not come from the panel's own page. Its Origin must be that page's.");
    }
  }
}
