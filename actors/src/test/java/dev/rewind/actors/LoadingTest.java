package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.engine.Engine;
import dev.rewind.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadingTest {
    private static Moml once() {
        return Moml.under(Moml.SDF, "iterations=1", "allowDisconnectedGraphs=true");
    }

    @Test
    void anInstanceIsItsClassWithItsOwnOverrides() {
        Moml model = once().xml("""
                <class name='Source' extends='ptolemy.actor.TypedCompositeActor'>
                  <property name='x' class='ptolemy.data.expr.Parameter' value='1'/>
                  <port name='out'><property name='output'/></port>
                  <entity name='C' class='ptolemy.actor.lib.Const'><property name='value' value='10 * x'/></entity>
                  <relation name='r'/><link port='out' relation='r'/><link port='C.output' relation='r'/>
                </class>
                <class name='Sub' extends='Source'><property name='x' value='2'/></class>
                <entity name='A' class='Source'/>
                <entity name='B' class='Sub'/>
                <entity name='C' class='Sub'><entity name='C'><property name='value' value='x + A::x'/></entity></entity>""");
        assertThat(model.actor("All", "ElementsToArray")
                        .wire("A.out All.input", "B.out All.input", "C.out All.input")
                        .watch("All.output")
                        .run()
                        .values())
                .containsExactly("{10, 20, 3}");
    }

    @Test
    void aWidthIsInferredThroughACompositeAndAPublisher() {
        Moml inside = new Moml()
                .xml("<port name='in'><property name='multiport'/></port>")
                .actor("Say", "Publisher", "channel=news")
                .wire("in Say.input");
        Moml model = once().actor("A", "Const")
                .actor("B", "Const", "value=2.5")
                .composite("Box", inside)
                .actor("Hear", "Subscriber", "channel=news")
                .actor("All", "ElementsToArray")
                .wire("A.output Box.in", "B.output Box.in", "Hear.output All.input")
                .watch("All.output");
        assertThat(model.run().values()).containsExactly("{1.0, 2.5}");
    }

    @Test
    void theLastSettingOfASharedParameterWins() {
        Moml model = once().actor("A", "Uniform", "seed=1L")
                .actor("B", "Uniform", "seed=5L")
                .watch("A.output");
        assertThat(model.run().doubles()).containsExactly(new Random(5L + ".M.A".hashCode()).nextDouble());
    }

    @Test
    void aStringParameterTakesInValues() {
        Moml model = once().parameter("n", "3")
                .parameter("who", "\"you\"")
                .xml("<property name='text' class='ptolemy.data.expr.StringParameter' value='$n for ${who}, $$5'/>")
                .actor("C", "Const", "value=text")
                .watch("C.output");
        assertThat(model.run().values()).containsExactly("\"3 for you, $5\"");
    }

    @Test
    void aDataflowDirectorHidesNoVariableOfTheModel() {
        assertThat(Moml.under(Moml.SDF, "iterations=stopTime")
                        .parameter("stopTime", "2")
                        .actor("R", "Ramp")
                        .watch("R.output")
                        .run()
                        .values())
                .hasSize(2);
    }

    @Test
    void olderNamesStillWork() {
        Moml model = Moml.under(Moml.DE)
                .actor("Go", "SingleEvent", "value=2.0")
                .actor("Serve", "Server", Moml.port("newServiceTime", "input"))
                .actor("Delay", "VariableDelay", "defaultDelay=3")
                .wire("Go.output Serve.input Serve.newServiceTime", "Serve.output Delay.input")
                .watch("Delay.output");
        assertThat(model.run().events()).containsExactly("2.0@5.0");
    }

    @Test
    void everythingThatIsLackingIsInOneMessage() {
        String message = Moml.under("ptolemy.domains.csp.kernel.CSPDirector")
                .actor("A", "ptolemy.actor.lib.Rampp")
                .actor("B", "java.lang.ProcessBuilder")
                .failure();
        assertThat(message.lines()).hasSize(3);
        assertThat(message)
                .contains(
                        "no director ptolemy.domains.csp.kernel.CSPDirector",
                        "the nearest is ptolemy.actor.lib.Ramp.",
                        "unknown class java.lang.ProcessBuilder");
    }

    @Test
    void faultsInParametersAndLinksAreNamed() {
        assertThat(once().actor("C", "Const", "value=gain").failure())
                .contains("model.xml:3", ".M.C.value", "gain is not defined");
        assertThat(once().parameter("a", "b")
                        .parameter("b", "a")
                        .actor("C", "Const", "value=a")
                        .failure())
                .contains("circle");
        assertThat(once().actor("C", "Const").watch("C.outptu").failure())
                .contains("no port outptu", "nearest is output");
        assertThat(once().actor("C", "Const", "value=\"a\"")
                        .actor("Sine", "TrigFunction")
                        .wire("C.output Sine.input")
                        .failure())
                .contains(".M.Sine.input", "double", "string", ".M.C.output");
        assertThat(once().xml(
                                "<class name='K' extends='ptolemy.actor.TypedCompositeActor'><entity name='k' class='K'/></class>")
                        .actor("A", "K")
                        .failure())
                .contains("contain itself");
    }

    @Test
    void aBrokenParameterThatNothingUsesIsAWarning() {
        List<String> warnings = new ArrayList<>();
        once().parameter("old", "gone + 1")
                .actor("C", "Const")
                .run(Engine.sequential(), model -> model.onWarning(warnings::add));
        assertThat(warnings).singleElement().asString().contains("warning: .M.old", "gone");
    }

    @Test
    void aReaderStaysWithinTheModelsFolder(@TempDir Path folder) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("own")).resolve("data.txt"), "1.5 9\n2.5\n");
        Files.writeString(folder.resolve("other.txt"), "7\n");
        Path file = Files.writeString(folder.resolve("own/model.xml"), """
                <entity name='M' class='ptolemy.actor.TypedCompositeActor'>
                  <property name='D' class='ptolemy.domains.sdf.kernel.SDFDirector'/>
                  <entity name='R' class='ptolemy.actor.lib.DoubleReader'><property name='sourceURL' value='data.txt'/></entity>
                  <entity name='S' class='ptolemy.actor.lib.gui.Display'/>
                  <relation name='r'/><link port='R.output' relation='r'/><link port='S.input' relation='r'/>
                </entity>""");
        List<String> lines = new ArrayList<>();
        Model.at(file).onOutput(lines::add).run(Engine.verifying());
        assertThat(lines).containsExactly("1.5", "2.5");
        assertThatThrownBy(
                        () -> Model.at(file).set("R.sourceURL", "../other.txt").run(Engine.sequential()))
                .hasMessageContaining("outside the model's folder");
    }

    @Test
    void aLongChainLoads() {
        Moml model = Moml.under(Moml.DE).actor("A0", "SingleEvent", "value=1");
        for (int i = 5000; i > 0; i--) {
            model.actor("A" + i, "Scale");
        }
        IntStream.range(0, 5000).forEach(i -> model.wire("A" + i + ".output A" + (i + 1) + ".input"));
        assertThat(model.watch("A5000.output").run().values()).containsExactly("1");
    }

    @Test
    void theBuildDescribesEveryActorAsABacktrackingOne() throws IOException {
        String library = Files.readString(Path.of("target/classes/META-INF/rewind/library.xml"));
        assertThat(new PtolemyLibrary().classNames())
                .allSatisfy(name -> assertThat(library).contains("\"ptolemy.backtrack.automatic." + name + "\""));
    }
}
