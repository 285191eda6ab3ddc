package dev.rewind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.rewind.runtime.spi.Journaled;
import dev.rewind.runtime.spi.Replacement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A snapshot names the fields of Rewind's own collections, activities and actors, so they are part of its format. */
class SavedFieldsTest {
    private static final Path RELEASED = Path.of("src/test/resources/snapshots/fields.txt");
    private static final Path TODAY = Path.of("target/fields.txt");

    private static String describe(JavaClass type) {
        return type.getName().substring("dev.rewind.".length())
                + type.getFields().stream()
                        .filter(field -> !field.getModifiers().contains(JavaModifier.STATIC))
                        .filter(field -> !field.getName().startsWith("$"))
                        .map(field ->
                                " " + field.getName() + ":" + field.getRawType().getSimpleName())
                        .sorted()
                        .collect(Collectors.joining());
    }

    @Test
    void everyClassThatAReleasedSnapshotMayHoldStillHasItsFields() throws IOException {
        List<String> today = new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages(
                                "dev.rewind.runtime", "dev.rewind.activities", "dev.rewind.model", "dev.rewind.actors")
                        .stream()
                        .filter(type -> !type.isInterface())
                        .filter(type -> type.isAssignableTo(Journaled.class) || type.isAssignableTo(Replacement.class))
                        .map(SavedFieldsTest::describe)
                        .sorted()
                        .toList();
        Files.write(TODAY, today);

        assertThat(Files.readAllLines(RELEASED).stream().filter(line -> !today.contains(line)))
                .as("classes whose snapshots would now be refused; see CONTRIBUTING.md, and %s", TODAY)
                .isEmpty();
        assertThat(today).as("a new class has to be added to %s", RELEASED).hasSameSizeAs(Files.readAllLines(RELEASED));
    }
}
