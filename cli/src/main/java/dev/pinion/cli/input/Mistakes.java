package dev.pinion.cli.input;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects what is wrong with the input, up to a bound. */
final class Mistakes {
    static final int MAX = 100;

    private final List<Report> reports = new ArrayList<>();
    private int total;

    Report in(String source) {
        var report = new Report(source);
        reports.add(report);
        return report;
    }

    /** Whether there are more than will be shown, so that looking further is wasted. */
    boolean full() {
        return total > MAX;
    }

    void throwIfAny() throws InputException {
        if (total == 0) {
            return;
        }
        var lines = reports.stream()
                .flatMap(report -> report.found.stream().sorted(Comparator.comparingInt(Mistake::line)))
                .map(Mistake::toString)
                .collect(joining("\n"));
        throw new InputException(
                full() ? lines + "\nstopped after " + MAX + " mistakes; correct these to see the others" : lines);
    }

    /** The mistakes of one source. */
    final class Report {
        private final String source;
        private final List<Mistake> found = new ArrayList<>();
        private int count;

        private Report(String source) {
            this.source = source;
        }

        /** Line 0 stands for the whole source, and an empty path for no field. */
        void add(int line, String path, String problem) {
            count++;
            total++;
            if (!full()) {
                found.add(new Mistake(source, line, path, problem));
            }
        }

        boolean has(int line, String path) {
            return found.stream()
                    .anyMatch(
                            mistake -> mistake.line() == line && mistake.path().equals(path));
        }

        int count() {
            return count;
        }

        boolean full() {
            return Mistakes.this.full();
        }
    }

    private record Mistake(String source, int line, String path, String problem) {
        @Override
        public String toString() {
            var place = line == 0 ? source : source + ":" + line;
            return Wording.oneLine(place + ": " + (path.isEmpty() ? "" : path + ": ") + problem);
        }
    }
}
