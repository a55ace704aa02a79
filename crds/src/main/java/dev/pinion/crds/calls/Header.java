package dev.pinion.crds.calls;

import io.fabric8.generator.annotation.Required;
import java.util.List;
import java.util.Map;

/** One line of an HTTP message's head. A list of them keeps their order, and those that repeat. */
public record Header(@Required String name, @Required String value) {
    public static List<Header> of(List<Map.Entry<String, String>> entries) {
        return entries.stream()
                .map(entry -> new Header(entry.getKey(), entry.getValue()))
                .toList();
    }
}
