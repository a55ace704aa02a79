package io.kubeless;

import java.util.Map;
import java.util.TreeMap;

/** What a handler may set about its answer, besides the body that it returns. */
public final class Response {
    public int status = 200;
    public final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
}
