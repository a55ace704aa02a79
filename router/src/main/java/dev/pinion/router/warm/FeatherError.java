package dev.pinion.router.warm;

import dev.pinion.crds.Json;
import java.util.Map;

/** Why a program was not run, as Feather's own runtime words an error. */
public final class FeatherError extends RuntimeException {
    private final int status;
    private final String error;

    public FeatherError(int status, String error, String message) {
        super(message, null, false, false);
        this.status = status;
        this.error = error;
    }

    public int status() {
        return status;
    }

    public String json() {
        return Json.canonical(Map.of("error", error, "message", String.valueOf(getMessage()))) + "\n";
    }
}
