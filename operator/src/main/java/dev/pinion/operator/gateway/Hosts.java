package dev.pinion.operator.gateway;

import dev.pinion.crds.Formats;

/** Host names and wildcards as Gateway API compares them: {@code *.a.com} covers one or more labels before {@code a.com}. */
public final class Hosts {
    private Hosts() {}

    public static boolean isWildcard(String host) {
        return host.startsWith("*.");
    }

    public static boolean overlap(String one, String other) {
        return covers(one, other) || covers(other, one);
    }

    public static boolean isValid(String host) {
        return host.length() <= 253 && host.matches(Formats.HOSTNAME) && !host.matches(".*[^.]{64}.*");
    }

    private static boolean covers(String pattern, String host) {
        return pattern.equals(host) || (isWildcard(pattern) && host.endsWith(pattern.substring(1)));
    }
}
