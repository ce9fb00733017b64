package cz.vzpk.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelGateTest {
  @ParameterizedTest
  @CsvSource({
    "127.0.0.1,         127.0.0.1:80,          ,                         ,            ,        "
        + " false, served",
    "[0:0:0:0:0:0:0:1], [::1]:80,              http://[::1]:80,          same-origin, empty,   "
        + " true,  served",
    "0:0:0:0:0:0:0:1,   LOCALHOST:9,           http://localhost:9,       ,            ,        "
        + " true,  served",
    "127.0.0.1,         localhost,             ,                         cross-site,  document,"
        + " false, served",
    "192.0.2.7,         localhost,             http://localhost,         ,            ,        "
        + " false, not-local",
    "127.0.0.1,         ,                      ,                         ,            ,        "
        + " false, foreign-host",
    "127.0.0.1,         localhost.example.test,,                         ,            ,        "
        + " false, foreign-host",
    "127.0.0.1,         127.0.0.1.example.test,,                         ,            ,        "
        + " false, foreign-host",
    "127.0.0.1,         localhost:80,          http://localhost:81,      ,            ,        "
        + " false, foreign-origin",
    "127.0.0.1,         localhost,             null,                     ,            ,        "
        + " true,  foreign-origin",
    "127.0.0.1,         localhost,             ,                         ,            ,        "
        + " true,  foreign-origin",
    "127.0.0.1,         localhost,             ,                         same-site,   image,   "
        + " false, foreign-origin"
  })
  void onlyThisComputerAndThePanelsOwnPageAreServed(
      String client,
      String host,
      String origin,
      String site,
      String destination,
      boolean acts,
      String expected) {
    Map<String, String> headers = new HashMap<>();
    headers.put("Host", host);
    headers.put("Origin", origin);
    headers.put("Sec-Fetch-Site", site);
    headers.put("Sec-Fetch-Dest", destination);
    assertThat(outcome(client, headers, acts)).isEqualTo(expected);
  }

  @Test
  void aProxyForTheMetricsDoesNotExposeThePanel() {
    assertThat(
            outcome(
                "127.0.0.1", Map.of("Host", "localhost", "X-Forwarded-For", "192.0.2.7"), false))
        .isEqualTo("not-local");
  }

  private static String outcome(String client, Map<String, String> headers, boolean acts) {
    try {
      Gate.check(client, headers::get, acts);
      return "served";
    } catch (Refusal refusal) {
      return refusal.code();
    }
  }

  @Test
  void anAllowanceRefillsUpToItsSizeAndADebtMustBePaidFirst() {
    AtomicLong now = new AtomicLong();
    Allowance allowance = new Allowance(2, 1, now::get);
    now.set(60_000);
    assertThat(Stream.generate(allowance::take).limit(3)).containsExactly(true, true, false);
    allowance.spend(5);
    now.addAndGet(5_900);
    assertThat(allowance.take()).isFalse();
    now.addAndGet(200);
    assertThat(allowance.take()).isTrue();
  }
}
