package dev.pinion.crds.broker;

import io.fabric8.generator.annotation.Required;

/** How a part of a broker is. The reason and the message become those of a resource's conditions. */
public record Health(
        @Required State state,
        @Required String reason,
        @Required String message) {
    public static final Health WELL = new Health(State.WELL, "Ready", "");

    public enum State {
        WELL,
        /** It may pass by itself. */
        FAILING,
        /** Something must be changed. */
        STUCK
    }

    public static Health failing(String reason, String message) {
        return new Health(State.FAILING, reason, message);
    }

    public static Health stuck(String reason, String message) {
        return new Health(State.STUCK, reason, message);
    }

    public boolean well() {
        return state == State.WELL;
    }
}
