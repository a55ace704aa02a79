package dev.pinion.router.table;

/**
 * What makes a route the app channel of a function's shared daprd.
 *
 * @param function its namespace/name
 */
public record Channel(String function, String tokenHash) {}
