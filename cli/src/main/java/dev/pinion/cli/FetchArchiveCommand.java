package dev.pinion.cli;

import dev.pinion.crds.runtime.SourceDocument;
import dev.pinion.operator.source.Archive;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "fetch-archive",
        hidden = true,
        description = "Download a function's code, as the first step of its pod does.")
final class FetchArchiveCommand implements Callable<Integer> {
    @Parameters(index = "0")
    private String url = "";

    @Parameters(index = "1")
    private String checksum = "";

    @Override
    public Integer call() throws Exception {
        return PodStep.run("Fetched", () -> {
            new Archive(url, checksum).unpackInto(Path.of(SourceDocument.ARCHIVE_FOLDER));
            return checksum;
        });
    }
}
