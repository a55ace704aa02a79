package dev.pinion.cli.cluster;

public final class Threads {
    private Threads() {}

    /** Runs a task that blocks, and that ends with the command at the latest. */
    public static void start(String name, Runnable task) {
        var thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
    }
}
