package cz.vzpk.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.output.Change;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Direction;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Texts in English, and in a made-up language that shows what it was asked for. */
class TextTest {
  private static final Catalogue MARKED =
      new Catalogue() {
        @Override
        public String pattern(Message message, String form) {
          return form.isEmpty() ? message.english() : form + ":" + message.english();
        }

        @Override
        public String term(String word, String form) {
          return word.equals("Error") ? word : "<" + (word + " " + form).strip() + ">";
        }

        @Override
        public String decimal(String digits) {
          return digits.replace('.', ',');
        }

        @Override
        public int plural(BigDecimal number) {
          return Math.min(3, number.abs().intValue());
        }
      };

  private record Saying(String name, String english) implements Message {}

  private static final class Ours extends RuntimeException implements Spoken {
    @Override
    public Text spoken() {
      return Text.decimal("1.5");
    }
  }

  private static Text say(String pattern, Object... arguments) {
    return new Saying("KEY", pattern).of(arguments);
  }

  @Test
  void numbersTakeTheirDecimalsAndTheLanguagesMark() {
    Text text = say("{0} {0:.2} {1} {1:.1} {2}", new BigDecimal("1E+1"), 2.25, 7);
    assertThat(text).hasToString("10 10.00 2.25 2.3 7");
    assertThat(text.in(MARKED)).isEqualTo("10 10,00 2,25 2,3 7");
  }

  @Test
  void aPluralGoesWithItsNumber() {
    assertThat(say("{0|train|trains} {1|train|trains} {2|train|trains}", 1, 1.5, "many"))
        .hasToString("train trains trains");
    assertThat(say("{0|a|b|c} {1|a|b|c} {2|a|b|c} {2|a}", 0, 2, 3).in(MARKED)).isEqualTo("a c b a");
  }

  @Test
  void aUsersWordsStayAsTheyAre() {
    assertThat(say("{0} {1} {2} {x}", "$1 {1} \\", null).in(MARKED))
        .isEqualTo("$1 {1} \\ null {2} {x}");
  }

  @Test
  void aFormReachesTermsAndNestedTexts() {
    Spoken spoken = () -> say("b");
    Text text =
        say(
            "{0} {0:loc} {1:gen} {2:gen} {3} {3:gen}",
            Direction.ODD, Text.all(say("a"), "!"), spoken, Text.term("free", "route"));
    assertThat(text).hasToString("odd odd a! b free free");
    assertThat(text.in(MARKED)).isEqualTo("odd <odd loc> gen:a! gen:b <free route> <free gen>");
  }

  @Test
  void anExceptionIsTranslatedAsFarAsItCanBe() {
    assertThat(Text.of(new Ours()).in(MARKED)).isEqualTo("1,5");
    assertThat(Text.of(new IOException("full"))).hasToString("full");
    Text text = say("{0}; {1}; {2}", new Ours(), new IOException("full"), new Error("odd"));
    assertThat(text).hasToString(new Ours() + "; java.io.IOException: full; java.lang.Error: odd");
    assertThat(text.in(MARKED)).isEqualTo("1,5; <IOException>: full; java.lang.Error: odd");
  }

  @Test
  void textsAreJoinedAndEditedInTheLanguage() {
    Text joined = Stream.of(1.5, Text.term("odd")).collect(Text.joining(" & "));
    assertThat(joined.parts()).hasSize(3);
    assertThat(joined.map(words -> words.toUpperCase(Locale.ROOT)).in(MARKED))
        .isEqualTo("1,5 & <ODD TERM>");
    assertThat(Text.document(catalogue -> catalogue.decimal("0.5")).in(MARKED)).isEqualTo("0,5");
    assertThat(Text.english(Text.plain(List.of("a", "b")))).containsExactly("a", "b");
  }

  @Test
  void textsCompareByTheirEnglish() {
    Text text = say("{0}", "b");
    assertThat(text.spoken())
        .isEqualTo(Text.plain("b"))
        .isNotEqualTo(Text.plain("c"))
        .isNotEqualTo("b")
        .hasSameHashCodeAs("b")
        .isGreaterThan(Text.plain("a"));
    assertThat(text.isEmpty()).isFalse();
    assertThat(Text.join(",", List.of()).isEmpty()).isTrue();
  }

  @Test
  void namesKeepTheUsersPart() {
    assertThat(Terms.reading("section 2 K", "free").in(MARKED))
        .isEqualTo("<section term> 2 K <free section>");
    assertThat(Terms.name("link szz").in(MARKED)).isEqualTo("<link term> <szz term>");
    assertThat(Terms.name("aspect").in(MARKED)).isEqualTo("<aspect term>");
    assertThat(Terms.way("2 a odd").in(MARKED)).isEqualTo("2 a <odd term>");
    assertThat(Terms.way("2").in(MARKED)).isEqualTo("2");
  }

  @Test
  void aReasonSaysItsOwnEnglishAndIsFoundAgain() {
    for (Why why : Why.values()) {
      Reason reason = why.about(why.english().contains("{0}") ? "2 odd" : "");
      assertThat(reason.spoken()).hasToString(reason.text());
      assertThat(Reason.in(reason.spoken())).contains(reason);
      assertThat(Reason.ofCodes(reason.code())).hasToString(reason.text());
    }
    assertThat(Reason.in(Text.plain("UZ"))).isEmpty();
    assertThat(Why.DEPARTURE.about("2 odd").sentence().in(MARKED)).contains("2 <odd term>");
  }

  @Test
  void storedEnglishCountsWhereItsCodesSayAnythingElse() {
    List<Reason> reasons = List.of(Why.UZ.reason(), Why.DEPARTURE.about("2 odd"));
    String codes = "uz; departure 2 odd";
    assertThat(Reason.ofCodes(codes, Reason.join(reasons)).in(MARKED))
        .isEqualTo(Reason.joinText(reasons).in(MARKED))
        .contains("<odd term>");
    assertThat(Reason.ofCodes(codes, "older words").in(MARKED)).isEqualTo("older words");
    assertThat(Reason.ofCodes("newer-code 1")).hasToString("newer-code 1");
  }

  @Test
  void aChangeNamesWhatStandsAndWhatEnded() {
    List<Reason> uz = List.of(Why.UZ.reason());
    String said = uz.get(0).text();
    assertThat(new Change("aspect", "stuj", uz, List.of()).text())
        .isEqualTo("aspect stuj: " + said);
    assertThat(new Change("aspect", "idle", List.of(), uz).because())
        .isEqualTo("no longer: " + said);
    assertThat(new Change("aspect", "stuj", uz, uz).because())
        .isEqualTo(said + "; no longer: " + said);
  }
}
