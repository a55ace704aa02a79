package dev.pinion.crds.route;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import java.util.List;
import java.util.Map;

/** What the router needs to take the async calls of a Route. */
public record AsyncDoor(
        @Required @JsonPropertyDescription("The host and port of the namespace's broker.")
        String broker,

        @JsonPropertyDescription("The functions that take async calls, each with the key that its broker asks for.")
        Map<String, String> keys,

        @JsonPropertyDescription("The shared hosts that serve /async-function/NAME.NAMESPACE.")
        List<RouteTable.Host> hosts,

        @Required @JsonPropertyDescription("What the function sees in place of that prefix.")
        String basePath) {

    /** As OpenFaaS has it. */
    public static final String PREFIX = "/async-function/";

    /** From metadata alone, so that no namespace can have another's. */
    public static String pathOf(Route route) {
        return PREFIX + route.name() + "." + route.namespace();
    }
}
