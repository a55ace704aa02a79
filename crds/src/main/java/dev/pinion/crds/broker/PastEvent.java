package dev.pinion.crds.broker;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * An entry of a bus's history, as a broker's console lists it.
 *
 * @param origin empty for an event of no source
 * @param event in the structured form of CloudEvents
 */
public record PastEvent(long number, String time, String origin, JsonNode event) {}
