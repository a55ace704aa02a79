package dev.pinion.runtime;

import java.io.IOException;
import java.nio.file.Path;

/** A worker of {@link Workers}. Its first link loads the handler, and the later ones call it. */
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
            serve(Link.connect(args[0]), Path.of(args[0] + ".calls"));
        } catch (IOException e) {
            // The supervisor has hung up. Threads of the code must not keep this JVM alive.
            System.exit(0);
        }
    }

    /** Answers with the problem, or else with none and the socket for calls. */
    private static void serve(Link first, Path socket) throws IOException {
        var load = first.receive();
        Message answer;
        try {
            var index = ClassIndex.read(Path.of(load.field(0)));
            var function = new FunctionMain(Handler.load(index, load.field(1), load.field(2)), load.field(2));
            var listener = new Listener(socket);
            Threads.start("links", () -> function.acceptAll(listener));
            answer = Message.of("", listener.path());
        } catch (LoadException e) {
            answer = Message.of(e.reason());
        }

        first.send(answer);
        // Nothing more comes, until the supervisor hangs up.
        first.receive();
    }

    private void acceptAll(Listener listener) {
        try (listener) {
            while (true) {
                var link = listener.accept();
                Threads.start("call", () -> answerAll(link));
            }
        } catch (IOException e) {
            e.printStackTrace();
            System.exit(1);
        }
    }

    private void answerAll(Link link) {
        try (link) {
            while (true) {
                link.send(call(link.receive()).toMessage());
            }
        } catch (IOException e) {
            // The supervisor has no more use for the link.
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
