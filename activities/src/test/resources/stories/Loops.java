import dev.rewind.activities.*;
import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

class Loops extends Story {
    enum Colour { RED, GREEN }

    @Override
    protected void run() {
        Map<String, Integer> map = new TreeMap<>(Map.of("a", 1, "b", 2));
        List<Iterable<?>> all = List.of(
                new ArrayList<>(List.of(1, 2)), List.of(3, 4), Set.of(5), map.entrySet(), new ArrayDeque<>(List.of(6, 7)),
                Arrays.asList(8, 9), EnumSet.allOf(Colour.class), new HashMap<>(map).keySet(), Map.of("z", 0).values(),
                Collections.unmodifiableList(new LinkedList<>(List.of(10))), List.of(11, 12).stream().toList());
        StringBuilder seen = new StringBuilder();
        for (Iterable<?> some : all) {
            for (Object each : some) {
                hold(0.25);
                seen.append(each).append(' ');
            }
        }
        for (String word : "x y".split(" ")) {
            seen.append(slow(word));
        }
        say(seen);
        say(depth(200));
    }

    int depth(int left) {
        return left == 0 ? slow(0) : 1 + depth(left - 1);
    }
}
/* prints
6 1 2 3 4 5 a=1 b=2 6 7 8 9 RED GREEN a b 0 10 11 12 xy
7 200
*/
