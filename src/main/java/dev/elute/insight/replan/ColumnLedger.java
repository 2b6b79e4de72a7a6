package dev.elute.insight.replan;

import dev.elute.problem.Column;
import dev.elute.problem.Family;
import dev.elute.problem.Problem;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which machines held which columns when. */
final class ColumnLedger {
  private record Hold(String machine, Instant from, Instant to, @Nullable Begun work) {}

  /** A moment at which other machines had every column of a type, and the work that had them. */
  record Shortage(String column, List<Begun> holders) {}

  private final Map<String, Column> columnOfFamily = new HashMap<>();
  private final Map<String, List<Hold>> holds = new HashMap<>();

  ColumnLedger(Problem problem) {
    Map<String, Column> columns = new HashMap<>();
    problem.columns().forEach(column -> columns.put(column.id(), column));
    for (Family family : problem.families()) {
      Column column = columns.get(family.column());
      if (column != null) {
        columnOfFamily.put(family.id(), column);
      }
    }
  }

  void hold(@Nullable String family, String machine, Instant from, Instant to) {
    add(family, new Hold(machine, from, to, null));
  }

  void hold(Begun work, Instant from) {
    add(work.family(), new Hold(work.machine(), from, work.end(), work));
  }

  private void add(@Nullable String family, Hold hold) {
    Column column = columnOfFamily.get(family);
    if (column != null && hold.from().isBefore(hold.to())) {
      holds.computeIfAbsent(column.id(), unused -> new ArrayList<>()).add(hold);
    }
  }

  /** Why the machine cannot have had the family's column throughout the span, or null if it can. */
  @Nullable Shortage shortage(@Nullable String family, String machine, Instant from, Instant to) {
    Column column = columnOfFamily.get(family);
    if (column == null || !from.isBefore(to)) {
      return null;
    }
    List<Hold> others =
        holds.getOrDefault(column.id(), List.of()).stream()
            .filter(
                hold ->
                    !hold.machine().equals(machine)
                        && hold.from().isBefore(to)
                        && from.isBefore(hold.to()))
            .toList();
    for (Hold rise : others) {
      Instant moment = rise.from().isAfter(from) ? rise.from() : from;
      List<Hold> together =
          others.stream()
              .filter(hold -> !hold.from().isAfter(moment) && hold.to().isAfter(moment))
              .toList();
      if (together.stream().map(Hold::machine).distinct().count() >= column.count()) {
        return new Shortage(
            column.id(), together.stream().map(Hold::work).filter(Objects::nonNull).toList());
      }
    }
    return null;
  }
}
