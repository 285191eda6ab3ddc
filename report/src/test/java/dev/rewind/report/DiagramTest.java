package dev.rewind.report;

import static dev.rewind.report.Picture.actor;
import static dev.rewind.report.Picture.at;
import static dev.rewind.report.Picture.draw;
import static dev.rewind.report.Picture.model;
import static dev.rewind.report.Picture.parameter;
import static dev.rewind.report.Picture.property;
import static dev.rewind.report.Picture.relation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.model.ModelException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class DiagramTest {
    private static final String HINT = property(
            "_layoutHint",
            "some.other.LayoutHint",
            "{ { head={id=\"B.input\",x=300.0,y=100.0}, tail={id=\"A.output\",x=0.0,y=0.0},"
                    + " points={230.0,100.0,230.0,0.0} } }");
    private static final List<Point> HINTED = List.of(new Point(230, 0), new Point(230, 100));

    private static String pair(String placeOfA, String placeOfB, String hint) {
        return actor("A", placeOfA) + actor("B", placeOfB) + relation("r", hint, "A.output", "B.input");
    }

    @Test
    void aHintIsHonouredAndMovesWithBothItsEnds() throws IOException {
        assertThat(draw(pair(at(0, 0), at(300, 100), "")).bends("r"))
                .containsExactly(new Point(150, 0), new Point(150, 100));
        assertThat(draw(pair(at(0, 0), at(300, 100), HINT)).bends("r")).isEqualTo(HINTED);
        assertThat(draw(pair(at(10, 20), at(310, 120), HINT)).bends("r"))
                .containsExactly(new Point(240, 20), new Point(240, 120));
    }

    @Test
    void aHintIsDroppedIfOneEndMovedOrGainedALink() throws IOException {
        assertThat(draw(pair(at(0, 0), at(320, 100), HINT)).bends("r"))
                .containsExactly(new Point(160, 0), new Point(160, 100));
        String third = actor("C", at(0, 300)) + relation("s", "", "C.output", "B.input");
        assertThat(draw(pair(at(0, 0), at(300, 100), HINT), third).bends("r"))
                .isEqualTo(draw(pair(at(0, 0), at(300, 100), ""), third).bends("r"));
    }

    @Test
    void savingReplacesAStaleHintAndKeepsTheRestOfTheText() throws IOException {
        String rest = "<!-- <relation name='r'> -->\r\n" + parameter("gain", "1 &lt; 2");
        String saved =
                Picture.read(model(rest, pair(at(0, 0), at(320, 100), HINT))).moml();
        assertThat(saved.replace("&quot;", "\""))
                .contains(rest, "some.other.LayoutHint")
                .containsOnlyOnce("_layoutHint")
                .contains("{ { head={id=\"A.output\",x=0.0,y=0.0}, tail={id=\"B.input\",x=320.0,y=100.0},"
                        + " points={160.0,0.0,160.0,100.0} } }");
    }

    @Test
    void aRelationOfThreePortsGetsAVertexAndAGivenVertexStaysPut() throws IOException {
        String actors = actor("A", at(0, 0)) + actor("B", at(300, 0)) + actor("C", at(300, 100));
        Picture made = draw(actors, relation("r", "", "A.output", "B.input", "C.input"));
        assertThat(made.svg().select(".vertex")).hasSize(1);
        assertThat(made.svg().select(".wire")).hasSize(3);
        Picture given = draw(actors, relation("r", "<vertex name='v' value='[120, 50]'/>", "A.output", "B.input"));
        assertThat(given.svg().select(".wire"))
                .hasSize(2)
                .allSatisfy(wire -> assertThat(Picture.course(wire)).contains(new Point(120, 50)));
    }

    /** Actors without locations, wired at random, with cycles, fan-in and fan-out. */
    private static String tangle(int size, long seed) {
        Random random = new Random(seed);
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            parts.add(actor("A" + i));
        }
        for (int i = 0; i < size; i++) {
            String[] ports = random.ints(1 + random.nextInt(2), 0, size)
                    .distinct()
                    .mapToObj(other -> "A" + other + ".input")
                    .toArray(String[]::new);
            parts.add(relation("r" + i, "", ports) + "<link port='A" + i + ".output' relation='r" + i + "'/>");
        }
        return model(parts.toArray(String[]::new));
    }

    @Property(tries = 12, seed = "1")
    void aLayoutHasNoOverlapsAndLooksTheSameOnceSaved(@ForAll @IntRange(min = 2, max = 9) int size, @ForAll long seed)
            throws IOException {
        Diagram diagram = Picture.read(tangle(size, seed));
        Picture picture = Picture.of(diagram.svg());
        List<Box> boxes =
                picture.svg().select(".actor rect").stream().map(Picture::box).toList();
        assertThat(boxes).hasSize(size);
        for (Box box : boxes) {
            assertThat(boxes).filteredOn(box::overlaps).hasSize(1);
        }
        for (Element wire : picture.svg().select(".wire")) {
            List<Point> course = Picture.course(wire);
            for (int i = 1; i < course.size(); i++) {
                Box leg = Box.between(course.get(i - 1), course.get(i));
                assertThat(leg.width() * leg.height()).isZero();
                assertThat(boxes).noneMatch(leg::overlaps);
            }
        }
        Diagram saved = Picture.read(diagram.moml());
        assertThat(saved.svg()).isEqualTo(diagram.svg());
        assertThat(saved.moml()).isEqualTo(diagram.moml());
    }

    @Test
    void layingOutAfreshPutsSendersToTheLeft() throws IOException {
        Diagram diagram = Picture.read(model(pair(at(300, 0), at(0, 100), "")));
        assertThat(Picture.origin(Picture.of(diagram.svg()).item("A"))).isEqualTo(new Point(300, 0));
        Picture afresh = Picture.of(diagram.laidOut().svg());
        assertThat(Picture.origin(afresh.item("A")).x())
                .isLessThan(Picture.origin(afresh.item("B")).x());
        assertThat(afresh.bends("r")).isEmpty();
    }

    @Test
    void wirelessNodesAreNeverMoved() throws IOException {
        String node = "<entity name='%s' class='ptolemy.domains.wireless.kernel.WirelessComposite'>%s</entity>";
        String moml = model(node.formatted("A", at(300, 7)), node.formatted("B", at(5, 90)));
        Diagram afresh = Picture.read(moml).laidOut();
        assertThat(Picture.origin(Picture.of(afresh.svg()).item("A"))).isEqualTo(new Point(300, 7));
        assertThat(afresh.moml()).isEqualTo(moml);
    }

    @Test
    void actorsWithoutLocationsBesideRadiosAreLaidOutAboveThem() throws IOException {
        Picture picture = draw(
                "<entity name='Radio' class='ptolemy.domains.wireless.kernel.WirelessComposite'>" + at(5, 9)
                        + "</entity>",
                actor("B"),
                actor("A"),
                relation("r", "", "A.output", "B.input"),
                relation("s", "", "B.output", "Radio.input"));
        assertThat(Picture.origin(picture.item("Radio"))).isEqualTo(new Point(5, 9));
        assertThat(Picture.origin(picture.item("A")).x())
                .isLessThan(Picture.origin(picture.item("B")).x());
        assertThat(Picture.origin(picture.item("B")).y()).isLessThan(-40);
    }

    @Test
    void aNoteMovesOnlyIfAnActorWouldCoverIt() throws IOException {
        String note = Picture.attribute(
                "note",
                "vergil.kernel.attributes.TextAttribute",
                at(0, 10),
                property("text", "ptolemy.kernel.util.StringAttribute", "Mind the pump"));
        assertThat(Picture.origin(draw(note, actor("A", at(0, 90))).item("note")))
                .isEqualTo(new Point(0, 10));
        Picture crowded = draw(note, actor("A", at(0, 0)));
        assertThat(Picture.origin(crowded.item("A"))).isEqualTo(Point.ORIGIN);
        assertThat(Picture.origin(crowded.item("note")).y()).isBetween(20.0, 40.0);
    }

    @Test
    void theInsideOfACompositeIsDrawnByName() throws IOException {
        Diagram diagram = Picture.read(
                model("<entity name='Plant' class='ptolemy.actor.TypedCompositeActor'>", actor("Pump"), "</entity>"));
        assertThat(diagram.svg()).doesNotContain("Pump");
        assertThat(Picture.of(diagram.svg("Plant")).texts("Pump")).containsExactly("Pump");
        assertThatThrownBy(() -> diagram.svg("Plan"))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("Plant");
    }

    @Test
    void aStateMachineIsDrawnWithArcsAndLabels() throws IOException {
        String state = "<entity name='%s' class='ptolemy.domains.modal.kernel.State'>%s</entity>";
        String text = "ptolemy.kernel.util.StringAttribute";
        Picture picture = draw(
                state.formatted("idle", at(0, 0) + parameter("isInitialState", "true")),
                state.formatted("done", at(200, 0) + parameter("isFinalState", "true")),
                relation(
                        "go",
                        parameter("exitAngle", "PI / 6")
                                + property("guardExpression", text, "x &lt; 1")
                                + property("setActions", text, "n = 0"),
                        "idle.outgoingPort",
                        "done.incomingPort"),
                relation(
                        "stay",
                        parameter("exitAngle", "-2.5") + parameter("nondeterministic", "true"),
                        "idle.outgoingPort",
                        "idle.incomingPort"));
        assertThat(picture.item("idle").select("rect").eachAttr("stroke-width")).containsExactly("2");
        assertThat(picture.item("done").select("rect")).hasSize(2);
        Element go = picture.svg().expectFirst(".transition:contains(go)");
        List<Point> arc = Picture.points(go.attr("d"));
        // At 30 degrees the radius equals the chord; the flags choose the short way, below.
        assertThat(arc.get(1).x() - arc.get(0).distance(arc.get(2))).isBetween(-0.03, 0.03);
        assertThat(go.attr("d")).contains(" 0 0 0 ");
        Element stay = picture.svg().expectFirst(".transition:contains(stay)");
        assertThat(stay.attr("d")).contains(" 0 1 1 ");
        assertThat(stay.attr("stroke")).isEqualTo("red");
        assertThat(picture.svg().select("text").eachText()).containsSequence("guard: x < 1", "set: n = 0");
        assertThat(Picture.middle(picture.svg().expectFirst("text:contains(guard)"))
                        .y())
                .isGreaterThan(30);
    }
}
