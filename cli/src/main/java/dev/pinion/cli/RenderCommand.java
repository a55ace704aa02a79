package dev.pinion.cli;

import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.pinion.cli.input.InputException;
import dev.pinion.cli.input.Manifest;
import dev.pinion.cli.input.Manifests;
import dev.pinion.crds.Json;
import dev.pinion.operator.Preview;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "render",
        description =
                "Print the objects that the operator would apply for Pinion's and Knative's resources. Needs no cluster.",
        exitCodeOnInvalidInput = 1)
final class RenderCommand implements Callable<Integer> {
    enum Format {
        YAML,
        JSON
    }

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Option(
            names = {"-f", "--filename"},
            required = true,
            paramLabel = "FILE",
            description = "A file, a folder, or - for standard input. Repeatable.")
    private List<String> sources = new ArrayList<>();

    @Mixin
    private NamespaceOption namespace = new NamespaceOption();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "yaml|json",
            description = "yaml, the default, or json for one List.")
    private Format format = Format.YAML;

    @Override
    public Integer call() throws IOException {
        try {
            return render(Manifests.read(sources, System.in, namespace.value(command)));
        } catch (InputException e) {
            command.commandLine().getErr().println(e.getMessage());
            return 1;
        }
    }

    private int render(List<Manifest> manifests) throws IOException {
        var preview = new Preview(manifests.stream().map(Manifest::resource).toList());
        var errors = command.commandLine().getErr();
        for (var remark : preview.remarks()) {
            var manifest = manifests.stream()
                    .filter(given -> given.resource().equals(remark.resource()))
                    .findFirst()
                    .orElseThrow();
            errors.printf(
                    "%s: %s%s: %s%n",
                    manifest.locate(remark.field()),
                    remark.mistake() ? "" : "warning: ",
                    manifest.asWritten(remark.field()),
                    remark.text());
        }
        if (manifests.isEmpty()) {
            errors.println("warning: the input has none of Pinion's resources");
        }
        errors.flush();
        if (preview.remarks().stream().anyMatch(Preview.Remark::mistake)) {
            return 1;
        }
        var out = command.commandLine().getOut();
        out.print(format == Format.JSON ? json(preview.objects()) : yaml(preview.objects()));
        out.flush();
        return 0;
    }

    private static String json(List<HasMetadata> objects) {
        var list = Json.MAPPER.createObjectNode().put("apiVersion", "v1").put("kind", "List");
        return list.set("items", Json.tree(objects)).toPrettyString() + "\n";
    }

    /** Every string is quoted: kubectl would read a bare {@code on}, {@code 010} or {@code 1e3} as something else. */
    private static String yaml(List<HasMetadata> objects) throws IOException {
        var writer =
                YAMLMapper.builder().disable(YAMLGenerator.Feature.SPLIT_LINES).build();
        var text = new StringBuilder();
        for (var object : objects) {
            text.append(writer.writeValueAsString(Json.tree(object)));
        }
        return text.toString();
    }
}
