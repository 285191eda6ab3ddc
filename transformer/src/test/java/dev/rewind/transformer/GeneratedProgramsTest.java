package dev.rewind.transformer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Set {@code rewind.programs} and {@code rewind.seed} for a longer or another run. A program's name holds its seed. */
class GeneratedProgramsTest {
    private static final int BATCH = 100;

    /** Only so few also go through copies and snapshots, which take as long again. */
    private static final int ONE_IN = 5;

    @Test
    void randomProgramsTransformedOrWovenMatchThePlainOnes(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
            throws Exception {
        Grammar grammar = new Grammar(Files.readAllLines(Path.of("src/test/resources/grammar/rules.txt")));
        int first = Integer.getInteger("rewind.seed", 0);
        int end = first + Integer.getInteger("rewind.programs", 200);
        for (int from = first; from < end; from += BATCH) {
            int to = Math.min(end, from + BATCH);
            List<Path> files = new ArrayList<>(Workbench.fixtures("grammar"));
            for (int seed = from; seed < to; seed++) {
                files.add(Workbench.write(folder.resolve("P" + seed + ".java"), grammar.program("P" + seed, seed)));
            }
            Map<String, byte[]> classes = Workbench.plain(files);
            ClassLoader plain = Workbench.load(classes);
            ClassLoader transformed = Workbench.load(Workbench.transformed(files, Settings.DEFAULT));
            ClassLoader woven = Workbench.load(Workbench.woven(classes));
            for (int seed = from; seed < to; seed++) {
                Oracle.check(plain, transformed, "generated.P" + seed, seed, 80);
                Oracle.check(plain, woven, "generated.P" + seed, ~seed, 80);
                if (seed % ONE_IN == 0) {
                    ClassLoader form = seed % (2 * ONE_IN) == 0 ? transformed : woven;
                    assertThat(CopyOracle.check(plain, form, "generated.P" + seed, seed, folder))
                            .isEmpty();
                }
            }
        }
    }
}
