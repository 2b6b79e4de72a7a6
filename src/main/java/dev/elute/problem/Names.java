package dev.elute.problem;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a user probably meant. */
public final class Names {
  private static final int LONGEST_COMPARED = 80;
  private static final int LONGEST_QUOTED = 80;
  private static final int MOST_LISTED = 12;

  private Names() {}

  /** The known name that differs least, whatever the case, or null where none is close. */
  public static @Nullable String nearest(String name, Collection<String> known) {
    if (name.length() > LONGEST_COMPARED) {
      return null;
    }
    String wanted = name.strip().toLowerCase(Locale.ROOT);
    String nearest = null;
    int toBeat = Math.max(1, wanted.length() / 3) + 1;
    for (String candidate : known) {
      String lowered = candidate.toLowerCase(Locale.ROOT);
      boolean abbreviates = wanted.length() >= 3 && lowered.startsWith(wanted);
      int distance = distance(wanted, lowered, toBeat);
      if (distance < toBeat) {
        nearest = candidate;
        toBeat = distance;
      } else if (abbreviates && nearest == null) {
        nearest = candidate;
      }
    }
    return nearest;
  }

  /** The end of a message about an unknown name: the nearest name, else a short list, else "". */
  public static String hint(String name, Collection<String> known) {
    String nearest = nearest(name, known);
    if (nearest != null) {
      return "; did you mean " + quote(nearest) + "?";
    }
    return known.isEmpty() || known.size() > MOST_LISTED
        ? ""
        : "; choose from " + String.join(", ", known);
  }

  /** A user's text in quotes, on one line and short enough for a message. */
  public static String quote(String text) {
    String shown =
        text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    return '"' + printable(shown) + '"';
  }

  /** The text with a space for each control character, which a terminal would act on. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int index = 0; index < characters.length; index++) {
      if (Character.isISOControl(characters[index])) {
        characters[index] = ' ';
      }
    }
    return new String(characters);
  }

  /** Edits from one text to the other, a swap of neighbours being one, or at least the ceiling. */
  private static int distance(String left, String right, int ceiling) {
    if (Math.abs(left.length() - right.length()) >= ceiling) {
      return ceiling;
    }
    int[] twoAbove = new int[right.length() + 1];
    int[] above = new int[right.length() + 1];
    int[] current = new int[right.length() + 1];
    for (int column = 0; column < above.length; column++) {
      above[column] = column;
    }
    for (int row = 1; row <= left.length(); row++) {
      current[0] = row;
      int least = row;
      for (int column = 1; column <= right.length(); column++) {
        int replace = left.charAt(row - 1) == right.charAt(column - 1) ? 0 : 1;
        int edits =
            Math.min(above[column - 1] + replace, Math.min(above[column], current[column - 1]) + 1);
        if (row > 1
            && column > 1
            && left.charAt(row - 1) == right.charAt(column - 2)
            && left.charAt(row - 2) == right.charAt(column - 1)) {
          edits = Math.min(edits, twoAbove[column - 2] + 1);
        }
        current[column] = edits;
        least = Math.min(least, edits);
      }
      if (least >= ceiling) {
        return ceiling;
      }
      int[] spare = twoAbove;
      twoAbove = above;
      above = current;
      current = spare;
    }
    return above[right.length()];
  }
}
