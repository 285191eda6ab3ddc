package dev.rewind.report;

import static dev.rewind.report.Picture.actor;
import static dev.rewind.report.Picture.at;
import static dev.rewind.report.Picture.attribute;
import static dev.rewind.report.Picture.box;
import static dev.rewind.report.Picture.draw;
import static dev.rewind.report.Picture.flag;
import static dev.rewind.report.Picture.middle;
import static dev.rewind.report.Picture.parameter;
import static dev.rewind.report.Picture.property;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** What EditorIcon draws, and where ports sit on it. */
class IconTest {
    private static final String HERE = at(100, 200);

    private static String shape(String name, String type, String... inside) {
        return attribute(name, "vergil.kernel.attributes." + type + "Attribute", inside);
    }

    private static String string(String name, String value) {
        return property(name, "ptolemy.kernel.util.StringAttribute", value);
    }

    private static String port(String name, String... inside) {
        return "<port name='" + name + "'>" + String.join("", inside) + "</port>";
    }

    @Test
    void anUnknownActorAndAnEmptyIconAreWhiteBoxesUnderTheirNames() throws IOException {
        for (String icon : new String[] {"", attribute("_icon", "vergil.icon.EditorIcon")}) {
            Element item = draw(actor("Pump", HERE, icon)).item("Pump");
            assertThat(box(item.expectFirst("rect"))).isEqualTo(new Box(70, 180, 130, 220));
            assertThat(item.expectFirst("rect").attr("fill")).isEqualTo("white");
            Point name = Picture.origin(item.expectFirst("text"));
            assertThat(name.x()).isEqualTo(75);
            assertThat(name.y()).isBetween(160.0, 168.0);
        }
    }

    @Test
    void anIconIsItsShapesInOrderCentredOnTheLocation() throws IOException {
        Element item = draw(actor(
                        "Pump",
                        HERE,
                        attribute(
                                "_icon",
                                "vergil.icon.EditorIcon",
                                shape(
                                        "body",
                                        "Rectangle",
                                        at(0, 0),
                                        parameter("width", "2 * 40"),
                                        parameter("height", "30"),
                                        parameter("fillColor", "{1.0, 0.0, 0.2, 0.5}")),
                                shape("rod", "Line", at(10, 10), parameter("x", "20"), parameter("lineWidth", "3")),
                                shape(
                                        "glow",
                                        "Ellipse",
                                        at(40, 15),
                                        parameter("width", "10"),
                                        parameter("height", "10"),
                                        parameter("centered", "true"),
                                        flag("_renderFirst")))))
                .item("Pump");
        assertThat(item.select("rect, polyline, ellipse"))
                .map(Element::tagName)
                .containsExactly("ellipse", "rect", "polyline");
        assertThat(box(item.expectFirst("rect"))).isEqualTo(new Box(60, 185, 140, 215));
        assertThat(item.expectFirst("rect").attr("fill")).isEqualTo("rgba(255,0,51,0.5)");
        assertThat(Picture.origin(item.expectFirst("ellipse"))).isEqualTo(new Point(100, 200));
        assertThat(item.expectFirst("polyline").attr("stroke-width")).isEqualTo("3");
    }

    @Test
    void flagsHideOrCentreANameUnlessTheyAreFalse() throws IOException {
        Picture picture = draw(
                actor("Nameless", at(0, 0), flag("_hideName")),
                actor("Named", at(200, 0), parameter("_hideName", "1 > 2"), "<display name='Shown as'/>"),
                actor("Centred", at(400, 0), parameter("_centerName", "true")),
                actor("Hidden", at(600, 0), flag("_hide")));
        assertThat(picture.texts("Nameless")).isEmpty();
        assertThat(picture.texts("Named")).containsExactly("Shown as");
        assertThat(middle(picture.item("Centred").expectFirst("text")).distance(new Point(400, 4)))
                .isCloseTo(0, within(1.0));
        assertThat(picture.svg().outerHtml()).doesNotContain("Hidden");
    }

    @Test
    void thePreferenceChoosesTheParametersThatAreShown() throws IOException {
        String parts = "<class name='Tank' extends='ptolemy.actor.TypedCompositeActor'>"
                + parameter("depth", "2") + parameter("flow", "1") + parameter("key", "0", flag("_hide")) + "</class>"
                + "<entity name='A' class='Tank'>" + at(0, 0) + parameter("flow", "5") + parameter("key", "7")
                + "</entity><entity name='B' class='Tank'>" + at(200, 0) + parameter("flow", "6")
                + flag("_hideAllParameters") + "</entity>";
        assertThat(draw(parts).texts("A")).containsExactly("A");
        Picture all = draw(string("_showParameters", "All"), parts);
        assertThat(all.texts("A")).containsExactly("depth: 2", "flow: 5", "key: 7", "A");
        assertThat(all.texts("B")).contains("flow: 6");
        Picture some = draw(string("_showParameters", "Overridden parameters only"), parts);
        assertThat(some.texts("A")).containsExactly("flow: 5", "A");
        assertThat(some.texts("B")).containsExactly("B");
    }

    @Test
    void valueIconsShowTheUnevaluatedValueCutToWidthAndTheLastIconWins() throws IOException {
        Picture picture = draw(
                parameter("rate", "1 + 1", at(0, 0), attribute("_icon", "vergil.icon.ValueIcon")),
                actor(
                        "Box",
                        HERE,
                        parameter("gain", "rate * 1000"),
                        attribute("_old", "vergil.icon.EditorIcon"),
                        attribute(
                                "_icon",
                                "vergil.icon.BoxedValueIcon",
                                string("attributeName", "gain"),
                                parameter("displayWidth", "9"))));
        assertThat(picture.texts("rate")).containsExactly("rate: 1 + 1");
        assertThat(picture.texts("Box")).containsExactly("rate *...", "Box");
        assertThat(box(picture.item("Box").expectFirst("rect")).width())
                .isCloseTo(Picture.number(picture.item("Box").expectFirst("text"), "textLength") + 20, within(0.5));
    }

    @Test
    void portsSitOnTheirSidesTenApartWithTheMiddleFree() throws IOException {
        String ports = port("a", flag("input"))
                + port("b", flag("input"))
                + port("out", flag("output"))
                + port("both", flag("input"), flag("output"))
                + port("up", flag("input"), string("_cardinal", "north"));
        assertThat(ports(ports))
                .isEqualTo(Map.of(
                        "a",
                        new Point(-34, -10),
                        "b",
                        new Point(-34, 10),
                        "out",
                        new Point(34, 0),
                        "both",
                        new Point(0, 24),
                        "up",
                        new Point(0, -24)));
        assertThat(ports(ports + parameter("_rotatePorts", "90") + parameter("_flipPortsVertical", "true")))
                .isEqualTo(Map.of(
                        "a",
                        new Point(-10, 24),
                        "b",
                        new Point(0, 24),
                        "up",
                        new Point(10, 24),
                        "out",
                        new Point(0, -24),
                        "both",
                        new Point(-34, 0)));
    }

    private static Map<String, Point> ports(String inside) throws IOException {
        Map<String, Point> centres = new HashMap<>();
        for (Element port : draw(actor("A", HERE, inside)).svg().select(".port")) {
            centres.put(
                    port.text(), Box.around(Picture.points(port.attr("points"))).centre());
        }
        return centres;
    }

    @Test
    void onlyShapesAndTextComeAcrossFromAModelsSvg() throws IOException {
        Picture picture = draw(
                shape("note", "Text", at(0, 0), string("text", "&lt;script>run()&lt;/script>&#10;&amp;amp;")),
                actor("A", HERE, "<display name='\"&gt;&lt;img src=x&gt;'/>", """
                <property name="_iconDescription" class="ptolemy.kernel.util.SingletonConfigurableAttribute">
                <configure><svg onload="run()">
                  <script>run()</script><foreignObject><iframe src="page.html"/></foreignObject>
                  <a href="javascript:run()"><rect width="50" height="30" onclick="run()" style="fill:url(x.svg)"/></a>
                  <image href="x.png" width="9" height="9"/><circle r="5" style="fill:red"/>
                  <text x="1" y="9" style="font-family:x;fill:&quot;/&gt;">a &lt;b&gt;</text>
                </svg></configure></property>"""));
        assertThat(picture.texts("note")).containsExactly("<script>run()</script>", "&amp;");
        assertThat(picture.texts("A")).containsExactly("a <b>", "\"><img src=x>");
        assertThat(box(picture.item("A").expectFirst("rect"))).isEqualTo(new Box(100, 200, 150, 230));
        assertThat(picture.item("A").expectFirst("ellipse").attr("fill")).isEqualTo("red");
        for (Element element : picture.svg().child(0).getAllElements()) {
            assertThat(element.tagName()).isIn("svg", "g", "rect", "ellipse", "text", "title");
            assertThat(element.attributes().html()).doesNotContain("run()", "href", "url(");
        }
    }
}
