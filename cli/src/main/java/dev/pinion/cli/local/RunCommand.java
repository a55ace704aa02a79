package dev.pinion.cli.local;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.pinion.cli.cluster.Failure;
import dev.pinion.cli.code.CodeOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Serve a file or a folder on this machine, and reload it when it changes. Needs no cluster.",
        exitCodeOnInvalidInput = 1)
public final class RunCommand implements Callable<Integer> {
    private static final Duration TIME_TO_CLEAN_UP = Duration.ofSeconds(30);

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Mixin
    private CodeOptions options = new CodeOptions();

    @Option(
            names = {"-p", "--port"},
            paramLabel = "PORT",
            description = "On 127.0.0.1; 0 takes a free one. Default: 8080.")
    private int port = 8080;

    @Override
    public Integer call() {
        // A signal only interrupts this thread, so that nothing is started while another cleans up.
        var thread = Thread.currentThread();
        var cleanedUp = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (cleanedUp.getCount() > 0) {
                thread.interrupt();
                var unused = Uninterruptibles.awaitUninterruptibly(cleanedUp, TIME_TO_CLEAN_UP);
            }
        }));
        try {
            serve();
            return 0;
        } catch (InterruptedException e) {
            return 0;
        } catch (IOException e) {
            return fail(new Failure("Cannot run the code: " + e, "Check that the temporary folder can be written to."));
        } catch (Failure failure) {
            return fail(failure);
        } finally {
            cleanedUp.countDown();
        }
    }

    private void serve() throws IOException, InterruptedException {
        var out = command.commandLine().getOut();
        var err = command.commandLine().getErr();
        var listing = options.list();
        var name = options.name(listing).orElse("function");
        var variables = options.variables();
        var code = options.read(listing, Optional.empty());
        code.remarks().forEach(err::println);
        code.excess(name).ifPresent(why -> err.println("warning: it cannot be deployed. " + why.getMessage()));
        try (var door = new Door(port);
                var workshop = new Workshop(name, variables, out, err);
                var session = new Session(options, listing, workshop, door, err)) {
            session.run(code.source(), () -> {
                err.println("Watching " + name + ": " + code.summary() + ". Ctrl-C stops it.");
                out.println(door.address());
            });
        }
    }

    private int fail(Failure failure) {
        command.commandLine().getErr().println("error: " + failure.getMessage());
        return 1;
    }
}
