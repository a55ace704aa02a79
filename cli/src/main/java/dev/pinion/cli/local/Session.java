package dev.pinion.cli.local;

import dev.pinion.cli.cluster.Failure;
import dev.pinion.cli.code.CodeOptions;
import dev.pinion.cli.code.Listing;
import dev.pinion.crds.function.SourceCode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Keeps the newest code that loads behind the door. As in a cluster, the old serves until the new has started. */
final class Session implements AutoCloseable {
    private final CodeOptions options;
    private final Workshop workshop;
    private final Door door;
    private final Watch watch;
    private final PrintWriter err;
    private @Nullable Child serving;

    Session(CodeOptions options, Listing listing, Workshop workshop, Door door, PrintWriter err) {
        this.options = options;
        this.workshop = workshop;
        this.door = door;
        this.err = err;
        watch = new Watch(options::list, listing);
    }

    /** Ends only by an exception. {@code announce} is called when the first load is over, whatever became of it. */
    void run(SourceCode first, Runnable announce) throws IOException, InterruptedException {
        var code = first;
        load(code);
        announce.run();
        while (true) {
            awaitChange();
            try {
                var changed = options.read(options.list(), Optional.of(code));
                code = changed.source();
                if (load(code)) {
                    err.println("Reloaded: " + changed.summary() + ".");
                }
            } catch (Failure failure) {
                err.println(failure.getMessage());
                failed(String.valueOf(failure.getMessage()));
            }
        }
    }

    @Override
    public void close() {
        if (serving != null) {
            serving.close();
            serving = null;
        }
    }

    private void awaitChange() throws IOException, InterruptedException {
        while (!watch.hasChanged()) {
            if (serving != null && !serving.isAlive()) {
                var cause = serving.cause();
                close();
                watch.hasChanged(); // Ctrl-C reaches the runtime too, and may end it before we hear of it.
                err.println("The runtime has ended.");
                failed(cause);
            }
        }
        watch.settle();
    }

    private boolean load(SourceCode code) throws IOException, InterruptedException {
        var dependencies = workshop.dependencies(code);
        if (dependencies.isEmpty()) {
            dependencies = install(code);
        }
        return dependencies.isPresent() && start(code, dependencies.get());
    }

    /** A change does not cut it short, since it takes long and the next load most likely needs it too. */
    private Optional<Path> install(SourceCode code) throws IOException, InterruptedException {
        var folder = workshop.newFolder();
        try (var installer = workshop.install(code, folder)) {
            err.println("Installing the dependencies.");
            await(installer, () -> false, false);
            if (!installer.hasSucceeded()) {
                failed(installer.cause());
                return Optional.empty();
            }
        }
        workshop.noteInstalled(code, folder);
        return Optional.of(folder);
    }

    private boolean start(SourceCode code, Path dependencies) throws IOException, InterruptedException {
        int port = Door.freePort();
        var starting = workshop.serve(code, dependencies, port);
        var spare = Optional.of(starting);
        try {
            // Code may hang while it loads, and then the change that mends it must get through.
            if (await(starting, () -> Door.answers(port), true)) {
                door.leadTo(port);
                spare = Optional.ofNullable(serving);
                serving = starting;
                return true;
            }
            if (!starting.isAlive()) {
                failed(starting.cause());
            }
            return false;
        } finally {
            spare.ifPresent(Child::close);
        }
    }

    /** Whether it got that far. */
    private boolean await(Child child, BooleanSupplier done, boolean yieldsToChange) throws InterruptedException {
        while (child.isAlive()) {
            if (done.getAsBoolean()) {
                return true;
            }
            if (watch.hasChanged() && yieldsToChange) {
                break;
            }
        }
        return false;
    }

    private void failed(String cause) {
        if (serving == null) {
            door.refuse(cause);
        }
        err.println((serving == null ? "Nothing is loaded." : "The earlier code keeps serving.")
                + " Waiting for a change.");
    }
}
