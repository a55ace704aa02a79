package dev.pinion.crds.broker;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * An event that could not be delivered, as a broker's console lists it.
 *
 * @param number by which it is replayed
 * @param time when it was given up, in RFC 3339 form
 * @param event in the structured form of CloudEvents
 */
public record DeadLetter(long number, String time, String subscriber, Cause cause, JsonNode event) {
    /**
     * Why it was given up.
     *
     * @param reason Refused, RetriesExhausted or HopLimit
     * @param status the last HTTP status; 0 if there was no answer
     * @param detail the beginning of the answer, or what went wrong
     */
    public record Cause(String reason, String destination, int status, int attempts, String detail) {}
}
