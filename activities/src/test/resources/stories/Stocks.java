import dev.rewind.activities.*;
import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

class Stocks extends Story {
    final Container tank = container("tank", 10, 4);
    final Store<Integer> shelf = store("shelf", 2);
    final Store<String> hatch = store("hatch", 0);

    @Override
    protected void run() {
        at(0, () -> say("large " + tank.takeWithin(2, 8)));
        at(1, () -> say("small, behind it " + tank.takeWithin(5, 3)));
        at(3, () -> {
            tank.put(9);
            tank.put(5);
            say("filled to " + tank.amount());
        });
        at(4, () -> tank.take(6));
        at(5, () -> say("offered " + tank.offer(7) + " " + tank.putWithin(1, 1)));
        at(7, () -> say("even " + shelf.take(n -> n % 2 == 0)));
        at(8, () -> {
            for (int n : new int[] {1, 3, 5, 6}) {
                shelf.put(n);
            }
            say("put all " + shelf.items() + " " + shelf.offer(7) + " " + shelf.putWithin(1, 7));
        });
        at(9, () -> say("oldest " + shelf.take()));
        at(11, () -> say(shelf.take(n -> n > 3) + " " + shelf.poll() + " " + shelf.takeWithin(1) + " " + shelf.size()));
        at(13, () -> say("handed " + hatch.putWithin(5, "dish")));
        at(14, () -> say(hatch.take()));
    }
}
/* prints
2 large false
2 small, behind it true
4 filled to 9.0
6 offered 1.0 false
9 oldest 1
9 even 6
10 put all [3, 5] false false
12 5 Optional[3] Optional.empty 0
14 dish
14 handed true
*/
