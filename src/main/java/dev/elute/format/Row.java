package dev.elute.format;

import java.util.List;

/**
 * A row that is not blank.
 *
 * @param number as a spreadsheet shows it
 */
record Row(int number, List<Cell> cells) {

  Row {
    cells = List.copyOf(cells);
  }

  Cell cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : Cell.BLANK;
  }

  List<Cell> filled() {
    return cells.stream().filter(cell -> !cell.isBlank()).toList();
  }
}
