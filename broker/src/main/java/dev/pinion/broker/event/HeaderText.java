package dev.pinion.broker.event;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;

/** The percent-coding of attributes in headers. URLEncoder's differs: here a plus is no space. */
public final class HeaderText {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private HeaderText() {}

    public static String encode(String value) {
        if (isPlain(value)) {
            return value;
        }
        var encoded = new StringBuilder();
        for (byte unit : value.getBytes(UTF_8)) {
            if (isPlain(unit)) {
                encoded.append((char) unit);
            } else {
                encoded.append('%').append(HEX.toHexDigits(unit));
            }
        }
        return encoded.toString();
    }

    /** Most SDKs encode nothing, so a stray percent sign and raw UTF-8 or Latin-1 are taken as they are. */
    public static String decode(String header) {
        if (isPlain(header)) {
            return header;
        }
        var text = unquote(header);
        var bytes = ByteBuffer.allocate(text.length());
        for (int i = 0; i < text.length(); i++) {
            boolean escape = text.charAt(i) == '%'
                    && i + 2 < text.length()
                    && HexFormat.isHexDigit(text.charAt(i + 1))
                    && HexFormat.isHexDigit(text.charAt(i + 2));
            bytes.put((byte) (escape ? HexFormat.fromHexDigits(text, i + 1, i + 3) : text.charAt(i)));
            i += escape ? 2 : 0;
        }
        try {
            return UTF_8.newDecoder().decode(bytes.flip()).toString();
        } catch (CharacterCodingException e) {
            if (bytes.limit() == text.length()) {
                return text;
            }
            throw Refusal.malformed("a header has percent escapes that are not UTF-8: " + header);
        }
    }

    private static String unquote(String header) {
        return header.length() >= 2 && header.startsWith("\"") && header.endsWith("\"")
                ? header.substring(1, header.length() - 1).replaceAll("\\\\(.)", "$1")
                : header;
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isPlain(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPlain(int letter) {
        return letter > ' ' && letter <= '~' && letter != '"' && letter != '%';
    }
}
