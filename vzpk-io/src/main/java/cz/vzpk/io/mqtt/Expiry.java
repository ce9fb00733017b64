package cz.vzpk.io.mqtt;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.process.SetupException;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;

/**
 * When the certificates of a TLS connection end. After that, a lost connection cannot be made
 * again.
 */
public final class Expiry {
  /** The certificates that it knows of: the authority's, this client's own and the broker's. */
  public static final List<String> CERTIFICATES = List.of("authority", "client", "broker");

  private static final Duration NOTICE = Duration.ofDays(60);

  private final Credentials credentials;
  private final Map<String, Instant> ends = new ConcurrentSkipListMap<>();

  Expiry(Credentials credentials) {
    this.credentials = credentials;
  }

  /** The end of one of {@link #CERTIFICATES}, once it has been seen. */
  public Optional<Instant> end(String certificate) {
    return Optional.ofNullable(ends.get(certificate));
  }

  /**
   * Reads the files again, since a renewed one needs no restart. One that cannot be read stays as
   * it was.
   */
  void reread() {
    try {
      if (credentials.authority() != null) {
        // A file of several authorities is one in the middle of a change, and lasts as long as its
        // newest.
        dates(PemFiles.certificates(credentials.authority()))
            .max(Comparator.naturalOrder())
            .ifPresent(end -> ends.put("authority", end));
      }
      if (credentials.certificate() != null) {
        chain("client", PemFiles.certificates(credentials.certificate()));
      }
    } catch (SetupException e) {
      // The next connection reports it.
    }
  }

  void shaken(SSLSession session) {
    try {
      chain("broker", session.getPeerCertificates());
    } catch (SSLPeerUnverifiedException e) {
      ends.remove("broker");
    }
  }

  private void chain(String name, Certificate[] chain) {
    dates(chain).min(Comparator.naturalOrder()).ifPresent(end -> ends.put(name, end));
  }

  private static Stream<Instant> dates(Certificate[] certificates) {
    return Stream.of(certificates).map(each -> ((X509Certificate) each).getNotAfter().toInstant());
  }

  /** A line for each that ends within 60 days, or has ended. It changes once a day. */
  List<Text> warnings(Instant now) {
    List<Text> lines = new ArrayList<>();
    ends.forEach(
        (name, end) -> {
          if (now.plus(NOTICE).isAfter(end)) {
            long days = Duration.between(now, end).toDays();
            lines.add(
                MqttText.CERTIFICATE_RENEW_AFTER_END.of(
                    name,
                    now.isAfter(end)
                        ? MqttText.ENDED_DAYS_AGO.of(-days)
                        : MqttText.ENDS_DAYS.of(days),
                    end));
          }
        });
    return lines;
  }
}
