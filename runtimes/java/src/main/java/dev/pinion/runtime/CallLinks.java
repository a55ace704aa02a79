package dev.pinion.runtime;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;

/**
 * Gives each call a link of its own to a thread of the worker. On a shared link, a call would pass through five more
 * threads, and waking them would take most of its time.
 */
final class CallLinks {
    private static final int MOST_IDLE = 64;

    private final Worker worker;
    private final String socket;
    private final BlockingDeque<Link> idle = new LinkedBlockingDeque<>(MOST_IDLE);

    CallLinks(Worker worker, String socket) {
        this.worker = worker;
        this.socket = socket;
        var unused = worker.tree().process().onExit().thenRun(() -> {
            idle.forEach(Link::close);
            worker.hangUp();
        });
    }

    Message ask(Message request, Duration timeout) throws Stopped {
        var link = take();
        var answer = worker.ask(link, request, timeout);
        if (!idle.offerFirst(link) || !worker.tree().process().isAlive()) {
            link.close();
        }
        return answer;
    }

    private Link take() throws Stopped {
        var link = idle.pollFirst();
        try {
            return link == null ? Link.connect(socket) : link;
        } catch (IOException e) {
            throw worker.end();
        }
    }
}
