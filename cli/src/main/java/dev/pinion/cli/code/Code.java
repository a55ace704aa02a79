package dev.pinion.cli.code;

import dev.pinion.cli.cluster.Failure;
import dev.pinion.crds.function.SourceCode;
import java.util.List;
import java.util.Optional;

/** A file or a folder as a Function's source, with what the user should know of it. */
public record Code(SourceCode source, List<String> remarks) {
    /** Why it cannot be deployed, if it cannot. */
    public Optional<Failure> excess(String function) {
        return Contents.excess(function, source).map(cause -> new Failure(cause, Project.ALTERNATIVES));
    }

    public String summary() {
        int files = source.files().size() + source.binaryFiles().size();
        return source.runtime() + ", handler " + source.handler() + ", " + files + (files == 1 ? " file" : " files");
    }
}
