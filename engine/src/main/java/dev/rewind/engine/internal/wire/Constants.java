package dev.rewind.engine.internal.wire;

import dev.rewind.runtime.Untracked;
import dev.rewind.runtime.spi.JdkTypes;
import dev.rewind.runtime.spi.Shape;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds the static final field that holds an object, so that a constant is still that constant on another node. It
 * looks through the packages of the model's classes, and of the object's. Any thread may call it.
 */
final class Constants {
    private final Types types;
    private final Map<Class<?>, IdentityHashMap<Object, Field>> byClass = new ConcurrentHashMap<>();
    private final Map<String, List<Field>> byPackage = new ConcurrentHashMap<>();

    Constants(Types types) {
        this.types = types;
    }

    /** The fields of one class that hold objects which are part of the model, by name. */
    static List<Field> declaredBy(Class<?> type) {
        return Arrays.stream(type.getDeclaredFields())
                .filter(field -> Modifier.isStatic(field.getModifiers()) && Modifier.isFinal(field.getModifiers()))
                .filter(field ->
                        !field.getType().isPrimitive() && !field.getName().contains("$"))
                .filter(field -> !field.isAnnotationPresent(Untracked.class) && field.trySetAccessible())
                .sorted(Comparator.comparing(Field::getName))
                .toList();
    }

    /** The value of one of those fields. */
    static @Nullable Object valueOf(Field field) {
        return Shape.read(field, field.getDeclaringClass());
    }

    @Nullable
    Field holding(Object object) {
        IdentityHashMap<Object, Field> known = byClass.get(object.getClass());
        if (known == null) {
            // Outside the map's lock, since it runs static initializers.
            known = find(object.getClass());
            byClass.put(object.getClass(), known);
        }
        return known.get(object);
    }

    private IdentityHashMap<Object, Field> find(Class<?> type) {
        IdentityHashMap<Object, Field> found = new IdentityHashMap<>();
        if (JdkTypes.isValue(type)) {
            // Only the public ones, whatever this JVM has opened: the reader's may have opened less.
            declaredBy(type).stream()
                    .filter(field -> Modifier.isPublic(field.getModifiers()) && Modifier.isPublic(type.getModifiers()))
                    .forEach(field -> found.putIfAbsent(valueOf(field), field));
        }
        for (Class<?> value : types.valueClasses()) {
            declaredBy(value).stream()
                    .filter(field -> field.getType().isAssignableFrom(type))
                    .forEach(field -> found.putIfAbsent(valueOf(field), field));
        }
        if (types.valueClasses().contains(type)) {
            return found;
        }
        Stream.concat(Stream.of(type), types.met().stream())
                .filter(Types::isTheModels)
                .flatMap(each ->
                        byPackage
                                .computeIfAbsent(Types.sourceOf(each) + each.getPackageName(), key -> beside(each))
                                .stream())
                .filter(field -> field.getType().isAssignableFrom(type))
                .forEach(field -> found.putIfAbsent(valueOf(field), field));
        return found;
    }

    /** The constants of every class in the same package and the same jar or folder. */
    private static List<Field> beside(Class<?> type) {
        return classesBeside(type).stream()
                .flatMap(name -> declaredBy(name, type.getClassLoader()).stream())
                .toList();
    }

    private static List<Field> declaredBy(String name, ClassLoader loader) {
        try {
            return declaredBy(Class.forName(name, false, loader));
        } catch (ClassNotFoundException | LinkageError unusable) {
            // The model cannot have taken a constant from a class that does not load.
            return List.of();
        }
    }

    private static List<String> classesBeside(Class<?> type) {
        String source = Types.sourceOf(type);
        if (!source.startsWith("file:")) {
            return Arrays.stream(type.getNestMembers()).map(Class::getName).toList();
        }
        String folder =
                type.getPackageName().isEmpty() ? "" : type.getPackageName().replace('.', '/') + "/";
        return entries(Path.of(URI.create(source)), folder).stream()
                .filter(name -> name.startsWith(folder) && name.endsWith(".class"))
                .filter(name -> name.indexOf('/', folder.length()) < 0)
                .map(name ->
                        name.substring(0, name.length() - ".class".length()).replace('/', '.'))
                .toList();
    }

    private static List<String> entries(Path source, String folder) {
        try {
            if (Files.isDirectory(source)) {
                try (Stream<Path> files = Files.list(source.resolve(folder))) {
                    return files.map(file -> folder + file.getFileName()).toList();
                }
            }
            try (ZipFile jar = new ZipFile(source.toFile())) {
                return jar.stream().map(ZipEntry::getName).toList();
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
