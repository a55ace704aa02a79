package io.kubeless;

/** What a function is told about itself. The names are Kubeless's. */
public final class Context {
    public final String functionName;
    /** In seconds. */
    public final String timeout;

    public final String runtime;
    /** In bytes, and 0 without a limit. */
    public final String memoryLimit;

    public Context(String functionName, String timeout, String runtime, String memoryLimit) {
        this.functionName = functionName;
        this.timeout = timeout;
        this.runtime = runtime;
        this.memoryLimit = memoryLimit;
    }
}
