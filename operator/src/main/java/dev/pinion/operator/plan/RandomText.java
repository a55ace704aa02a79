package dev.pinion.operator.plan;

import java.util.HexFormat;
import java.util.Random;

public final class RandomText {
    private static final int BYTES = 32;

    private RandomText() {}

    /** Long enough for a token. */
    public static String of(Random random) {
        var bytes = new byte[BYTES];
        random.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
