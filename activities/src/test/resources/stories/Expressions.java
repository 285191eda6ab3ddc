import dev.rewind.activities.*;
import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

class Expressions extends Story {
    record Pair(long left, Object right) {}

    final StringBuilder text = new StringBuilder();
    final int[] cells = new int[2];
    final java.awt.Point point = new java.awt.Point();
    int sum = 100;

    @Override
    protected void run() {
        float f = 1.5f;
        char c = 'x';
        long big = 1L << 40;
        double d = -0.0;
        boolean yes = true;
        byte small = -3;
        String none = null;
        say(new Pair(big + slow(1), yes ? new Pair(slow(2), c) : none));
        say(f + " " + c + " " + d + " " + small + " " + none + " " + slow("all kept"));
        sum += slow(5) + (sum = 0);
        cells[slow(1)] += slow(7);
        point.x = slow(3);
        text.append("a").append(slow("b")).append(slow('c'));
        System.out.println(sum + " " + cells[1] + " " + point.x + " " + text + slow("!"));
        int[] own = new int[2];
        Object[] made = {"x", slow(new ArrayList<>(List.of(1))), 3};
        for (int i = 0; i < 3; i++) {
            own[i % 2] += slow(i + 1);
        }
        say(own[0] + " " + own[1] + " " + Arrays.toString(made));
        say(List.of(1, switch (slow(2)) {
            case 1 -> "one";
            default -> {
                try {
                    yield slow("other");
                } catch (IllegalStateException e) {
                    yield "never";
                }
            }
        }));
    }
}
/* prints
2 Pair[left=1099511627777, right=Pair[left=2, right=x]]
3 1.5 x -0.0 -3 null all kept
105 7 3 abc!
14 4 2 [x, [1], 3]
16 [1, other]
*/
