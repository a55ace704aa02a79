package dev.pinion.runtime;

/**
 * Ends a worker whose memory has run out. The JVM's own option for that misses direct buffers, and exits with a status
 * that code is likely to use too.
 */
final class OutOfMemory {
    static final int EXIT_STATUS = 213;

    private static final int CAUSES_TO_FOLLOW = 16;

    private OutOfMemory() {}

    static void watchAllThreads() throws ClassNotFoundException {
        // Loaded and linked now, so that halting needs no memory.
        Class.forName("java.lang.Shutdown");
        Class.forName("java.lang.Runtime");
        haltIfCauseOf(new Error());
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
            haltIfCauseOf(thrown);
            System.err.print("Exception in thread \"" + thread.getName() + "\" ");
            thrown.printStackTrace();
        });
    }

    static void haltIfCauseOf(Throwable thrown) {
        var cause = thrown;
        for (int i = 0; cause != null && i < CAUSES_TO_FOLLOW; i++, cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                try {
                    thrown.printStackTrace();
                } finally {
                    Runtime.getRuntime().halt(EXIT_STATUS);
                }
            }
        }
    }
}
