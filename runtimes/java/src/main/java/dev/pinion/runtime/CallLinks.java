package dev.pinion.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;

/**
 * Gives each call a link of its own to a thread of the worker. On a shared link, a call would pass through five more
 * threads, and waking them would take most of its time.
 */
final class CallLinks {
    private static final int MOST_IDLE = 64;
    private static final int ATTEMPTS = 250;

    private final Worker worker;
    private final String socket;
    private final BlockingDeque<Link> idle = new LinkedBlockingDeque<>(MOST_IDLE);

    CallLinks(Worker worker, String socket) {
        this.worker = worker;
        this.socket = socket;
        var unused = worker.tree().process().onExit().thenRun(() -> {
            idle.forEach(Link::close);
            worker.hangUp();
            Folders.delete(Path.of(socket));
        });
    }

    Message ask(Message request, Duration timeout, IntConsumer beforeBody) throws Stopped, InterruptedException {
        var link = take();
        var answer = worker.ask(link, request, timeout, beforeBody);
        if (!idle.offerFirst(link) || !worker.tree().process().isAlive()) {
            link.close();
        }
        return answer;
    }

    private Link take() throws Stopped, InterruptedException {
        var link = idle.pollFirst();
        for (int attempt = 1; link == null; attempt++) {
            try {
                link = Link.connect(socket);
            } catch (IOException e) {
                // In a burst, macOS refuses what Linux would queue.
                if (attempt == ATTEMPTS || worker.tree().process().waitFor(20, TimeUnit.MILLISECONDS)) {
                    throw worker.end();
                }
            }
        }
        return link;
    }
}
