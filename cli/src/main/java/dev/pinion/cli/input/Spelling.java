package dev.pinion.cli.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Recognises slips of the keyboard. */
final class Spelling {
    private static final int MAX_EDITS = 2;

    private Spelling() {}

    static Optional<String> meant(String written, Collection<String> words) {
        return words.stream()
                .filter(word -> isSlip(written, word))
                .min(Comparator.comparingInt(word -> edits(written, word)));
    }

    /** Whether the two differ in case and an edit or two at most; a short word is allowed only one. */
    static boolean isSlip(String written, String word) {
        int allowed = word.length() <= 5 ? 1 : MAX_EDITS;
        return Math.abs(written.length() - word.length()) <= allowed && edits(written, word) <= allowed;
    }

    /** Levenshtein distance, in which swapping two neighbours is one edit. */
    private static int edits(String written, String word) {
        var a = written.toLowerCase(Locale.ROOT);
        var b = word.toLowerCase(Locale.ROOT);
        var edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
