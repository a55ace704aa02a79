package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.kubeless.Event;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The worker of an {@link Execution}. It answers one message, with whether the call succeeded and its output as JSON. */
final class EntryMain {
    private EntryMain() {}

    public static void main(String[] args) throws ClassNotFoundException, Events.Malformed {
        OutOfMemory.watchAllThreads();
        // The limits hold from the connection on, so what the runtime needs is loaded before.
        Json.write(event("{\"warm\": [1]}".getBytes(UTF_8)).data());
        try {
            var link = Link.connect(args[0]);
            var request = link.receive();
            Threads.start("entry", () -> reply(link, call(request)));
            link.receive();
        } catch (IOException e) {
            // The supervisor has ended without killing this JVM.
            Runtime.getRuntime().halt(0);
        }
    }

    private static void reply(Link link, Message answer) {

        try {
            link.send(answer);
        } catch (IOException e) {
            // The main thread sees the end too.
        }
    }

    private static Message call(Message request) {
        try {
            var handler = Handler.load(ClassIndex.read(Path.of(request.field(0))), request.field(1), request.field(2));
            return answer(true, Json.write(handler.call(event(request.body()))));
        } catch (LoadException e) {
            return answer(false, Json.write(e.reason()));
        } catch (Throwable e) {
            OutOfMemory.haltIfCauseOf(e);
            e.printStackTrace();
            return answer(false, Json.write(e.toString()));
        }
    }

    private static Event event(byte[] input) throws Events.Malformed {
        return Events.from("POST", "/", Map.of("content-type", "application/json"), input);
    }

    private static Message answer(boolean success, byte[] output) {
        System.out.flush();
        return new Message(List.of(Boolean.toString(success)), output);
    }
}
