package dev.pinion.operator.gateway;

import dev.pinion.crds.gateway.GatewaySpec;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The part of Go's template language that hosts and paths use: text, and fields such as {@code {{.Name}}}. */
public record Template(String text) {
    private static final Pattern FIELD = Pattern.compile("\\{\\{-? *\\.(Name|Namespace|Domain) *-?}}");
    private static final String NAME = "{{.Name}}";
    private static final String NAMESPACE = "{{.Namespace}}";
    private static final String ANY_NAME = "[-a-z0-9]+";

    public static Template host(GatewaySpec gateway) {
        return new Template(normalize(gateway.hostTemplate()).replace("{{.Domain}}", gateway.domain()));
    }

    public static Template path(GatewaySpec gateway) {
        return new Template(("/" + normalize(gateway.pathTemplate())).replaceAll("/+", "/"));
    }

    public String render(String namespace, String name) {
        return text.replace(NAME, name).replace(NAMESPACE, namespace);
    }

    /** Whether the namespace is a whole label of the host, so that two namespaces never get the same one. */
    public boolean keepsHostsApart() {
        return labels().contains(NAMESPACE);
    }

    /** Whether a host, or any host that a wildcard covers, is one that this template gives to some other namespace. */
    public boolean reservesHostAgainst(String namespace, String host) {
        var labels = labels();
        boolean wildcard = host.startsWith("*.");
        var fixed = wildcard ? host.substring(2) : host;
        int count = fixed.split("\\.", -1).length;
        if (wildcard ? count >= labels.size() : count != labels.size()) {
            return false;
        }
        var tail = String.join(".", labels.subList(labels.size() - count, labels.size()));
        if (!fixed.matches(regex(tail, ANY_NAME))) {
            return false;
        }
        return tail.contains(NAMESPACE) ? !fixed.matches(regex(tail, namespace)) : wildcard;
    }

    /** The leading segments of this path template, up to the one that is the namespace; none if there is no such segment. */
    public Optional<Template> namespacePrefix() {
        int start = (text + "/").indexOf("/" + NAMESPACE + "/");
        return start < 0 ? Optional.empty() : Optional.of(new Template(text.substring(0, start + 1) + NAMESPACE));
    }

    public boolean isPrefixOf(String path, String namespace) {
        return path.matches(regex(text, namespace) + "(/.*)?");
    }

    private List<String> labels() {
        return List.of(text.split("(?<!\\{\\{)\\.", -1));
    }

    private static String normalize(String template) {
        return FIELD.matcher(template).replaceAll("{{.$1}}");
    }

    private static String regex(String template, String namespacePattern) {
        return Pattern.quote(template)
                .replace(NAME, "\\E" + ANY_NAME + "\\Q")
                .replace(NAMESPACE, "\\E" + namespacePattern + "\\Q");
    }
}
