package dev.pinion.crds.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.crds.events.Eventing;
import java.net.URLEncoder;

/** The names, ports and paths by which the operator, the brokers and the commands find each other. */
public final class Brokers {
    /** Of the Deployment, the Service, the ServiceAccount, the Lease, and the two objects below. */
    public static final String NAME = "pinion-broker";

    /** The key of the {@link BrokerConfig} in the Secret. In the ConfigMap, each pod has its {@link BrokerReport} under its own name. */
    public static final String CONFIG_KEY = "config.json";

    /** On every part of a broker. */
    public static final String LABEL = "pinion.dev/broker";

    /** Behind port 80 of the Service. */
    public static final int PORT = 8080;

    /** Shows events, so it listens on loopback alone: it takes the right to forward a port. */
    public static final int CONSOLE_PORT = 8081;

    /** Where a tenant's broker takes the deliveries of a ClusterEventBus, to make them from its own namespace. */
    public static final String RELAY_PATH = "/relay";

    /** The request header that has the {@link #origin} of the events in it. Only a console and another broker may send it. */
    public static final String ORIGIN_HEADER = "Pinion-Origin";

    /** Names a subscriber without which the events must not be taken. The two brokers may learn of it at different times. */
    public static final String SUBSCRIBER_HEADER = "Pinion-Subscriber";

    /** Present if the events of an origin must not be taken for repeats of earlier ones. */
    public static final String DISTINCT_HEADER = "Pinion-Distinct";

    private Brokers() {}

    /** The same whether an EventBus or a ClusterEventBus serves, so that a switch changes no address. */
    public static String busPath(String bus) {
        return "/buses/" + bus;
    }

    /** A ClusterEventBus's own address. */
    public static String clusterPath(String bus) {
        return "/cluster" + busPath(bus);
    }

    /** Where the system namespace's broker serves a ClusterEventBus to another broker. */
    public static String tenantPath(String namespace, String bus) {
        return "/tenants/" + namespace + busPath(bus);
    }

    public static String sourcePath(String eventSource, String event) {
        return "/sources/" + eventSource + "/" + event;
    }

    /** The CloudEvents attribute of a source's events. */
    public static String sourceUri(String namespace, String eventSource, String event) {
        return "/apis/" + Eventing.GROUP + "/" + Eventing.VERSION + "/namespaces/" + namespace + "/eventsources/"
                + eventSource + "#" + URLEncoder.encode(event, UTF_8);
    }

    /** Which source's event something is. It is what a Trigger's input names. */
    public static String origin(String namespace, String eventSource, String event) {
        return namespace + "/" + eventSource + "/" + event;
    }
}
