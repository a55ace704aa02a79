package dev.pinion.router.table;

/** The router's listeners. Each serves only the hosts that were granted to it. */
public enum Door {
    HTTP,
    HTTPS,
    BACKEND,
    INTERNAL,
    /** Takes requests that another router has routed already. */
    PEER;

    /** Whether clients reach it with no gateway in between. */
    public boolean isEdge() {
        return this == HTTP || this == HTTPS;
    }
}
