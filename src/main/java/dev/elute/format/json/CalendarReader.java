package dev.elute.format.json;

import dev.elute.problem.ExtraWindow;
import dev.elute.problem.Limits;
import dev.elute.problem.Names;
import dev.elute.problem.Operators;
import dev.elute.problem.Period;
import dev.elute.problem.WeeklyWindow;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/** Reads the operators' hours and lists of periods. */
final class CalendarReader {
  private static final List<String> OPERATORS =
      List.of("weekly", "closed", "extra", "launchMinutes");
  private static final List<String> WEEKLY = List.of("days", "from", "to", "count");
  private static final List<String> EXTRA = List.of("from", "to", "count");
  private static final List<String> PERIOD = List.of("from", "to");

  private CalendarReader() {}

  static Operators operators(Field object, ZoneId zone) {
    object.object(OPERATORS);
    return new Operators(
        object.get("weekly").isPresent() ? weekly(object.get("weekly")) : null,
        periods(object.get("closed"), zone),
        extra(object.get("extra"), zone),
        object.get("launchMinutes").integer(0));
  }

  static List<Period> periods(Field list, ZoneId zone) {
    List<Period> periods = new ArrayList<>();
    for (Field item : list.items(Limits.MAX_PERIODS)) {
      item.object(PERIOD);
      periods.add(
          new Period(item.get("from").requiredTime(zone), item.get("to").requiredTime(zone)));
    }
    return periods;
  }

  private static List<ExtraWindow> extra(Field list, ZoneId zone) {
    List<ExtraWindow> windows = new ArrayList<>();
    for (Field item : list.items(Limits.MAX_PERIODS)) {
      item.object(EXTRA);
      windows.add(
          new ExtraWindow(
              item.get("from").requiredTime(zone),
              item.get("to").requiredTime(zone),
              item.get("count").integer()));
    }
    return windows;
  }

  private static List<WeeklyWindow> weekly(Field list) {
    List<WeeklyWindow> windows = new ArrayList<>();
    for (Field item : list.items(Limits.MAX_WEEKLY_WINDOWS)) {
      item.object(WEEKLY);
      List<DayOfWeek> days = new ArrayList<>();
      for (Field name : item.get("days").required().items(Limits.MAX_WEEKLY_WINDOWS)) {
        days.add(day(name));
      }
      windows.add(
          new WeeklyWindow(
              days,
              item.get("from").requiredClock(),
              item.get("to").requiredClock(),
              item.get("count").integer()));
    }
    return windows;
  }

  private static DayOfWeek day(Field field) {
    String text = field.requiredText();
    List<String> names = new ArrayList<>();
    for (DayOfWeek day : DayOfWeek.values()) {
      if (day.name().equalsIgnoreCase(text.strip())) {
        return day;
      }
      names.add(day.name());
    }
    field.fault(Names.quote(text) + " is not a day of the week" + Names.hint(text, names));
    return DayOfWeek.MONDAY;
  }
}
