package dev.rewind.transformer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.transformer.internal.classes.ClassFiles;
import dev.rewind.transformer.internal.weave.Weaving;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ModuleTargetAttribute;
import org.objectweb.asm.tree.ClassNode;

class WeaveTest {
    @TempDir
    Path folder;

    private Map<String, byte[]> library(String source) throws Exception {
        return Workbench.plain(List.of(Workbench.write(folder.resolve("Lib.java"), source)));
    }

    @Test
    void aClockWarnsAndThrowsOnlyUnderALiveCheckpoint() throws Exception {
        Weaving weaving = Workbench.weave(library("""
                public class Lib implements java.util.function.IntConsumer {
                    long seed;
                    public void accept(int given) { seed = given == 0 ? System.nanoTime() : given; }
                }"""));
        assertThat(weaving.problems()).singleElement().asString().startsWith("Lib.java:3: warning: [clock]");
        IntConsumer generator = (IntConsumer) Workbench.create(Workbench.load(weaving.files()), "Lib");
        generator.accept(0);
        Checkpoint.of(generator).createCheckpoint();
        generator.accept(1);
        assertThatThrownBy(() -> generator.accept(0)).hasMessageContaining("[clock]");
    }

    @Test
    void aSourceCanExtendAWovenClassAndWriteItsFields() throws Exception {
        Map<String, byte[]> library = library("""
                public class Lib<T> {
                    protected T item;
                    protected byte small;
                    public Character letter = 'a';
                    public double real;
                    protected final int[] cells = {0};
                }""");
        List<Path> user = List.of(Workbench.write(folder.resolve("User.java"), """
                public class User extends Lib<String> implements java.util.function.IntConsumer {
                    double real;
                    public void accept(int n) { item = "" + small++ + ++letter + super.real--; real += cells[0] += n; }
                    public String toString() { return item + small + letter + super.real + real + cells[0]; }
                }"""));
        Map<String, byte[]> woven = Workbench.woven(library);
        Path wovenFolder = Workbench.save(woven, folder.resolve("woven"));
        woven.putAll(Workbench.transformed(user, Workbench.settings("", false, wovenFolder)));
        library.putAll(Workbench.plain(user, Workbench.save(library, folder.resolve("plain"))));
        Oracle.check(Workbench.load(library), Workbench.load(woven), "User", 1, 300);
    }

    @Test
    void aJarKeepsItsResourcesLosesItsSignatureAndIsWovenOnce() throws Exception {
        Path jar = folder.resolve("lib.jar");
        byte[] original =
                library("public class Lib { int x; void f() { x++; } }").get("Lib.class");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of("Lib.class", "data.bin", "META-INF/KEY.SF")) {
                out.putNextEntry(new ZipEntry(name));
                out.write(original);
            }
        }
        Path once = folder.resolve("once.jar");
        Path twice = folder.resolve("twice.jar");
        assertThat(Transformer.weave(jar, once, List.of())).isEmpty();
        assertThat(Transformer.weave(once, twice, List.of())).isEmpty();
        assertThat(Transformer.audit(once, List.of())).isEmpty();
        assertThat(twice).hasSameBinaryContentAs(once);
        try (ZipFile woven = new ZipFile(once.toFile())) {
            assertThat(woven.stream().map(ZipEntry::getName)).containsExactly("Lib.class", "data.bin");
            assertThat(ClassFiles.read(woven, woven.getEntry("data.bin"))).isEqualTo(original);
        }
    }

    @Test
    void aFileThatIsNoJarIsNamedAndNothingIsWritten() throws Exception {
        Path text = Workbench.write(folder.resolve("lib.jar"), "not a jar");
        assertThatThrownBy(() -> Transformer.weave(text, folder.resolve("out.jar"), List.of()))
                .hasMessageContaining("lib.jar is not a jar");
        assertThat(folder.resolve("out.jar")).doesNotExist();
    }

    @Test
    void aMultiReleaseJarIsWovenAsJava17LoadsIt() throws Exception {
        Map<String, byte[]> newer = library("public class Lib { long y; void f() { y++; } } class Extra {}");
        Map<String, byte[]> entries = Map.of(
                "META-INF/MANIFEST.MF",
                        "Manifest-Version: 1.0\nMulti-Release: true\n\n".getBytes(StandardCharsets.UTF_8),
                "Lib.class",
                        library("public class Lib { int x; void f() { x++; } }").get("Lib.class"),
                "META-INF/versions/11/Lib.class", newer.get("Lib.class"),
                "META-INF/versions/11/Extra.class", newer.get("Extra.class"));
        Path jar = folder.resolve("lib.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        assertThat(Transformer.weave(jar, jar, List.of())).isEmpty();
        Map<String, byte[]> woven = ClassFiles.read(jar);
        assertThat(woven).containsOnlyKeys("Lib.class", "Extra.class");
        assertThat(ClassFiles.parse("Lib", woven.get("Lib.class"), 0).fields)
                .extracting(field -> field.name)
                .contains("y", "$CHECKPOINT")
                .doesNotContain("x");
    }

    @Test
    void aClassFileFromAnOldCompilerStillLoads() throws Exception {
        ClassWriter old = new ClassWriter(0);
        old.visit(
                Opcodes.V1_2,
                Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT | Opcodes.ACC_SUPER,
                "Old",
                null,
                "java/lang/Object",
                null);
        old.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT | Opcodes.ACC_STRICT, "f", "()V", null, null);
        Map<String, byte[]> classes = Map.of("Old.class", old.toByteArray());
        assertThat(Workbench.load(classes).loadClass("Old")).isInterface();
        assertThat(Workbench.load(Workbench.woven(classes)).loadClass("Old")).isInterface();
    }

    @Test
    void anotherCompilersAttributeStillFindsItsConstant() throws Exception {
        ClassNode type =
                ClassFiles.parse("Lib", library("public class Lib { int x; }").get("Lib.class"), 0);
        type.visitAttribute(new ModuleTargetAttribute("a constant"));
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        ClassNode woven = new ClassNode();
        new ClassReader(Workbench.woven(Map.of("Lib.class", writer.toByteArray()))
                        .get("Lib.class"))
                .accept(woven, new Attribute[] {new ModuleTargetAttribute()}, 0);
        assertThat(((ModuleTargetAttribute) woven.attrs.get(0)).platform).isEqualTo("a constant");
    }

    @Test
    void whatAnEnumsConstantsHoldIsNotTakenIntoACheckpoint() throws Exception {
        ClassLoader loader = Workbench.load(Workbench.woven(library("""
                public class Lib {
                    enum Kind { ONE; final int[] table = {1}; }
                    int[] table = Kind.ONE.table;
                }""")));
        Checkpoint first = Checkpoint.of(Workbench.create(loader, "Lib"));
        Object second = Workbench.create(loader, "Lib");
        first.createCheckpoint();
        assertThat(Checkpoint.of(second).isCheckpointing()).isFalse();
    }

    @Test
    void theFirstOfTwoCopiesOnTheClassPathCounts() throws Exception {
        Map<String, byte[]> plain = library("public class Lib { public int x; }");
        Path jar = folder.resolve("woven.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new ZipEntry("Lib.class"));
            out.write(Workbench.woven(plain).get("Lib.class"));
        }
        Path originals = Workbench.save(plain, folder.resolve("plain"));
        Map<String, byte[]> user = Workbench.plain(
                List.of(Workbench.write(folder.resolve("User.java"), "class User { void f(Lib lib) { lib.x++; } }")),
                originals);
        assertThat(Workbench.audit(user, List.of(jar, originals)))
                .extracting(Problem::tag)
                .containsExactly("unlogged-store");
        assertThat(Workbench.audit(user, List.of(originals, jar))).isEmpty();
    }
}
