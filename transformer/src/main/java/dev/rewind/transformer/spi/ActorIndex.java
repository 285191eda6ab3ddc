package dev.rewind.transformer.spi;

import dev.rewind.config.spi.AtomicFile;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.classes.ClassFiles;
import dev.rewind.transformer.internal.classes.ClassIndex;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * The actors in a folder of classes that a model can name: public, concrete, and with a public constructor that takes
 * nothing.
 *
 * @param names their binary names, sorted
 */
public record ActorIndex(List<String> names) {
    private static final String ACTOR = "dev.rewind.model.Actor";
    private static final String SERVICES = "META-INF/services/" + ACTOR;

    /** Reads the classes without loading them. Where an actor has a transformed copy under a prefix, that one counts. */
    public static ActorIndex of(Path classes, List<Path> classpath) throws IOException {
        List<ClassNode> all = new ArrayList<>();
        if (Files.isDirectory(classes)) {
            for (Map.Entry<String, byte[]> file : ClassFiles.read(classes).entrySet()) {
                all.add(ClassFiles.parse(file.getKey(), file.getValue(), ClassReader.SKIP_CODE));
            }
        }
        try (ClassIndex index = new ClassIndex(all, classpath, List.of())) {
            List<ClassNode> actors = all.stream()
                    .filter(type ->
                            isInstantiable(type) && index.anySupertype(type.name, ACTOR.replace('.', '/')::equals))
                    .toList();
            return new ActorIndex(actors.stream()
                    .filter(type -> index.role(type) == Role.STATE
                            || actors.stream().noneMatch(copy -> copy.name.endsWith("/" + type.name)))
                    .map(type -> type.name.replace('/', '.'))
                    .sorted()
                    .toList());
        }
    }

    private static boolean isInstantiable(ClassNode type) {
        return (type.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT)) == Opcodes.ACC_PUBLIC
                && type.methods.stream()
                        .anyMatch(method -> method.name.equals("<init>")
                                && method.desc.equals("()V")
                                && (method.access & Opcodes.ACC_PUBLIC) != 0);
    }

    /** The names of the actors under a prefix, without it. The prefix may be empty, or end in a dot. */
    public List<String> under(String prefix) {
        String start = prefix.isEmpty() || prefix.endsWith(".") ? prefix : prefix + ".";
        return names.stream()
                .filter(name -> name.startsWith(start))
                .map(name -> name.substring(start.length()))
                .toList();
    }

    /** As {@link #register}, but the actors that an earlier build listed stay while their classes are there. */
    public void addTo(Path classes) throws IOException {
        Path services = classes.resolve(SERVICES);
        Set<String> all = new TreeSet<>(names);
        for (String name : Files.exists(services) ? Files.readAllLines(services) : List.<String>of()) {
            if (Files.exists(classes.resolve(name.replace('.', '/') + ".class"))) {
                all.add(name);
            }
        }
        new ActorIndex(List.copyOf(all)).register(classes);
    }

    /** Lists the actors as services in the folder, which is how a run finds them on its class path. */
    public void register(Path classes) throws IOException {
        Path services = classes.resolve(SERVICES);
        if (names.isEmpty()) {
            Files.deleteIfExists(services);
        } else {
            String text = names.stream().map(name -> name + "\n").collect(Collectors.joining());
            AtomicFile.update(services, text.getBytes(StandardCharsets.UTF_8));
        }
    }
}
