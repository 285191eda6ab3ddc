import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Writes the parts of the runtime that follow from others. Maven runs it in the module's folder, before the compiler. */
public class Generate {
    private static final String COLLECTIONS = "dev/rewind/runtime/spi/collections/";
    private static final String OUTDATED = "dev/rewind/runtime/outdated: an earlier release of Rewind transformed this"
            + " program or one of its jars, so transform or weave it again";

    /** Takes the folders for sources and for classes. */
    public static void main(String[] folders) throws IOException {
        write(Path.of(folders[0], COLLECTIONS, "ReversibleStack.java"), stack().getBytes());
        for (String name : Files.readAllLines(Path.of("src/build/outdated-classes.txt"))) {
            if (!name.startsWith("#")) {
                String className = "dev/rewind/runtime/internal/" + name;
                write(Path.of(folders[1], className + ".class"), outdated(className));
            }
        }
    }

    /** It has to extend Stack, and so cannot inherit the reversible vector's methods. It gets a copy of them. */
    private static String stack() throws IOException {
        return Files.readString(Path.of("src/main/java", COLLECTIONS, "ReversibleVector.java"))
                .replaceAll("(?s)    public ReversibleVector\\([^)].*?\\R    }\\R", "")
                .replace("Vector", "Stack");
    }

    /**
     * A class that cannot be loaded, since its superclass is a sentence. However old code first uses it, the JVM then
     * says what to do, in place of the name of a class or method that is gone.
     */
    private static byte[] outdated(String name) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(0xCAFEBABE);
        out.writeInt(61); // Java 17.
        out.writeShort(5); // Four constants: each name, and a class that has it.
        int constant = 1;
        for (String each : new String[] {name, OUTDATED}) {
            out.writeByte(1);
            out.writeUTF(each);
            out.writeByte(7);
            out.writeShort(constant);
            constant += 2;
        }
        // It is public and synthetic, and has no interfaces, fields, methods or attributes.
        for (int value : new int[] {0x1021, 2, 4, 0, 0, 0, 0}) {
            out.writeShort(value);
        }
        return bytes.toByteArray();
    }

    /** A file that is as it should be is left alone, so that the compiler sees no change. */
    private static void write(Path file, byte[] content) throws IOException {
        if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
            Files.createDirectories(file.getParent());
            Files.write(file, content);
        }
    }
}
