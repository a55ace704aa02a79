package dev.pinion.runtime;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Passes each request on to a worker. */
final class FunctionPort implements Http.Endpoint {
    private static final int SMALL_BODY = 32 * 1024;
    private static final int ANSWER_ROOM = 24 << 20;

    private final Workers workers;
    private final Metrics metrics;
    private final Activity activity;
    private final int bodyLimit;
    /** Bytes of large bodies. They wait their turn, since many at once would fill the supervisor's heap. */
    private final Semaphore room;

    /** The same for answers. It is apart, since a call asks for it while it holds the other. */
    private final Semaphore answerRoom = new Semaphore(ANSWER_ROOM, true);

    private volatile boolean closing;

    FunctionPort(Workers workers, Metrics metrics, Activity activity, int bodyLimit) {
        this.workers = workers;
        this.metrics = metrics;
        this.activity = activity;
        long share = Math.min(Runtime.getRuntime().maxMemory() / 2, 1 << 30);
        this.bodyLimit = (int) Math.min(bodyLimit, share);
        room = new Semaphore((int) Math.min(share, Math.max(this.bodyLimit, 32 << 20)), true);
    }

    /** From now on, answers tell the caller not to use the connection again. */
    void beginClosing() {
        closing = true;
    }

    @Override
    public void serve(HttpExchange exchange) throws IOException, InterruptedException {
        activity.begin();
        var held = new AtomicInteger();
        try {
            var reply = answer(exchange, size -> {
                if (size > SMALL_BODY) {
                    held.set(Math.min(size, ANSWER_ROOM));
                    answerRoom.acquireUninterruptibly(held.get());
                }
            });
            if (closing || reply.status() == 413) {
                exchange.getResponseHeaders().set("Connection", "close");
            }
            Http.send(exchange, reply);
        } finally {
            answerRoom.release(held.get());
            activity.end();
        }
    }

    private Reply answer(HttpExchange exchange, IntConsumer beforeBody) throws IOException, InterruptedException {
        var in = exchange.getRequestBody();
        var declared = exchange.getRequestHeaders().getFirst("Content-Length");
        boolean chunked = exchange.getRequestHeaders().containsKey("Transfer-Encoding");
        long most = chunked ? bodyLimit : declared == null ? 0 : Long.parseLong(declared);
        if (most > bodyLimit) {
            return tooLarge();
        }
        var body = in.readNBytes((int) Math.min(most, SMALL_BODY));
        if (body.length < SMALL_BODY) {
            return in.read() < 0 ? call(exchange, body, beforeBody) : tooLarge();
        }
        int reserved = (int) most;
        room.acquire(reserved);
        try {
            body = readRest(in, body, reserved);
            room.release(reserved - body.length);
            reserved = body.length;
            return in.read() < 0 ? call(exchange, body, beforeBody) : tooLarge();
        } finally {
            room.release(reserved);
        }
    }

    private static byte[] readRest(InputStream in, byte[] beginning, int most) throws IOException {
        var body = Arrays.copyOf(beginning, most);
        int size = beginning.length + in.readNBytes(body, beginning.length, most - beginning.length);
        return size == most ? body : Arrays.copyOf(body, size);
    }

    private Reply call(HttpExchange exchange, byte[] body, IntConsumer beforeBody) throws InterruptedException {
        var headers = new HashMap<String, String>();
        exchange.getRequestHeaders()
                .forEach((name, values) -> headers.put(
                        name.toLowerCase(Locale.ROOT), values.size() == 1 ? values.get(0) : String.join(", ", values)));
        var method = exchange.getRequestMethod();
        long start = System.nanoTime();
        var reply = workers.call(Message.of(method, exchange.getRequestURI().toString(), headers, body), beforeBody);
        metrics.record(method, reply.failed(), (System.nanoTime() - start) / 1e9);
        return reply;
    }

    private Reply tooLarge() {
        return Reply.text(413, "The body is over the limit of " + bodyLimit + " bytes");
    }
}
