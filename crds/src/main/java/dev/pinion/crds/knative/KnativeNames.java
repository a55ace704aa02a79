package dev.pinion.crds.knative;

import dev.pinion.crds.DaprTokens;

/** The names of what Knative's kinds become. Stored events are found by them, so they must never change. */
public final class KnativeNames {
    /** It has the Services {@link #BROKER_INGRESS} and {@link #JOB_SINK}, which lead to the router. */
    public static final String NAMESPACE = "knative-eventing";

    public static final String BROKER_INGRESS = "broker-ingress";
    public static final String JOB_SINK = "job-sink";

    /** The EventBus of all Channels of a namespace. */
    public static final String CHANNELS_BUS = "kn-channels";

    private static final int LONGEST = 63;

    private KnativeNames() {}

    /** Not the Broker's own name, under which it would hide a ClusterEventBus. */
    public static String bus(String broker) {
        return child(broker, "kn-broker");
    }

    /** Of its Function. */
    public static String jobSink(String name) {
        return child(name, "kn-jobsink");
    }

    /** Fit for a Service. A name that has to be changed for that gets a hash, so that it stays its own. */
    public static String child(String parent, String suffix) {
        var plain = parent + "-" + suffix;
        if (plain.length() <= LONGEST && plain.matches("[a-z][-a-z0-9]*")) {
            return plain;
        }
        var tail = "-" + DaprTokens.hash(parent).substring(0, 8) + "-" + suffix;
        var head = (parent.matches("[a-z].*") ? parent : "n" + parent).replace('.', '-');
        return head.substring(0, Math.min(head.length(), LONGEST - tail.length())) + tail;
    }
}
