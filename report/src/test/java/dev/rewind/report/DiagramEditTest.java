package dev.rewind.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramEditTest {
    @TempDir
    Path folder;

    private Diagram machine() throws IOException {
        return Diagram.of(Model.at(Files.writeString(folder.resolve("m.xml"), """
    <entity name="M" class="ptolemy.actor.TypedCompositeActor">
      <entity name="F" class="ptolemy.domains.modal.kernel.FSMActor">
        <entity name="a" class="ptolemy.domains.modal.kernel.State"><property name="_location" value="0, 0"/></entity>
        <entity name="b" class="ptolemy.domains.modal.kernel.State"><property name="_location" value="200, 0"/></entity>
        <relation name="t" class="ptolemy.domains.modal.kernel.Transition"/>
        <link port="a.outgoingPort" relation="t"/><link port="b.incomingPort" relation="t"/>
      </entity>
      <entity name="A" class="x.A"><port name="out"><property name="output"/></port></entity>
      <entity name="B" class="x.B"><port name="in"><property name="input"/></port></entity>
      <relation name="r"/><link port="A.out" relation="r"/><link port="B.in" relation="r"/>
    </entity>""")));
    }

    @Test
    void aDraggedArcIsSavedWithItsMidpoint() throws IOException {
        ArcConnector arc = machine().arc("F.t");
        arc.translateMidpoint(0, 30);
        machine().withArc("F.t", arc).save(folder.resolve("saved.xml"));
        assertThat(Diagram.of(Model.at(folder.resolve("saved.xml")))
                        .arc("F.t")
                        .midpoint()
                        .distance(arc.midpoint()))
                .isLessThan(0.01);
    }

    @Test
    void theBendsOfAHintAreDrawn() throws IOException {
        LayoutHint hint = machine().layoutHint("r");
        LayoutHint.Entry entry = hint.get("A.out", "B.in").orElseThrow();
        List<Point> ends = machine().route("r", "B.in").shape();
        Point corner = ends.get(0).plus(new Point(10, -90));
        hint.set(
                entry.head(),
                entry.tail(),
                List.of(
                        ends.get(0).plus(new Point(10, 0)),
                        corner,
                        corner.plus(new Point(7, 0)),
                        corner.plus(new Point(7, 90))));
        assertThat(machine().withLayoutHint("r", hint).route("r", "A.out").shape())
                .anyMatch(point -> point.distance(corner) < 0.1);
    }

    @Test
    void anIconIsDrawnAtFullSizeAndSmall() throws IOException {
        assertThat(machine().icon("F.a").svg()).contains(">a<");
        assertThat(machine().icon("A").thumbnail(20, 15)).contains("width=\"20\"", "height=\"15\"");
    }

    @Test
    void aWrongNameIsToldWithTheFile() {
        assertThatThrownBy(() -> machine().route("q", "B.in"))
                .hasMessageContaining("m.xml:1")
                .hasMessageContaining("no relation q");
        assertThatThrownBy(() -> machine().route("r", "B.out")).hasMessageContaining("no link to a port B.out");
        assertThatThrownBy(() -> machine().arc("r")).hasMessageContaining("no transition");
    }
}
