package dev.elute.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Accounts for every row of an import. */
final class ReportBuilder {

  private static final int MOST_NAMED = 12;

  private final List<ImportReport.SkippedRow> skipped = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private int used;

  void use() {
    used++;
  }

  void skip(int row, String reason) {
    skipped.add(new ImportReport.SkippedRow(row, reason));
  }

  void note(@Nullable String note) {
    if (note != null) {
      notes.add(note);
    }
  }

  /** A note that ends in a list of names, unless there are none. */
  void note(String lead, Collection<String> names) {
    if (!names.isEmpty()) {
      notes.add(lead + ": " + Words.quoteSome(names, MOST_NAMED) + ".");
    }
  }

  ImportReport build() {
    return new ImportReport(used + skipped.size(), used, skipped.size(), skipped, notes);
  }
}
