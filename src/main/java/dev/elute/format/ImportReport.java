package dev.elute.format;

import java.util.List;

/**
 * What became of each row of a table.
 *
 * @param rowsRead the rows below the header that are not blank: those used and those skipped
 * @param notes what else the user may want to check, such as the encoding and ignored columns
 */
public record ImportReport(
    int rowsRead, int rowsUsed, int rowsSkipped, List<SkippedRow> skipped, List<String> notes) {

  /**
   * A row that was left out.
   *
   * @param row as a spreadsheet numbers it
   */
  public record SkippedRow(int row, String reason) {}

  public ImportReport {
    skipped = List.copyOf(skipped);
    notes = List.copyOf(notes);
  }

  /** Such as {@code 6 rows read, 5 used, 1 skipped}. */
  public String summary() {
    String rows = rowsRead == 1 ? " row read, " : " rows read, ";
    return rowsRead + rows + rowsUsed + " used, " + rowsSkipped + " skipped";
  }
}
