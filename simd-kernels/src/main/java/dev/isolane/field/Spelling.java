package dev.isolane.field;

import java.util.Collection;
import java.util.Locale;

/** Finds the known name that a mistyped one most likely means. */
final class Spelling {
    /** One edit is forgiven, and one more for each so many letters. */
    private static final int LETTERS_PER_EDIT = 4;

    private Spelling() {}

    /** Returns a question to append to a message, or nothing if no name is near. */
    static String suggestion(String typed, Collection<String> known) {
        String best = "";
        int fewest = Math.min(typed.length(), 2 + typed.length() / LETTERS_PER_EDIT);
        for (String name : known) {
            int edits = edits(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
            if (edits < fewest) {
                fewest = edits;
                best = name;
            }
        }
        return best.isEmpty() ? "" : "; did you mean '" + best + "'?";
    }

    /** The Levenshtein distance. */
    private static int edits(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], row[j + 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
