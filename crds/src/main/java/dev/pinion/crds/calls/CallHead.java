package dev.pinion.crds.calls;

import io.fabric8.generator.annotation.Required;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All of an async call but its body. This is a stored format. It names no namespace: that is always the bus's own.
 *
 * @param route the name of the Route that took it
 * @param rule the id of the rule that did, whose filters have been applied
 * @param target the path and the query
 */
public record CallHead(
        @Required String id,
        @Required String route,
        @Required String rule,
        @Required String host,
        @Required String method,
        @Required String target,
        List<Header> headers,
        @Nullable String callback) {}
