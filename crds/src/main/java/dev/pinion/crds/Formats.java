package dev.pinion.crds;

/** Patterns and rules that several fields of the schema share. */
public final class Formats {
    public static final String DNS_LABEL = "^[a-z0-9]([-a-z0-9]*[a-z0-9])?$";
    public static final String DNS_NAME = "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$";
    public static final String HOSTNAME = "^(\\*\\.)?[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$";
    public static final String HEADER_NAME = "^[A-Za-z0-9!#$%&'*+\\-.^_\\x60|~]+$";

    public static final String QUANTITY =
            "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]{1,2})?$";

    public static final String DURATION = "self.matches('^(0|([0-9]*[.]?[0-9]+(ns|us|µs|ms|s|m|h))+)$')";
    public static final String DURATION_MESSAGE =
            "write a duration that is not negative, with a unit, such as 90s or 1h30m";

    public static final String NOT_NEGATIVE = "self >= 0";
    public static final String NOT_NEGATIVE_MESSAGE = "write 0 or more";

    // Checked on creation only, so that an object stored with another name can still be given a status.
    public static final String SERVICE_NAME =
            "oldSelf.hasValue() || self.metadata.name.matches('^[a-z]([-a-z0-9]{0,61}[a-z0-9])?$')";
    public static final String SERVICE_NAME_MESSAGE =
            "metadata.name becomes the name of a Service and part of a host name: "
                    + "write at most 63 lower-case letters, digits and '-', beginning with a letter, with no dots";

    private Formats() {}
}
