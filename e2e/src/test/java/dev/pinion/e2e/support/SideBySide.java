package dev.pinion.e2e.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/**
 * Runs a journey at the same time as all others with this mark, with two routers. A journey without it runs alone.
 *
 * <p>It may change only its own {@link Tenant}, and restart the operator through {@link Install#restart}. It must
 * bear the same from the others, and a busy machine. A host that two journeys claim needs a {@code @ResourceLock}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Tag("side-by-side")
@TwoRouters
public @interface SideBySide {}
