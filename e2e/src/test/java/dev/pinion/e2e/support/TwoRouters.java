package dev.pinion.e2e.support;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs a class of tests with two routers. New connections are spread over both. */
public final class TwoRouters implements BeforeAllCallback, AfterAllCallback {
    @Override
    public void beforeAll(ExtensionContext context) {
        scale(2);
    }

    @Override
    public void afterAll(ExtensionContext context) {
        scale(1);
    }

    private static void scale(int routers) {
        Kubectl.SYSTEM.run("scale", "deployment/pinion-router", "--replicas", Integer.toString(routers));
        Kubectl.SYSTEM.run("rollout", "status", "deployment/pinion-router", "--timeout", "180s");
        eventually(() -> assertThat(Install.pods("router")).hasSize(routers));
        Outside.reconnect();
    }
}
