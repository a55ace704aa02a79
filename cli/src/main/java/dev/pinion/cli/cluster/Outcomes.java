package dev.pinion.cli.cluster;

import dev.pinion.operator.status.Outcome;

/** What only a command can say of a resource, since the operator has written nothing. */
public final class Outcomes {
    public static final Outcome UNSEEN =
            Outcome.progressing("Unseen", "The operator has not yet seen its present spec.");

    private Outcomes() {}
}
