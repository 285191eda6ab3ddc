package dev.rewind.config.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.config.spi.XmlElement;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlParserTest {
    private static XmlElement parse(String text) {
        return XmlParser.parse(text, Path.of("a.xml"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<a v='x && y'/>|write & as &amp;",
                "<a v='R&D'/>|write & as &amp;",
                "<a>1 < 2</a>|< as &lt;",
                "<a>&nbsp;</a>|write its text in its place",
                "<!DOCTYPE a [<!ENTITY n '5'>]><a v='&n;'/>|no DTD is read"
            })
    void aCommonSlipGetsItsLineAndARemedy(String xml, String remedy) {
        assertThatThrownBy(() -> parse("\n" + xml))
                .hasMessageContaining("a.xml:2:")
                .hasMessageContaining(remedy);
    }

    @Test
    void tooManyAttributesAreRefusedWithTheirLine() {
        String attributes =
                IntStream.range(0, 1100).mapToObj(i -> " a" + i + "=''").collect(joining());
        assertThatThrownBy(() -> parse("<a>\n<b" + attributes + "/></a>"))
                .hasMessageContaining("a.xml:2:")
                .hasMessageContaining("limit of 1000");
    }

    @Test
    void aCharacterMayBeSavedAsTwoSurrogates() {
        assertThat(parse("<a v='&#55357;&#56832;'/>").required("v")).isEqualTo(Character.toString(0x1f600));
    }

    @Test
    void aPrefixIsPartOfAName() {
        assertThat(parse("<a name='own' x:name='other'/>").attributes())
                .containsEntry("name", "own")
                .containsEntry("x:name", "other");
    }

    @Test
    void whatPtolemyWritesIsReadThoughItIsNotWellFormed() {
        XmlElement root = XmlElement.parse("<a b=\"x < y\"c='&#27;'>\n<d/></a>", Path.of("a.xml"));
        assertThat(root.attributes()).containsEntry("b", "x < y").containsEntry("c", "\u001b");
        assertThat(root.children().get(0).line()).isEqualTo(2);
    }
}
