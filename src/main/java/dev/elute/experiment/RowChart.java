package dev.elute.experiment;

import java.util.List;
import java.util.Locale;

/**
 * An SVG chart with one labelled row for each algorithm over a shared axis. The browser lays out
 * its text, so writing it needs no fonts.
 */
final class RowChart {

  static final int ROW_HEIGHT = 30;

  private static final int WIDTH = 550;
  private static final int LEFT = 145;
  private static final int RIGHT = 480;
  private static final int TOP = 40;

  private final StringBuilder svg = new StringBuilder();
  private final int low;
  private final int high;

  RowChart(String title, String axis, int low, int high, List<String> labels) {
    this.low = low;
    this.high = high;
    int bottom = baseline(labels.size() - 1) + 6;
    add(
        "<svg role=\"img\" viewBox=\"0 0 %d %d\" aria-label=\"%s\">",
        WIDTH, bottom + 42, Html.escape(title + ": " + axis));
    add("<text class=\"heading\" x=\"0\" y=\"16\">%s</text>", Html.escape(title));
    for (int tick = low; tick <= high; tick++) {
      add("<path class=\"grid\" d=\"M%.1f %dV%d\"/>", position(tick), TOP, bottom);
      text(position(tick), bottom + 16, "middle", String.valueOf(tick));
    }
    text((LEFT + RIGHT) / 2.0, bottom + 34, "middle", axis);
    for (int row = 0; row < labels.size(); row++) {
      add("<path class=\"grid\" d=\"M%d %dH%d\"/>", LEFT, baseline(row), RIGHT);
      text(LEFT - 10, baseline(row) + 4, "end", labels.get(row));
    }
  }

  void dot(int row, double value, String style) {
    add(
        "<circle class=\"%s\" cx=\"%.1f\" cy=\"%d\" r=\"5\"/>",
        style, position(value), baseline(row));
  }

  /** Fills up to heights in pixels, evenly spaced from one end of the axis to the other. */
  void area(int row, double[] heights, String style) {
    StringBuilder points = new StringBuilder();
    for (int index = 0; index < heights.length; index++) {
      double across = LEFT + (RIGHT - LEFT) * index / (heights.length - 1.0);
      points.append(
          String.format(Locale.ROOT, "L%.1f %.1f", across, baseline(row) - heights[index]));
    }
    add(
        "<path class=\"%s\" d=\"M%d %d%sV%dZ\"/>",
        style, LEFT, baseline(row), points, baseline(row));
  }

  /** Text in the right margin; row -1 is the heading. */
  void note(int row, String note) {
    text(WIDTH - 2, baseline(row) + 4, "end", note);
  }

  String svg() {
    return svg + "</svg>\n";
  }

  private void text(double across, int down, String anchor, String text) {
    add(
        "<text x=\"%.1f\" y=\"%d\" text-anchor=\"%s\">%s</text>",
        across, down, anchor, Html.escape(text));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of the jar.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private double position(double value) {
    return LEFT + (RIGHT - LEFT) * (value - low) / (high - low);
  }

  private static int baseline(int row) {
    return TOP + (row + 1) * ROW_HEIGHT - 6;
  }
}
