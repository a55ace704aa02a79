package dev.pinion.crds.broker;

import java.util.List;

/**
 * What makes a subscriber one of the two that serve a function's async calls. Its sink is the router.
 *
 * @param key what the router and the broker show each other
 */
public record CallsConfig(String function, String key, List<String> allowedCallbacks) {}
