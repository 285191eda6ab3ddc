package dev.rewind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's launcher and the distribution's start the JVM alike. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    @TempDir
    Path checkout;

    /** The checkout's is copied into a folder that looks built, so that it starts no Maven. */
    private List<List<String>> launchers() throws IOException {
        Files.createDirectories(checkout.resolve("module/src/main"));
        Files.createFile(checkout.resolve("module/pom.xml"));
        Files.createFile(checkout.resolve("pom.xml"));
        Files.createDirectories(checkout.resolve("cli/src/distribution/bin"));
        Path bin = Files.createDirectories(checkout.resolve(".rewind/bin"));
        Files.copy(Path.of("src/distribution/bin/rewind"), bin.resolve("rewind"));
        Files.createFile(bin.resolveSibling("built"));
        Path copy = Files.copy(Path.of("../rewind"), checkout.resolve("rewind"));
        return List.of(List.of("bash", copy.toString()), List.of("sh", "src/distribution/bin/rewind"));
    }

    private static String properties(List<String> launcher, String command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(launcher.get(0), launcher.get(1), command);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.equals("LANG") || name.startsWith("LC_"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("REWIND_OPTS", "-XshowSettings:properties -version");
        return new String(
                builder.redirectErrorStream(true).start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void withoutALocaleTheJvmStillReadsFileNamesAndArgumentsAsUtf8() throws IOException {
        for (List<String> launcher : launchers()) {
            assertThat(properties(launcher, "run")).as("%s", launcher).contains("sun.jnu.encoding = UTF-8");
        }
    }

    @Test
    void aNodeMayUseUnsafeWithoutAWarning() throws IOException {
        for (List<String> launcher : launchers()) {
            assertThat(properties(launcher, "node"))
                    .as("%s", launcher)
                    .contains("sun.misc.unsafe.memory.access = allow");
        }
    }
}
