package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.engine.Engine;
import dev.rewind.model.Model;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which files a model may use, and the forms in which people save them. */
class FilesTest {
    private static final String VALUE = "<property name='v' class='ptolemy.data.expr.Parameter' value='7'/>";

    @TempDir
    Path folder;

    private static String showing(String expression, String more) {
        return "<entity name='M' class='ptolemy.actor.TypedCompositeActor'>\n"
                + Moml.under(Moml.SDF, "iterations=1")
                        .xml(more)
                        .actor("Gr\u00f6\u00dfe 1", "Const", "value=" + expression)
                        .actor("Show", "Display")
                        .xml("<relation name='r'/><link port='Gr\u00f6\u00dfe 1.output' relation='r'/>")
                        .xml("<link port='Show.input' relation='r'/>")
                        .body()
                + "</entity>";
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<String> output(Model model) throws IOException {
        List<String> lines = new ArrayList<>();
        model.onOutput(lines::add).run(Engine.sequential());
        return lines;
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "ISO-8859-1,false"
    })
    void aModelReadsTheSameInEachEncodingAndInATurkishLocale(String encoding, boolean marked) throws IOException {
        String text =
                showing("\"caf\u00e9 \" + 1.5 * PI / pi", "<!-- a -- b -->").replace("\n", "\r\n");
        Path file = Files.write(
                folder.resolve("my model.xml"), ((marked ? "\ufeff" : "") + text).getBytes(Charset.forName(encoding)));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(output(Model.at(file))).hasSize(1).first().asString().startsWith("caf\u00e9 1.5");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void anIncludeFromOutsideNeedsItsFolderAllowed() throws IOException {
        write("other/value.xml", VALUE);
        Path file = write("model/M.xml", showing("v", "<input source='../other/value.xml'/>"));
        assertThatThrownBy(() -> output(Model.at(file))).hasMessageContainingAll("M.xml:3", "outside", "--allow");
        assertThat(output(Model.at(file).allow(folder.resolve("other")))).containsExactly("7");
    }

    @Test
    void aLinkDoesNotLeadOutside() throws IOException {
        Path file = write("model/M.xml", showing("v", "<input source='value.xml'/>"));
        Files.createSymbolicLink(folder.resolve("model/value.xml"), write("other/value.xml", VALUE));
        assertThatThrownBy(() -> output(Model.at(file))).hasMessageContaining("outside");
    }

    @Test
    void aClassMayNameItsFile() throws IOException {
        write("lib/any.xml", "<class name='K' extends='ptolemy.actor.TypedCompositeActor'>" + VALUE + "</class>");
        Path file = write("M.xml", showing("k::v", "<entity name='k' class='K' source='lib/any.xml'/>"));
        assertThat(output(Model.at(file))).containsExactly("7");
    }

    @Test
    void noDtdEntityOrIncludeIsFetched() throws IOException {
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .configureBlocking(false);
            String url = "http://127.0.0.1:" + server.socket().getLocalPort() + "/x";
            Path plain = write("a.xml", "<!DOCTYPE entity SYSTEM '" + url + "'>" + showing("1", ""));
            assertThat(output(Model.at(plain))).containsExactly("1");
            Path entity = write("b.xml", "<!DOCTYPE entity [<!ENTITY e SYSTEM '" + url + "'>]>" + showing("1", "&e;"));
            assertThatThrownBy(() -> output(Model.at(entity))).hasMessageContaining("b.xml:3");
            Path include = write("c.xml", showing("1", "<input source='" + url + "'/>"));
            assertThatThrownBy(() -> output(Model.at(include))).hasMessageContaining("was not found");
            assertThat(server.accept()).isNull();
        }
    }
}
