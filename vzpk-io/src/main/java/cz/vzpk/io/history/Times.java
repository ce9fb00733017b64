package cz.vzpk.io.history;

import static java.util.Objects.requireNonNullElse;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.SetupException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Wall-clock times as people type and read them, in one time zone. */
public record Times(ZoneId zone) {
  private static final DateTimeFormatter FULL =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSSxxx", Locale.ROOT);
  private static final Pattern TYPED =
      Pattern.compile(
          "(?:(?<y>\\d{4})-(?<m>\\d\\d)-(?<d>\\d\\d)|(?<cd>\\d\\d?)\\. ?(?<cm>\\d\\d?)\\."
              + " ?(?<cy>\\d{4}))?["
              + " T]*(?:(?<h>\\d\\d?):(?<min>\\d\\d)(?::(?<s>\\d\\d)(?:[.,](?<ms>\\d{1,3})\\d{0,6})?)?)?"
              + " ?(?<offset>Z|[+-]\\d\\d:\\d\\d)?");

  /** A moment with its offset, which {@link #parse} reads back. */
  public String text(long utcMillis) {
    return FULL.format(Instant.ofEpochMilli(utcMillis).atZone(zone));
  }

  /**
   * Reads a date, a time of today, or both, in ISO or Czech order.
   *
   * @param place what to call it in an error
   * @param endOfDay whether a date alone means its last moment, and not its first
   */
  public long parse(String text, String place, boolean endOfDay) {
    Matcher typed = TYPED.matcher(text.strip());
    try {
      if (!typed.matches()
          || (typed.group("y") == null && typed.group("cy") == null && typed.group("h") == null)) {
        throw notATime(text, place, HistoryText.NO_KNOWN_FORM.of());
      }
      LocalDate date = LocalDate.now(zone);
      if (typed.group("y") != null) {
        date = LocalDate.of(number(typed, "y"), number(typed, "m"), number(typed, "d"));
      } else if (typed.group("cy") != null) {
        date = LocalDate.of(number(typed, "cy"), number(typed, "cm"), number(typed, "cd"));
      }
      int nanos =
          Integer.parseInt(
              (requireNonNullElse(typed.group("ms"), "") + "000000000").substring(0, 9));
      LocalDateTime local =
          date.atTime(
              typed.group("h") == null && endOfDay
                  ? LocalTime.MAX
                  : LocalTime.of(
                      number(typed, "h"), number(typed, "min"), number(typed, "s"), nanos));
      String offset = typed.group("offset");
      return local
          .toInstant(offset == null ? offset(local, place) : ZoneOffset.of(offset))
          .toEpochMilli();
    } catch (DateTimeException e) {
      throw notATime(text, place, Text.of(e));
    }
  }

  private static SetupException notATime(String text, String place, Text why) {
    return new SetupException(
        place, HistoryText.NOT_TIME.of(Log.harmless(text), why), HistoryText.WRITE_LIKE_TODAY.of());
  }

  /** A guess in the hour that comes twice could answer for the wrong train. */
  private ZoneOffset offset(LocalDateTime local, String place) {
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
    if (offsets.isEmpty()) {
      throw new SetupException(
          place, HistoryText.CLOCKS_SKIP.of(zone, local), HistoryText.CHECK_TIME_ADD_OFFSET.of());
    } else if (offsets.size() > 1) {
      throw new SetupException(
          place,
          HistoryText.COMES_TWICE.of(local, zone),
          HistoryText.ADD_FIRST_SECOND.of(offsets.get(0), offsets.get(1)));
    }
    return offsets.get(0);
  }

  private static int number(Matcher typed, String group) {
    return Integer.parseInt(requireNonNullElse(typed.group(group), "0"));
  }
}
