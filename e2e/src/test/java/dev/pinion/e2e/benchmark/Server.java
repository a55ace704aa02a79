package dev.pinion.e2e.benchmark;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;

/** A child process that listens on loopback. */
class Server implements AutoCloseable {
    static final String LOOPBACK = "127.0.0.1";
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    final Process process;
    final int port;

    /** Returns once it listens. */
    Server(Process process, int port) throws IOException, InterruptedException {
        this.process = process;
        this.port = port;
        var deadline = Instant.now().plus(PATIENCE);
        while (!listens(port)) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                throw new IOException("Nothing listens on port " + port + ": " + process);
            }
            Thread.sleep(50);
        }
    }

    static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Of all its threads, in the kernel too. */
    Duration processorTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    long residentMiB() throws IOException {
        return statusMiB("VmRSS:");
    }

    /** The kernel's own mark, which misses no moment between samples. */
    long peakResidentMiB() throws IOException {
        return statusMiB("VmHWM:");
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private long statusMiB(String field) throws IOException {
        if (!process.isAlive()) {
            throw new IOException("The server on port " + port + " ended with " + process.exitValue());
        }
        var line = Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                .filter(candidate -> candidate.startsWith(field))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(line.replaceAll("\\D", "")) / 1024;
    }

    private static boolean listens(int port) throws IOException {
        try {
            new Socket(InetAddress.getLoopbackAddress(), port).close();
            return true;
        } catch (ConnectException notYet) {
            return false;
        }
    }
}
