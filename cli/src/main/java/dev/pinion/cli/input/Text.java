package dev.pinion.cli.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** Decodes a source into text with plain line feeds and no byte-order marks. */
final class Text {
    private static final String BOM = "\uFEFF";

    private Text() {}

    static String decode(byte[] bytes) throws Unreadable {
        var charset = charset(bytes);
        var decoded = CharBuffer.allocate(bytes.length);
        var result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
        var text = decoded.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            throw new Unreadable(lineAt(text, zero), "binary data, not text; give YAML or JSON in UTF-8 or UTF-16");
        }
        if (result.isError()) {
            throw new Unreadable(lineAt(text, text.length()), "not valid " + charset + "; save the file as UTF-8");
        }
        // Files that were joined into one stream each bring their own mark.
        return (text.startsWith(BOM) ? text.substring(1) : text).replace("\n" + BOM, "\n");
    }

    static int lineAt(String text, int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    /** As the YAML specification detects it: by the mark, or by the zero byte of a first character in ASCII. */
    private static Charset charset(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        int first = Byte.toUnsignedInt(bytes[0]);
        int second = Byte.toUnsignedInt(bytes[1]);
        if ((first == 0xFE && second == 0xFF) || first == 0) {
            return UTF_16BE;
        }
        return (first == 0xFF && second == 0xFE) || second == 0 ? UTF_16LE : UTF_8;
    }
}
