package dev.pinion.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Executors;

/** A worker of {@link Workers}. The first message loads the handler, and each later one calls it. */
final class FunctionMain {
    private final Handler handler;
    private final String name;

    private FunctionMain(Handler handler, String name) {
        this.handler = handler;
        this.name = name;
    }

    public static void main(String[] args) throws ClassNotFoundException {
        OutOfMemory.watchAllThreads();
        try {
            serve(Link.connect(args[0]));
        } catch (IOException e) {
            // The supervisor has hung up. Threads of the code must not keep this JVM alive.
            System.exit(0);
        }
    }

    private static void serve(Link link) throws IOException {
        var first = link.receive();
        var load = first.message();
        FunctionMain function;
        try {
            var index = ClassIndex.read(Path.of(load.field(0)));
            function = new FunctionMain(Handler.load(index, load.field(1), load.field(2)), load.field(2));
            link.send(first.id(), Message.of(""));
        } catch (LoadException e) {
            link.send(first.id(), Message.of(e.reason()));
            // Stays for the answer to go out, until it is killed.
            link.receive();
            return;
        }
        // An initialiser may have left the flag set, which would close the link.
        Thread.interrupted();
        var threads = Executors.newCachedThreadPool();
        while (true) {
            var frame = link.receive();
            threads.execute(
                    () -> link.send(frame.id(), function.call(frame.message()).toMessage()));
        }
    }

    private Reply call(Message request) {
        try {
            var event = Events.from(request.field(0), request.field(1), request.headers(), request.body());
            return Replies.from(handler.call(event), event.response, name);
        } catch (Events.Malformed e) {
            return Reply.text(400, String.valueOf(e.getMessage()));
        } catch (Throwable e) {
            OutOfMemory.haltIfCauseOf(e);
            e.printStackTrace();
            return Reply.failure(500, "Internal Server Error");
        }
    }
}
