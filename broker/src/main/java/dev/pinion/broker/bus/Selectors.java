package dev.pinion.broker.bus;

import dev.pinion.broker.filter.Selector;
import dev.pinion.crds.broker.BrokerConfig;
import dev.pinion.crds.broker.Health;
import dev.pinion.crds.broker.Selection;
import dev.pinion.crds.broker.SubscriberConfig;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Selections, compiled ahead so that the event loop does not have to. */
public final class Selectors {
    public static final Selectors NONE = new Selectors(Map.of());

    private final Map<Selection, Compiled> compiled;

    /** Either a selector, or what is wrong. */
    record Compiled(Optional<Selector> selector, Health health) {
        static Compiled of(Selection selection) {
            try {
                return new Compiled(Optional.of(Selector.of(selection)), Health.WELL);
            } catch (IllegalArgumentException e) {
                return new Compiled(
                        Optional.empty(), Health.stuck("ExpressionInvalid", String.valueOf(e.getMessage())));
            }
        }
    }

    private Selectors(Map<Selection, Compiled> compiled) {
        this.compiled = compiled;
    }

    /** Compiles only what is new. */
    public Selectors of(BrokerConfig config) {
        return new Selectors(config.buses().stream()
                .flatMap(bus -> bus.subscribers().stream())
                .map(SubscriberConfig::selection)
                .distinct()
                .collect(Collectors.toMap(selection -> selection, this::get)));
    }

    Compiled get(Selection selection) {
        return Optional.ofNullable(compiled.get(selection)).orElseGet(() -> Compiled.of(selection));
    }
}
