package dev.pinion.cli.input;

import dev.cel.common.CelException;
import dev.cel.common.CelOptions;
import dev.cel.common.values.NullValue;
import dev.cel.extensions.CelOptionalLibrary;
import dev.cel.parser.CelParser;
import dev.cel.parser.CelParserFactory;
import dev.cel.parser.CelStandardMacro;
import dev.cel.runtime.CelEvaluationException;
import dev.cel.runtime.CelFunctionBinding;
import dev.cel.runtime.CelRuntime;
import dev.cel.runtime.CelRuntimeFactory;
import dev.pinion.cli.cluster.Threads;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Evaluates a schema's CEL rules as on creation. Each is compiled when a value first needs it. */
final class Rules {
    private static final Set<String> RESERVED = Set.of(
            "true",
            "false",
            "null",
            "in",
            "as",
            "break",
            "const",
            "continue",
            "else",
            "for",
            "function",
            "if",
            "import",
            "let",
            "loop",
            "package",
            "namespace",
            "return",
            "var",
            "void",
            "while");
    private static final Map<String, CelRuntime.Program> PROGRAMS = new ConcurrentHashMap<>();

    private Rules() {}

    /** Loading CEL takes as long as everything else together, so it can begin while the input is parsed. */
    static void warmUp() {
        Threads.start("cel-warm-up", () -> compile("true"));
    }

    /** Empty if the rule cannot be evaluated on this value. */
    static Optional<Boolean> holds(Schema.Rule rule, Node self, Schema schema) {
        if (!rule.optionalOldSelf() && rule.expression().contains("oldSelf")) {
            return Optional.of(true); // It compares with a stored object, so it applies only to updates.
        }
        try {
            var result =
                    compile(rule.expression()).eval(Map.of("self", value(self, schema), "oldSelf", Optional.empty()));
            return result instanceof Boolean holds ? Optional.of(holds) : Optional.empty();
        } catch (CelEvaluationException e) {
            return Optional.empty();
        }
    }

    static CelRuntime.Program compile(String expression) {
        return PROGRAMS.computeIfAbsent(expression, Cel::compile);
    }

    private static Object value(Node node, Schema schema) {
        if (node instanceof Node.Mapping mapping) {
            var fields = new HashMap<String, Object>();
            mapping.fields().forEach((name, field) -> {
                var value = value(field, schema.field(name).orElse(Schema.ANYTHING));
                fields.put(name, value);
                if (RESERVED.contains(name) && schema.property(name).isPresent()) {
                    fields.put("__" + name + "__", value); // Kubernetes takes both spellings.
                }
            });
            return fields;
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream()
                    .map(item -> value(item, schema.items()))
                    .toList();
        }
        var json = node.json();
        return switch (json.getNodeType()) {
            case STRING -> json.textValue();
            case BOOLEAN -> json.booleanValue();
            case NUMBER -> json.isInt() || json.isLong() ? (Object) json.longValue() : (Object) json.doubleValue();
            default -> NullValue.NULL_VALUE;
        };
    }

    /** Rules are not type-checked here: the API server does that when the CRD is installed. */
    private static final class Cel {
        private static final CelParser PARSER = CelParserFactory.standardCelParserBuilder()
                .setOptions(CelOptions.current().enablePrattParser(true).build())
                .setStandardMacros(CelStandardMacro.STANDARD_MACROS)
                .addLibraries(CelOptionalLibrary.INSTANCE)
                .build();
        private static final CelRuntime RUNTIME = CelRuntimeFactory.plannerRuntimeBuilder()
                .addFunctionBindings(CelFunctionBinding.from("sum", List.class, Cel::sum))
                .addLibraries(CelOptionalLibrary.INSTANCE)
                .build();

        /** Kubernetes adds this to the standard functions. */
        private static long sum(List<?> numbers) {
            return numbers.stream().mapToLong(number -> (Long) number).sum();
        }

        static CelRuntime.Program compile(String expression) {
            try {
                return RUNTIME.createProgram(PARSER.parse(expression).getAst());
            } catch (CelException e) {
                throw new IllegalStateException("A bundled rule does not compile: " + expression, e);
            }
        }
    }
}
