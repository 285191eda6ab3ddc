package dev.rewind.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @Test
    void eachFileGetsItsVerdictItsVersionAndAllThatItLacks(@TempDir Path folder) throws IOException {
        Workspace here = new Workspace(folder);
        here.shop(
                "<entity name='A' class='ptolemy.actor.lib.Missing'/><entity name='B' class='ptolemy.actor.lib.AlsoMissing'/>");
        Files.move(folder.resolve("Shop.xml"), folder.resolve("Broken.xml"));
        here.shop("");
        assertThat(here.rewind(1, "check " + folder))
                .contains(
                        "Broken.xml: cannot run, as Ptolemy II 8.0.1",
                        "lib.Missing",
                        "lib.AlsoMissing",
                        "Shop.xml: can run",
                        "1 of 2 models can run");
        assertThat(here.rewind(0, "check Shop.xml --ptolemy 11"))
                .endsWith("can run, as Ptolemy II 11" + System.lineSeparator());
        assertThat(here.rewind(1, "check None.xml")).contains("no such file");
    }
}
