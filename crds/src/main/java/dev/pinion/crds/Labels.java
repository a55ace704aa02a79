package dev.pinion.crds;

/** The labels by which the operator and the router find what the operator made. */
public final class Labels {
    public static final String MANAGED = "pinion.dev/managed";
    public static final String FUNCTION = "pinion.dev/function";
    public static final String VERSION = "pinion.dev/version";

    /** On the parts of a shared daprd, with its function's name. They are not the function's own pods. */
    public static final String DAPRD = "pinion.dev/daprd";

    /** On the Service of a version that runs as Jobs. */
    public static final String OF_JOBS = "pinion.dev/of-jobs";

    /** On a build's Job, pod or BuildRun, with its function's name. */
    public static final String BUILD = "pinion.dev/build";

    private Labels() {}
}
