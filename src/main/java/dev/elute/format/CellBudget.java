package dev.elute.format;

/** Counts what one file makes us hold in memory, and stops the import at the limits. */
final class CellBudget {

  private final String fileName;
  private long cells;
  private long characters;

  CellBudget(String fileName) {
    this.fileName = fileName;
  }

  void spendCells(long count) {
    cells += count;
    if (cells > FileLimits.CELLS) {
      throw FileLimits.exceeded(fileName, FileLimits.CELLS, "cells");
    }
  }

  void spendCharacters(int count) {
    characters += count;
    if (characters > FileLimits.CHARACTERS) {
      throw FileLimits.exceeded(fileName, FileLimits.CHARACTERS, "characters of text");
    }
  }
}
