package dev.rewind.transformer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** One small program for each construct, under random checkpoints and rollbacks, and through copies and snapshots. */
class ProgramsTest {
    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> eachProgramMatchesThePlainOne() throws Exception {
        return programsIn("programs");
    }

    @TestFactory
    @EnabledForJreRange(min = JRE.JAVA_21)
    Stream<DynamicTest> soDoesEachThatNeedsJava21() throws Exception {
        return programsIn("java21");
    }

    private Stream<DynamicTest> programsIn(String folder) throws Exception {
        List<Path> files = Workbench.fixtures(folder);
        Map<String, byte[]> classes = Workbench.plain(files);
        ClassLoader plain = Workbench.load(classes);
        Map<String, ClassLoader> forms = Map.of(
                "transformed", Workbench.load(Workbench.transformed(files, Settings.DEFAULT)),
                "woven", Workbench.load(Workbench.woven(classes)));
        return files.stream()
                .map(file -> file.getFileName().toString().replace(".java", ""))
                .flatMap(name -> forms.entrySet().stream()
                        .map(form -> DynamicTest.dynamicTest(name + ", " + form.getKey(), () -> {
                            for (int seed = 0; seed < 3; seed++) {
                                Oracle.check(plain, form.getValue(), folder + "." + name, seed, 300);
                            }
                            // Only some of the JDK's own wrappers and closures may be refused.
                            assertThat(CopyOracle.check(plain, form.getValue(), folder + "." + name, 0, scratch))
                                    .allMatch(refusal -> refusal.contains(" holds a java.util."));
                        })));
    }
}
