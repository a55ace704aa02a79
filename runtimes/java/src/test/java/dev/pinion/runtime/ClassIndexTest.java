package dev.pinion.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ClassIndexTest {
    private final ClassIndex index = new ClassIndex(Map.of(
            "Hello", "Hello.java",
            "a.Hello", "a/Hello.java",
            "a.Helper", "a/Hello.java",
            "a.Twin", "a/Twin.java",
            "b.Twin", "b/Twin.java"));

    @Test
    void aFullNameComesBeforeASimpleOne() throws LoadException {
        assertThat(index.resolve("Hello")).isEqualTo("Hello");
        assertThat(index.resolve("Helper")).isEqualTo("a.Helper");
    }

    @Test
    void aSimpleNameInTwoPackagesIsRefused() {
        assertThatThrownBy(() -> index.resolve("Twin")).hasMessageContainingAll("a.Twin", "b.Twin");
    }

    @Test
    void aProgramStartsAtTheClassNamedLikeItsFile() throws LoadException {
        assertThat(index.mainClass("a/Hello.java")).isEqualTo("a.Hello");
    }
}
