package dev.pinion.operator.build;

import dev.pinion.crds.function.Function;

/** What a WebAssembly function's pods need. */
public final class Wasm {
    public static final String ANNOTATION = "module.wasm.image/variant";
    public static final String VARIANT = "compat-smart";
    public static final String RUNTIME_CLASS = "openfunction-crun";

    private Wasm() {}

    public static boolean isAskedBy(Function function) {
        return "wasmedge".equalsIgnoreCase(function.getSpec().workloadRuntime())
                || function.getMetadata().getAnnotations().containsKey(ANNOTATION);
    }
}
