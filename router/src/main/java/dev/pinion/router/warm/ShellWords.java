package dev.pinion.router.warm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Splits text at spaces, with a shell's quotes and backslashes, and none of its expansions. */
final class ShellWords {
    private ShellWords() {}

    /** Empty if a quote is left open. */
    static Optional<List<String>> of(String text) {
        var words = new ArrayList<String>();
        StringBuilder word = null;
        char quote = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (quote == 0 && Character.isWhitespace(c)) {
                if (word != null) {
                    words.add(word.toString());
                }
                word = null;
                continue;
            }
            word = word == null ? new StringBuilder() : word;
            boolean escapes = c == '\\'
                    && i + 1 < text.length()
                    && (quote == 0 || (quote == '"' && "\"\\".indexOf(text.charAt(i + 1)) >= 0));
            if (escapes) {
                word.append(text.charAt(++i));
            } else if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
                quote = quote == 0 ? c : 0;
            } else {
                word.append(c);
            }
        }
        if (word != null) {
            words.add(word.toString());
        }
        return quote == 0 ? Optional.of(words) : Optional.empty();
    }
}
