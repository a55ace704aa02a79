package dev.pinion.broker.filter;

import com.google.re2j.Pattern;
import dev.cel.common.CelAbstractSyntaxTree;
import dev.cel.common.ast.CelExpr;
import dev.cel.common.ast.CelExprVisitor;
import dev.cel.runtime.CelEvaluationException;
import dev.cel.runtime.CelFunctionBinding;
import dev.cel.runtime.CelRuntimeBuilder;
import dev.cel.runtime.CelStandardFunctions;
import dev.pinion.crds.route.Expressions;

/** Bounds the regular expressions of a condition. CEL measures one only after compiling it, which nested repeats never let end. */
final class CelPatterns extends CelExprVisitor {
    private static final int MAX_STEPS = 1000;
    private static final String MATCHES = "matches";

    private boolean allWrittenOut = true;

    private CelPatterns() {}

    /** Whether all are literals. Throws IllegalArgumentException for such a one that cannot be used. */
    static boolean checkLiterals(CelAbstractSyntaxTree condition) {
        var patterns = new CelPatterns();
        patterns.visit(condition);
        return patterns.allWrittenOut;
    }

    /** Has the runtime check each pattern as it is used. */
    static CelRuntimeBuilder checking(CelRuntimeBuilder runtime) {
        return runtime.setStandardFunctions(CelStandardFunctions.newBuilder()
                        .excludeFunctions(CelStandardFunctions.StandardFunction.MATCHES)
                        .build())
                .addFunctionBindings(CelFunctionBinding.fromOverloads(
                        MATCHES,
                        CelFunctionBinding.from(MATCHES, String.class, String.class, CelPatterns::matches),
                        CelFunctionBinding.from("matches_string", String.class, String.class, CelPatterns::matches)));
    }

    @Override
    protected void visit(CelExpr expression, CelExpr.CelCall call) {
        if (call.function().equals(MATCHES)) {
            var pattern = call.args().get(call.args().size() - 1);
            if (pattern.getKind() == CelExpr.ExprKind.Kind.CONSTANT) {
                compile(pattern.constant().stringValue());
            } else {
                allWrittenOut = false;
            }
        }
        super.visit(expression, call);
    }

    private static boolean matches(String text, String pattern) throws CelEvaluationException {
        try {
            return compile(pattern).matcher(text).find();
        } catch (IllegalArgumentException e) {
            throw new CelEvaluationException("matches", e);
        }
    }

    private static Pattern compile(String text) {
        try {
            var pattern = Expressions.compile(text);
            if (pattern.programSize() > MAX_STEPS) {
                throw new IllegalArgumentException("it compiles to more than " + MAX_STEPS + " steps");
            }
            return pattern;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("condition: a regular expression cannot be used: " + e.getMessage(), e);
        }
    }
}
