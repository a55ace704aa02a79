package io.kubeless;

import java.util.Map;

/**
 * The HTTP request behind an event.
 *
 * @param query the first value of each name
 * @param headers by lower-case name
 */
@SuppressWarnings("ArrayRecordComponent")
public record Request(
        String method, String path, Map<String, String> query, Map<String, String> headers, byte[] body) {}
