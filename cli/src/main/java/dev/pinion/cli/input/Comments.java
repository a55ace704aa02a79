package dev.pinion.cli.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.comments.CommentType;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.tokens.CommentToken;

/** The comments of a YAML text by line, and which of them have moved along with a field. */
final class Comments {
    private record Comment(int column, String text, boolean alone) {}

    private final Map<Integer, Comment> byLine = new HashMap<>();
    private final Set<Integer> moved = new HashSet<>();

    /** Only a scanner can tell a comment from a # in a value. */
    Comments(String text, List<String> lines) {
        var settings = LoadSettings.builder()
                .setParseComments(true)
                .setBufferSize(text.length() + 1)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        var scanner = new ScannerImpl(settings, new StreamReader(settings, text));
        while (scanner.hasNext()) {
            if (scanner.next() instanceof CommentToken token && token.getCommentType() != CommentType.BLANK_LINE) {
                var mark = token.getStartMark().orElseThrow();
                var comment = "#" + token.getValue();
                boolean alone = lines.get(mark.getLine()).stripLeading().equals(comment);
                byLine.put(mark.getLine() + 1, new Comment(mark.getColumn(), comment, alone));
            }
        }
    }

    boolean fills(int line) {
        return on(line).filter(Comment::alone).isPresent();
    }

    boolean hasMoved(int line) {
        return moved.contains(line);
    }

    Optional<String> text(int line) {
        return on(line).map(Comment::text);
    }

    Optional<String> take(int line) {
        return text(line).filter(text -> moved.add(line));
    }

    /** Those right above a line and indented like it. Others are more likely lines that were switched off. */
    List<String> takeAbove(int line, int indent) {
        var above = new ArrayList<String>();
        for (int i = line - 1;
                on(i).filter(it -> it.alone() && it.column() == indent).isPresent();
                i--) {
            take(i).ifPresent(text -> above.add(0, text));
        }
        return above;
    }

    private Optional<Comment> on(int line) {
        return Optional.ofNullable(byLine.get(line));
    }
}
