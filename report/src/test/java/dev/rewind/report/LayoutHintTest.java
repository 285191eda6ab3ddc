package dev.rewind.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.report.LayoutHint.Anchor;
import dev.rewind.report.LayoutHint.Entry;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class LayoutHintTest {
    private static final String TWO = """
            { { head={id="Sum.plus",x=300.0,y=40.0,index=2}, tail={id="A.output",x=100.0,y=90.0},
                points={200.0,40.0,200.0,90.0} },
              { points={}, tail={y=-5, x=1e1, id="r.vertex1"}, head={id="in._location",x=0,y=0} } }""";
    private static final Anchor SUM = new Anchor("Sum.plus", new Point(300, 40), 2);
    private static final Anchor SOURCE = new Anchor("A.output", new Point(100, 90), 1);

    @Test
    void eachEntryIsFoundByItsEndsInEitherOrder() {
        LayoutHint hint = LayoutHint.parse(TWO);
        Entry entry = new Entry(SUM, SOURCE, List.of(new Point(200, 40), new Point(200, 90)));
        assertThat(hint.get("Sum.plus", "A.output")).contains(entry);
        assertThat(hint.get("A.output", "Sum.plus")).contains(entry);
        assertThat(entry.bendsFor(SOURCE, SUM)).contains(List.of(new Point(200, 90), new Point(200, 40)));
        assertThat(hint.get("r.vertex1", "in._location").orElseThrow().tail().location())
                .isEqualTo(new Point(10, -5));
        assertThat(hint.get("Sum.plus", "r.vertex1")).isEmpty();
    }

    @Test
    void anEntryIsReplacedAndRemovedAlone() {
        LayoutHint hint = LayoutHint.parse(TWO);
        hint.set(SOURCE, SUM, List.of());
        Entry replaced = hint.get("Sum.plus", "A.output").orElseThrow();
        assertThat(replaced.points()).isEmpty();
        hint.remove(replaced);
        assertThat(hint)
                .hasToString("{ { head={id=\"in._location\",x=0.0,y=0.0}, tail={id=\"r.vertex1\",x=10.0,y=-5.0},"
                        + " points={} } }");
    }

    @Test
    void aBrokenEntryIsLeftOutAndTheRestStay() {
        for (String broken : List.of("200.0,40.0,200.0", "200.0,forty,200.0,90.0")) {
            LayoutHint hint = LayoutHint.parse(TWO.replace("200.0,40.0,200.0,90.0", broken));
            assertThat(hint.get("Sum.plus", "A.output")).isEmpty();
            assertThat(hint.get("r.vertex1", "in._location")).isPresent();
        }
    }

    @Property(tries = 200, seed = "1")
    void whatIsWrittenIsReadBack(
            @ForAll @StringLength(max = 8) @Chars({'a', ' ', '"', '\\', '{', '}', ',', '=', 'x'}) String name,
            @ForAll @IntRange(min = 1, max = 9) int links,
            @ForAll @Size(max = 6) List<@IntRange(min = -9999, max = 9999) Integer> quarters) {
        Anchor head = new Anchor(name + ".input", new Point(-0.5, 1e7), links);
        List<Point> bends =
                quarters.stream().map(each -> new Point(each / 4.0, -each)).toList();
        LayoutHint hint = new LayoutHint();
        hint.set(head, SOURCE, bends);
        assertThat(LayoutHint.parse(hint.toString()).get(head.id(), SOURCE.id()))
                .contains(new Entry(head, SOURCE, bends));
    }
}
