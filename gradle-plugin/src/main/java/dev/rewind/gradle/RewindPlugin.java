package dev.rewind.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gradle.api.GradleException;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.result.ResolvedArtifactResult;
import org.gradle.api.file.FileCollection;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.ClasspathNormalizer;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.compile.JavaCompile;

/**
 * The plugin {@code dev.rewind}. It adds a last step to the compilation of each source set, so that whatever takes the
 * compiled classes, in this project or another, takes the transformed ones.
 */
public final class RewindPlugin implements Plugin<Project> {
    /** Gradle calls this. */
    public RewindPlugin() {}

    @Override
    public void apply(Project project) {
        project.getPluginManager().apply(JavaPlugin.class);
        RewindExtension rewind = project.getExtensions().create("rewind", RewindExtension.class);
        rewind.getPrefix().convention("");
        rewind.getLenient().convention(false);
        project.getExtensions()
                .getByType(SourceSetContainer.class)
                .configureEach(set -> project.getTasks()
                        .named(set.getCompileJavaTaskName(), JavaCompile.class)
                        .configure(compile -> extend(project, set, compile, rewind)));
    }

    private static void extend(Project project, SourceSet set, JavaCompile compile, RewindExtension rewind) {
        Provider<File> work = project.getLayout()
                .getBuildDirectory()
                .dir("rewind/" + set.getName())
                .map(folder -> folder.getAsFile());
        FileCollection woven = SourceSet.isMain(set) ? libraries(project, set, rewind) : project.files();
        compile.getInputs().property("rewind.includes", rewind.getIncludes());
        compile.getInputs().property("rewind.excludes", rewind.getExcludes());
        compile.getInputs().property("rewind.prefix", rewind.getPrefix());
        compile.getInputs().property("rewind.lenient", rewind.getLenient());
        compile.getInputs().property("rewind.untracked", rewind.getUntracked());
        compile.getInputs().property("rewind.libraries", rewind.getLibraries());
        // Gradle would look only at the signatures on the class path, but a refusal can follow from a method's body.
        compile.getInputs()
                .files(project.provider(set::getCompileClasspath))
                .withPropertyName("rewind.classpath")
                .withNormalizer(ClasspathNormalizer.class);
        compile.getLocalState().register(work);
        // A change to one file can make another one state, or plain again.
        compile.getOptions().setIncremental(false);
        FileCollection roots = set.getJava().getSourceDirectories();
        compile.doLast("rewind", new TransformAction(rewind, roots, woven, work, project.getName()));
    }

    private static FileCollection libraries(Project project, SourceSet set, RewindExtension rewind) {
        Provider<Set<ResolvedArtifactResult>> artifacts = project.getConfigurations()
                .named(set.getCompileClasspathConfigurationName())
                .flatMap(classpath -> classpath.getIncoming().getArtifacts().getResolvedArtifacts());
        return project.files(rewind.getLibraries().zip(artifacts, RewindPlugin::filesOf));
    }

    private static List<File> filesOf(List<String> names, Set<ResolvedArtifactResult> artifacts) {
        List<File> files = new ArrayList<>();
        for (String name : names) {
            List<File> found = artifacts.stream()
                    .filter(each -> each.getId().getComponentIdentifier() instanceof ModuleComponentIdentifier module
                            && name.strip().equals(module.getGroup() + ":" + module.getModule()))
                    .map(ResolvedArtifactResult::getFile)
                    .toList();
            if (found.isEmpty()) {
                throw new GradleException(name
                        + " is not a compile dependency: name a library as group:name, and add it to dependencies");
            }
            files.addAll(found);
        }
        return files;
    }
}
