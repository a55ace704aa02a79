package dev.pinion.runtime;

final class Threads {
    private Threads() {}

    static Thread start(String name, Runnable task) {
        var thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
