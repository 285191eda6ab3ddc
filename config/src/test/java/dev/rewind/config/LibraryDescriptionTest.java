package dev.rewind.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.config.spi.XmlElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryDescriptionTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private String filter(Path entry, String... excluded) throws IOException {
        return LibraryDescription.filter(entry, folder, List.of("a.Ramp"), "undo", List.of(excluded))
                .toXml();
    }

    @Test
    void keepsSelectedActorsWithTheirLibrariesAndParameters() throws IOException {
        file("more.xml", "<entity name='R &amp; D' class='a.Ramp'><property name='step' value='2'/></entity>");
        Path main = file("main.xml", """
                <entity name="Sources" class="Library"><configure><?moml
                  <group><!-- -- --><input source="more.xml"/><entity name="Other" class="a.Const"/></group>
                ?></configure><entity name="Empty" class="Library"/></entity>""");
        assertThat(filter(main)).endsWith("""
                <group>
                  <entity name="Sources" class="Library">
                    <group>
                      <entity name="R &amp; D" class="undo.a.Ramp">
                        <property name="step" value="2"/>
                      </entity>
                    </group>
                  </entity>
                </group>
                """);
    }

    @Test
    void aMissingIncludeIsAnErrorUnlessExcluded() throws IOException {
        Path main = file("main.xml", "<group>\n<input source='gone.xml'/></group>");
        assertThatThrownBy(() -> filter(main))
                .hasMessageContaining("main.xml:2")
                .hasMessageContaining("gone.xml");
        assertThat(filter(main, "gone.xml")).endsWith("<group/>\n");
    }

    @Test
    void aCycleOfIncludesIsListed() throws IOException {
        file("b.xml", "<group><input source='a.xml'/></group>");
        Path main = file("a.xml", "<group><input source='b.xml'/></group>");
        assertThatThrownBy(() -> filter(main)).hasMessageContaining("a.xml -> b.xml -> a.xml");
    }

    @Test
    void classesWithoutALibraryAreGroupedByPackage() {
        String xml = LibraryDescription.of("Mine", List.of("x.sinks.Drop", "x.sources.Ramp"), "")
                .toXml();
        XmlElement library = XmlElement.parse(xml, folder).children().get(0);
        assertThat(library.children())
                .extracting(child -> child.required("name"))
                .containsExactly("sinks", "sources");
    }

    @Test
    void aClassListMayHaveBlankLinesAndComments() throws IOException {
        assertThat(LibraryDescription.readClassList(file("list", "\ufeff# mine\r\n\r\n a.B # why\r\n\ufeffa.C\u200b")))
                .containsExactly("a.B", "a.C");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
    void everyUsualEncodingReadsAlike(String encoding) throws IOException {
        Path file = Files.write(folder.resolve("a.xml"), "<?xml version='1.0'?><a name='café'/>".getBytes(encoding));
        assertThat(XmlElement.read(file).required("name")).isEqualTo("café");
    }

    @Test
    void anExternalEntityIsNeverRead() throws IOException {
        String xml = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + file("other", "text").toUri() + "'>]><a>&e;</a>";
        assertThatThrownBy(() -> XmlElement.parse(xml, folder)).isInstanceOf(InputException.class);
    }

    @Test
    void aNameThatXmlCannotHoldIsRefused() {
        assertThatThrownBy(() ->
                        LibraryDescription.of("a\u0001", List.of("x.Y"), "").toXml())
                .hasMessageContaining("U+0001");
    }
}
