package dev.pinion.cli;

import dev.pinion.crds.Scope;
import java.util.HashSet;
import java.util.Set;
import picocli.CommandLine.Option;

final class ScopeOption {
    @Option(
            names = "--watch-namespaces",
            split = ",",
            paramLabel = "NAMESPACE",
            description = "The only namespaces that are served, besides openfunction. Default: all.")
    private Set<String> namespaces = new HashSet<>();

    Scope value() {
        return new Scope(namespaces);
    }
}
