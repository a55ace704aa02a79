package dev.pinion.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the supervisor and a worker say to each other. The fields may end with headers, as names and values in turn. */
@SuppressWarnings("ArrayRecordComponent")
record Message(List<String> fields, byte[] body) {
    static Message of(String... fields) {
        return new Message(List.of(fields), new byte[0]);
    }

    static Message of(String first, String second, Map<String, String> headers, byte[] body) {
        var fields = new ArrayList<String>(2 + 2 * headers.size());
        fields.add(first);
        fields.add(second);
        for (var header : headers.entrySet()) {
            fields.add(header.getKey());
            fields.add(header.getValue());
        }
        return new Message(fields, body);
    }

    String field(int index) {
        return fields.get(index);
    }

    Map<String, String> headers() {
        var headers = new LinkedHashMap<String, String>();
        for (int i = 2; i < fields.size(); i += 2) {
            headers.put(fields.get(i), fields.get(i + 1));
        }
        return headers;
    }
}
