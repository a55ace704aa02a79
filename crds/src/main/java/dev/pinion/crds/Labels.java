package dev.pinion.crds;

/** The labels by which the operator and the router find what the operator made. */
public final class Labels {
    public static final String MANAGED = "pinion.dev/managed";
    public static final String FUNCTION = "pinion.dev/function";
    public static final String VERSION = "pinion.dev/version";

    private Labels() {}
}
