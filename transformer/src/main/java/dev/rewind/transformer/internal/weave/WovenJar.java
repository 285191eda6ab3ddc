package dev.rewind.transformer.internal.weave;

import dev.rewind.transformer.internal.classes.ClassFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Copies a jar with some of its classes replaced. The same input gives the same bytes. */
public final class WovenJar {
    private static final String RUNTIME_MODULE = "dev.rewind.runtime";

    private WovenJar() {}

    /** The new jar, with just these classes. It has no signature, for that would no longer hold. */
    public static byte[] of(Path original, Map<String, byte[]> classes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<String> written = new HashSet<>();
        try (ZipFile jar = ClassFiles.open(original);
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (name.toUpperCase(Locale.ROOT).matches("META-INF/[^/]*\\.(SF|RSA|DSA|EC)")
                        || (ClassFiles.isClass(name) && !classes.containsKey(name))
                        || !written.add(name)) {
                    continue;
                }
                byte[] woven = classes.get(name);
                byte[] content = woven != null ? woven : ClassFiles.read(jar, entry);
                ZipEntry copy = new ZipEntry(name);
                copy.setTimeLocal(entry.getTimeLocal());
                out.putNextEntry(copy);
                out.write(name.endsWith("module-info.class") ? requiringRuntime(name, content) : content);
            }
            for (Map.Entry<String, byte[]> versioned : classes.entrySet()) {
                if (written.add(versioned.getKey())) {
                    ZipEntry entry = new ZipEntry(versioned.getKey());
                    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                    out.putNextEntry(entry);
                    out.write(versioned.getValue());
                }
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] requiringRuntime(String name, byte[] descriptor) throws IOException {
        ClassNode node = ClassFiles.parse(name, descriptor, 0);
        if (node.module == null
                || (node.module.requires != null
                        && node.module.requires.stream().anyMatch(each -> each.module.equals(RUNTIME_MODULE)))) {
            return descriptor;
        }
        node.module.visitRequire(RUNTIME_MODULE, 0, null);
        ClassWriter writer = new ClassWriter(new ClassReader(descriptor), 0);
        node.accept(writer);
        return writer.toByteArray();
    }
}
