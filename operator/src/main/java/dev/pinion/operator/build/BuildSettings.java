package dev.pinion.operator.build;

import dev.pinion.operator.source.AllowedHosts;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The install's options for builds.
 *
 * @param images those that replace the strategies' own, by name
 */
public record BuildSettings(Map<String, String> images, AllowedHosts followHosts) {
    public static final BuildSettings DEFAULT = new BuildSettings(Map.of(), AllowedHosts.DEFAULT);

    public static Set<String> imageNames() {
        return new TreeSet<>(Strategy.BUILT_IN.images().keySet());
    }
}
