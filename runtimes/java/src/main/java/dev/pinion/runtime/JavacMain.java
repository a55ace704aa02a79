package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** The other side of {@link Javac}. It answers with the errors, which are empty if there are none. */
final class JavacMain {
    private static final int MOST_ERRORS = 10;

    private JavacMain() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        OutOfMemory.watchAllThreads();
        var link = Link.connect(args[0]);
        try {
            while (true) {
                var job = link.receive();
                link.send(
                        Message.of(compile(Path.of(job.field(0)), job.field(1), job.field(2), Path.of(job.field(3)))));
            }
        } catch (EOFException e) {
            // The supervisor has ended.
        }
    }

    private static String compile(Path code, String classPath, String output, Path indexFile) throws IOException {
        var compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            return "This Java has no compiler. The runtime needs a JDK";
        }
        var sources = new ArrayList<SourceFile>();
        for (var file : Folders.find(code, ".java")) {
            var name = code.relativize(file).toString();
            if (!name.startsWith("src/test/") && !name.endsWith("module-info.java")) {
                sources.add(new SourceFile(file, name));
            }
        }
        var index = new ClassIndex(new LinkedHashMap<>());
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        try (var files = new ForwardingJavaFileManager<>(compiler.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject source) throws IOException {
                index.files().put(name, source.getName());
                return super.getJavaFileForOutput(location, name, kind, source);
            }
        }) {
            var options =
                    List.of("-d", output, "-cp", classPath, "-sourcepath", output, "-g", "-parameters", "-proc:none");
            if (!sources.isEmpty()
                    && !compiler.getTask(null, files, diagnostics, options, null, sources)
                            .call()) {
                var errors = diagnostics.getDiagnostics().stream()
                        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                        .limit(MOST_ERRORS)
                        .map(JavacMain::describe)
                        .collect(Collectors.joining("\n"));
                return errors.isEmpty() ? "The compiler failed. The log says why" : errors;
            }
        }
        index.write(indexFile);
        return "";
    }

    private static String describe(Diagnostic<? extends JavaFileObject> error) {
        var place = error.getLineNumber() > 0 ? error.getSource().getName() + ":" + error.getLineNumber() + ": " : "";
        return place + "error: " + error.getMessage(Locale.ROOT);
    }

    private static final class SourceFile extends SimpleJavaFileObject {
        private final Path path;
        private final String name;

        SourceFile(Path path, String name) {
            super(path.toUri(), Kind.SOURCE);
            this.path = path;
            this.name = name;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
            var text = new String(Files.readAllBytes(path), UTF_8);
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        }

        /** The author of inline code does not choose its file's name, so a public class may have any. */
        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return !simpleName.endsWith("-info") || super.isNameCompatible(simpleName, kind);
        }
    }
}
