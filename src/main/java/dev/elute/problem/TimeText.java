package dev.elute.problem;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A cursor over an ISO 8601 time. Each step throws {@link DateTimeException} on other text. */
final class TimeText {
  private final String text;
  private int position;
  private boolean hasSeconds;

  TimeText(String text) {
    this.text = text.strip();
  }

  LocalDate date() {
    int year = digits(4, 4);
    expect("-");
    int month = digits(2, 2);
    expect("-");
    return LocalDate.of(year, month, digits(2, 2));
  }

  /** From 0 to 1440, which is 24:00. */
  int minuteOfDay() {
    int hour = digits(1, 2);
    expect(":");
    int minute = digits(2, 2);
    if (skipAnyOf(":")) {
      hasSeconds = digits(2, 2) != 0;
      if (skipAnyOf(".,")) {
        hasSeconds |= digits(1, 9) != 0;
      }
    }
    require(minute < 60 && hour * 60 + minute <= 24 * 60);
    return hour * 60 + minute;
  }

  /** Null where the text ends without one. */
  @Nullable ZoneOffset offset() {
    if (position == text.length()) {
      return null;
    }
    // Without a time of day, "2027-01-04-08:00" would pass for midnight at an offset.
    require(position > "2027-01-04".length());
    skipAnyOf(" ");
    if (skipAnyOf("Zz")) {
      return ZoneOffset.UTC;
    }
    int sign = text.charAt(position) == '-' ? -1 : 1;
    expect("+-");
    int hours = digits(2, 2);
    int minutes = skipAnyOf(":") || position < text.length() ? digits(2, 2) : 0;
    return ZoneOffset.ofHoursMinutes(sign * hours, sign * minutes);
  }

  boolean hasSeconds() {
    return hasSeconds;
  }

  boolean skipAnyOf(String characters) {
    boolean found = position < text.length() && characters.indexOf(text.charAt(position)) >= 0;
    if (found) {
      position++;
    }
    return found;
  }

  void expectEnd() {
    require(position == text.length());
  }

  private void expect(String characters) {
    require(skipAnyOf(characters));
  }

  private int digits(int fewest, int most) {
    int first = position;
    int value = 0;
    while (position - first < most && skipAnyOf("0123456789")) {
      value = 10 * value + text.charAt(position - 1) - '0';
    }
    require(position - first >= fewest);
    return value;
  }

  private void require(boolean condition) {
    if (!condition) {
      throw new DateTimeException("unexpected text at " + position);
    }
  }
}
