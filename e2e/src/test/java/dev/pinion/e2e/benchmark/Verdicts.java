package dev.pinion.e2e.benchmark;

/** Prints whether each target is met, and goes on either way. */
final class Verdicts {
    private boolean allMet = true;

    void judge(boolean met, String finding) {
        allMet &= met;
        System.out.printf("%-7s %s%n", met ? "met" : "MISSED", finding);
    }

    boolean allMet() {
        return allMet;
    }
}
