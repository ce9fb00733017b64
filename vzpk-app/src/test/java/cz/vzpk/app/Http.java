package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One request to a server of a test's own, written out by hand so that any header can be set. */
record Http(int status, String text) {
  static Http get(String url, String... headers) {
    return send("GET", url, "", headers);
  }

  /** A form, as the panel's own page would send it unless the headers say otherwise. */
  static Http post(String url, String form, String... headers) {
    String[] usual = {
      "Origin: http://" + URI.create(url).getAuthority(),
      "Content-Type: application/x-www-form-urlencoded"
    };
    return send(
        "POST",
        url,
        form,
        Stream.concat(Stream.of(usual), Stream.of(headers)).toArray(String[]::new));
  }

  /** A header with no value is left out. */
  private static Http send(String method, String url, String body, String... headers) {
    URI uri = URI.create(url);
    Map<String, String> all = new LinkedHashMap<>();
    Stream.concat(
            Stream.of(
                "Host: " + uri.getAuthority(), "Content-Length: " + body.getBytes(UTF_8).length),
            Stream.of(headers))
        .forEach(header -> all.put(header.split(":")[0], header));
    all.values().removeIf(header -> header.endsWith(":"));
    String target = url.substring(url.indexOf('/', "http://".length()));
    try (Socket socket = new Socket(uri.getHost(), uri.getPort())) {
      socket.setSoTimeout(60_000);
      socket
          .getOutputStream()
          .write(
              (method
                      + " "
                      + target
                      + " HTTP/1.0\r\n"
                      + String.join("\r\n", all.values())
                      + "\r\n\r\n"
                      + body)
                  .getBytes(UTF_8));
      String answer = new String(socket.getInputStream().readAllBytes(), UTF_8);
      return new Http(Integer.parseInt(answer.split(" ", 3)[1]), answer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String body() {
    return text.substring(text.indexOf("\r\n\r\n") + 4);
  }

  /** The first text member of that name in its JSON. */
  String member(String name) {
    return Pattern.compile("\"" + name + "\":\"([^\"]*)\"")
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .findFirst()
        .orElseThrow(() -> new AssertionError(text));
  }

  void is(int expected, String... parts) {
    assertThat(status).as(text).isEqualTo(expected);
    Stream.of(parts).forEach(part -> assertThat(text).contains(part));
  }

  /** The address that a child says its panel has, without the last slash. */
  static String panelOf(Child child) {
    Pattern told = Pattern.compile("panel (?:is )?at (http://[\\d.:]+)/\\R");
    Browser.eventually(() -> assertThat(child.log()).containsPattern(told));
    return told.matcher(child.log()).results().findFirst().orElseThrow().group(1);
  }
}
