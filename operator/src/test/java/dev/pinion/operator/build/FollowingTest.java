package dev.pinion.operator.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.operator.Fixtures;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only what the annotations ask for; no server is asked. */
class FollowingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            source       | url: u, revision: main, credentials: {name: git} | SOURCE       | u | main | git
            source-image | bundleContainer: {image: b}, revision: abcdef0   | SOURCE_IMAGE | b | ''   | push
            image        | url: u, revision: main, credentials: {name: git} | IMAGE        | i | ''   | push
            """)
    void eachTypeHasItsAddressAndItsSecret(
            String type, String source, Following.Type expected, String address, String revision, String secret) {
        var following = following(type, source);

        assertThat(following.type()).isEqualTo(expected);
        assertThat(following.address()).isEqualTo(address);
        assertThat(following.revision()).isEqualTo(revision);
        assertThat(following.access().secret()).containsEntry("password", secret);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            source       | url: u, revision: abcdef0   | never changes
            source       | bundleContainer: {image: b} | needs build.srcRepo.url
            source-image | url: u                      | needs build.srcRepo.bundleContainer
            other        | url: u                      | write type
            """)
    void whatCannotBeFollowedIsNamed(String type, String source, String message) {
        assertThatThrownBy(() -> following(type, source)).hasMessageContaining(message);
    }

    private static Following following(String type, String source) {
        var function = Fixtures.function(
                "image: i, imageCredentials: {name: push}, build: {builder: b, srcRepo: {" + source + "}}");
        function.getMetadata()
                .setAnnotations(Map.of(
                        "openfunction.io/revision-controller",
                        "enable",
                        "openfunction.io/revision-controller-params",
                        "type: " + type));
        return Following.of(function, (secret, key) -> Optional.of(secret)).orElseThrow();
    }
}
