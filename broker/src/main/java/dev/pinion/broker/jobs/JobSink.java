package dev.pinion.broker.jobs;

import dev.pinion.broker.Loop;
import dev.pinion.broker.event.Refusal;
import dev.pinion.broker.http.Replies;
import dev.pinion.crds.broker.JobSinkConfig;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import java.time.Duration;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The server of one JobSink, which makes a Job of each event. */
public final class JobSink {
    private static final Logger log = LoggerFactory.getLogger(JobSink.class);
    private static final int API_CALLS_AT_ONCE = 8;

    private final Loop loop;
    private final Launcher launcher;
    private final HttpServer server;

    public JobSink(KubernetesClient client, JobSinkConfig config, SinkPod pod) {
        var options = new VertxOptions().setEventLoopPoolSize(1).setWorkerPoolSize(API_CALLS_AT_ONCE);
        options.getFileSystemOptions().setClassPathResolvingEnabled(false);
        loop = new Loop(Vertx.vertx(options).getOrCreateContext());
        var api = new ApiServer(client, pod.namespace());
        var plan = new JobPlan(config, pod);
        launcher = new Launcher(loop, api, plan);
        server = loop.vertx()
                .createHttpServer(new HttpServerOptions()
                        .setMaxInitialLineLength(16 << 10)
                        .setMaxHeaderSize(64 << 10)
                        .setHandle100ContinueAutomatically(true)
                        .setHttp2ClearTextEnabled(false))
                .exceptionHandler(failure -> {})
                .invalidRequestHandler(Replies::refuseMalformed)
                .requestHandler(new Requests(loop, api, plan, launcher)::answer);
    }

    /** Returns the port. It opens only once the API server has answered; otherwise this throws a {@link Refusal}. */
    public int start(String host, int port, Duration tidyEvery) {
        try {
            return loop.call(() -> launcher.tidy()
                            .compose(unused -> server.listen(port, host))
                            .onSuccess(unused -> loop.vertx().setPeriodic(tidyEvery.toMillis(), timer -> tidy())))
                    .join()
                    .actualPort();
        } catch (CompletionException e) {
            throw e.getCause() instanceof Refusal refusal ? refusal : e;
        }
    }

    /** Takes no more connections, and waits for the requests in flight. */
    public void stop(Duration limit) {
        loop.call(() -> server.shutdown(limit.toMillis(), TimeUnit.MILLISECONDS))
                .join();
        loop.vertx().close().await();
    }

    private void tidy() {
        launcher.tidy().onFailure(failure -> log.warn("Will try again: {}", failure.getMessage()));
    }
}
