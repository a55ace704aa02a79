package dev.pinion.cli.kubeless;

/** Why an object is not converted. */
public final class Obstacle extends Exception {
    private final String field;
    private final boolean mistake;

    private Obstacle(String field, String problem, boolean mistake) {
        super(problem);
        this.field = field;
        this.mistake = mistake;
    }

    /** Kubeless could not run it either. */
    static Obstacle mistake(String field, String problem) {
        return new Obstacle(field, problem, true);
    }

    /** It is sound, and Pinion has nothing for it. */
    static Obstacle unsupported(String field, String problem) {
        return new Obstacle(field, problem, false);
    }

    public String field() {
        return field;
    }

    public boolean isMistake() {
        return mistake;
    }
}
