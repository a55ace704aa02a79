package dev.pinion.broker;

import dev.pinion.broker.delivery.Budget;
import dev.pinion.broker.delivery.Courier;
import io.micrometer.core.instrument.MeterRegistry;

/** What all parts of a broker use. {@code held} bounds the events that wait in memory for a sink. */
public record Shared(Loop loop, Courier courier, Findings findings, MeterRegistry metrics, Budget held) {}
