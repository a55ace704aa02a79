package dev.pinion.broker.filter;

import dev.cel.common.CelOptions;
import dev.cel.common.CelValidationException;
import dev.cel.common.ast.CelReference;
import dev.cel.common.types.MapType;
import dev.cel.common.types.SimpleType;
import dev.cel.compiler.CelCompilerFactory;
import dev.cel.parser.CelStandardMacro;
import dev.cel.runtime.CelEvaluationException;
import dev.cel.runtime.CelRuntime;
import dev.cel.runtime.CelRuntimeFactory;
import dev.cel.runtime.CelVariableResolver;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A subscriber's condition. An input named {@code event} or {@code data} hides that variable, as in OpenFunction it would. */
final class CelCondition {
    /** Conditions run on the event loop, and one broker may serve several tenants. */
    private static final CelOptions OPTIONS = CelOptions.current()
            .enablePrattParser(true) // The other parser needs a newer ANTLR than CESQL can use.
            .comprehensionMaxIterations(10_000)
            .enableHeterogeneousNumericComparisons(true)
            .build();

    /** Each can double the memory that a condition takes. The macro map is left out for the same reason. */
    private static final int MAX_JOINS = 4;

    private static final CelRuntime RUNTIME =
            CelRuntimeFactory.plannerRuntimeBuilder().setOptions(OPTIONS).build();

    /** For patterns that only an event settles. The other runtime is quicker, since it compiles a literal once. */
    private static final CelRuntime CHECKING_RUNTIME = CelPatterns.checking(
                    CelRuntimeFactory.plannerRuntimeBuilder().setOptions(OPTIONS))
            .build();

    private final Set<String> inputs;
    private final CelRuntime.Program program;

    CelCondition(String text, Set<String> inputs) {
        this.inputs = inputs;
        var compiler = CelCompilerFactory.standardCelCompilerBuilder()
                .setOptions(OPTIONS)
                .setStandardMacros(
                        CelStandardMacro.HAS,
                        CelStandardMacro.ALL,
                        CelStandardMacro.EXISTS,
                        CelStandardMacro.EXISTS_ONE,
                        CelStandardMacro.FILTER)
                .setResultType(SimpleType.BOOL);
        inputs.forEach(input -> compiler.addVar(input, SimpleType.BOOL));
        if (!inputs.contains("event")) {
            compiler.addVar("event", MapType.create(SimpleType.STRING, SimpleType.STRING));
        }
        if (!inputs.contains("data")) {
            compiler.addVar("data", SimpleType.DYN);
        }
        try {
            var checked = compiler.build().compile(text).getAst();
            if (checked.getReferenceMap().values().stream()
                            .filter(CelCondition::joins)
                            .count()
                    > MAX_JOINS) {
                throw new IllegalArgumentException(
                        "condition: write at most " + MAX_JOINS + " of filter and of + on text, lists or data");
            }
            program = (CelPatterns.checkLiterals(checked) ? RUNTIME : CHECKING_RUNTIME).createProgram(checked);
        } catch (CelValidationException e) {
            var first = e.getErrors().get(0);
            throw new IllegalArgumentException(
                    "condition, at character " + (first.getSourceLocation().getColumn() + 1) + ": "
                            + first.getMessage().replace(" (in container '')", ""),
                    e);
        } catch (CelEvaluationException e) {
            throw new IllegalArgumentException("condition: " + e.getMessage(), e);
        }
    }

    private static boolean joins(CelReference reference) {
        return reference.overloadIds().stream().anyMatch(id -> id.matches("add_(string|bytes|list)"));
    }

    /** One that cannot be worked out, as for a missing field, does not hold. */
    boolean holds(Arrival arrival, Predicate<String> inputIsTrue) {
        CelVariableResolver variables = name -> {
            if (inputs.contains(name)) {
                return Optional.of(inputIsTrue.test(name));
            }
            return switch (name) {
                case "event" -> Optional.of(arrival.attributes());
                case "data" -> Optional.of(arrival.data());
                default -> Optional.empty();
            };
        };
        try {
            return Boolean.TRUE.equals(program.eval(variables));
        } catch (CelEvaluationException e) {
            return false;
        }
    }
}
