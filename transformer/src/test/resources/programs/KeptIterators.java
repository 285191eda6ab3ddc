package programs;

import java.util.*;
import java.util.function.*;

/** Iterators over the JDK's immutable collections, arrays and enum sets, kept in fields. */
public class KeptIterators implements IntConsumer {
    enum Day { MON, TUE, WED, THU }

    private final EnumSet<Day> days = EnumSet.allOf(Day.class);
    private Iterator<Day> day = days.iterator();
    private Iterator<Integer> fixed = List.of(1, 2, 3).iterator();
    private final List<Integer> slots = Arrays.asList(1, 2, 3, 4);
    private ListIterator<Integer> slot = slots.listIterator();
    private Iterator<String> single = Collections.singleton("s").iterator();
    private String seen = "";

    public void accept(int n) {
        if (!day.hasNext()) {
            Collections.addAll(days, Day.values());
            day = days.iterator();
        }
        fixed = fixed.hasNext() ? fixed : Collections.unmodifiableList(slots).iterator();
        slot = slot.hasNext() ? slot : slots.listIterator(1);
        seen = day.next() + " " + fixed.next() + " " + slot.next() + (single.hasNext() ? single.next() : "");
        slot.set(n);
        if (n % 2 == 0) {
            day.remove();
        }
    }

    public String toString() {
        return seen + days + slots;
    }
}
