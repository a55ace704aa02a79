package dev.pinion.e2e.support;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.commons.support.AnnotationSupport.isAnnotated;

import java.util.stream.Stream;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Applies to every journey. It scales the routers only when one needs another number than the one before. */
public final class RouterCount implements BeforeEachCallback {
    @Override
    public void beforeEach(ExtensionContext context) {
        var needsTwo = Stream.concat(
                        Stream.of(context.getRequiredTestMethod(), context.getRequiredTestClass()),
                        context.getEnclosingTestClasses().stream())
                .anyMatch(element -> isAnnotated(element, TwoRouters.class));
        scale(needsTwo ? 2 : 1);
    }

    private static synchronized void scale(int routers) {
        if (Kubectl.SYSTEM
                        .get("deployment", "pinion-router")
                        .at("/spec/replicas")
                        .asInt()
                == routers) {
            return;
        }
        Kubectl.SYSTEM.run("scale", "deployment/pinion-router", "--replicas", Integer.toString(routers));
        Kubectl.SYSTEM.run("rollout", "status", "deployment/pinion-router", Eventually.TIMEOUT);
        eventually(() -> assertThat(Install.pods("router")).hasSize(routers));
        Outside.reconnect();
    }
}
