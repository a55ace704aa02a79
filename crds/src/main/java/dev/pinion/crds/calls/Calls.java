package dev.pinion.crds.calls;

/** The names and limits by which the router and the broker pass async calls to each other. */
public final class Calls {
    /** Of a call, and of the answer that a callback carries. */
    public static final int MAX_BODY = 1_000_000;

    /** With the body and a dead letter's cause, it fits the 1 MiB that a NATS server takes by default. */
    public static final int MAX_HEAD = 32 << 10;

    public static final String ID_HEADER = "X-Call-Id";
    public static final String CALLBACK_HEADER = "X-Callback-Url";

    /** Before a function's name, it is where a broker takes that function's calls. */
    public static final String PATH = "/calls/";

    /** Has the function's key, both ways. */
    public static final String KEY_HEADER = "pinion-call-key";

    /** The host by which a stored call comes back to the router. No Route has it, so ordinary calls are never asked if they are one. */
    public static final String HOST = "pinion-call";

    /** On a stored call, the internal host of its Route. */
    public static final String ROUTE_HEADER = "pinion-call-route";

    /** On a stored call, the host that the function is to see. */
    public static final String HOST_HEADER = "pinion-call-host";

    // Backlogs belong to these names, so they must never change. No Trigger or EventSource has a colon in its own.
    private static final String CALLS = "calls:";
    private static final String CALLBACKS = "callbacks:";

    private Calls() {}

    public static String subscriber(String function) {
        return CALLS + function;
    }

    public static String callbackSubscriber(String function) {
        return CALLBACKS + function;
    }

    /** Whether a subscriber gets calls or their results, which no other may see. */
    public static boolean isPrivate(String subscriber) {
        return subscriber.startsWith(CALLS) || subscriber.startsWith(CALLBACKS);
    }

    public static String tooLarge() {
        return "The body of an async call may have " + MAX_BODY + " bytes.";
    }
}
