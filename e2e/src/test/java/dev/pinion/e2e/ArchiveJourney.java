package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive of mvn package, unpacked outside the checkout. */
@SideBySide
class ArchiveJourney {
    @Test
    void itsCommandAndItsPluginCheckTheInstall(@TempDir Path folder) {
        var home = folder.resolve("with space");
        Shell.run("bash", "-euc", """
                mkdir -p "$0/links"
                tar -xzf cli/target/pinion-*.tar.gz -C "$0" --strip-components 1
                ln -s ../bin/kubectl-pinion "$0/links/\"""", home.toString());

        assertThat(inFolder(home, "PATH=$PWD/links:$PATH kubectl pinion --help"))
                .contains("kubectl pinion");
        Install.holdingOffRestarts(() -> eventually(() -> assertThat(inFolder(home, "bin/pinion doctor"))
                .containsPattern("ok +Leader +pinion-operator-")
                .containsPattern("ok +Router +2 of 2 pods ready")
                .containsPattern("absent +Shipwright")));
    }

    private static String inFolder(Path folder, String script) {
        return Shell.run("bash", "-euc", "cd \"$0\" && " + script, folder.toString());
    }
}
