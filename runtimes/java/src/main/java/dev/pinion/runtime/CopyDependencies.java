package dev.pinion.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.util.filter.ScopeDependencyFilter;

/**
 * An extension of Maven that copies a project's dependencies to a folder. Unlike the dependency plugin it needs no
 * download of its own, so a repository with just the function's dependencies is enough.
 */
public final class CopyDependencies extends AbstractMavenLifecycleParticipant {
    static final String FOLDER_PROPERTY = "pinion.dependencies";

    // Set by Maven, as META-INF/plexus/components.xml asks.
    @SuppressWarnings("NullAway.Init")
    private ProjectDependenciesResolver resolver;

    @Override
    public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
        var folder = Path.of(session.getUserProperties().getProperty(FOLDER_PROPERTY));
        var request = new DefaultDependencyResolutionRequest(
                        session.getTopLevelProject(), session.getRepositorySession())
                .setResolutionFilter(new ScopeDependencyFilter(null, List.of("test")));
        try {
            int position = 0;
            for (var dependency : resolver.resolve(request).getResolvedDependencies()) {
                var file = dependency.getArtifact().getFile().toPath();
                // The number keeps Maven's order of the class path, and tells apart equal names from two groups.
                var name = String.format(Locale.ROOT, "%04d-%s", position++, file.getFileName());
                Files.copy(file, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (DependencyResolutionException | IOException e) {
            throw new MavenExecutionException(e.getMessage(), e);
        }
    }
}
