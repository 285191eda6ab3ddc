import dev.rewind.activities.*;
import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

class Waits extends Story {
    record Note(String text) {}

    final Signal bell = signal("bell");
    int stock;

    @Override
    protected void run() {
        Activity first = start(() -> {
            bell.await();
            say("first hears");
            await(() -> stock >= 2);
            say("stock " + stock);
            stock = 0;
        });
        start(() -> say("second " + bell.awaitWithin(1) + " " + bell.awaitWithin(5)));
        at(3, () -> say("third " + awaitWithin(3, () -> stock >= 2)));
        after(2, bell::fire);
        after(3, () -> stock++);
        after(4, () -> stock++);
        cancel(after(5, () -> say("cancelled")));
        say("joined " + first.joinWithin(3) + " " + first.joinWithin(3) + " " + first.isAlive());
        send(self(), 1, "text");
        send(self(), 3, new Note("note"));
        say(receiveWithin(2, Note.class));
        say(receive(Note.class).text() + " " + receive(String.class));
        onMessage(Note.class, note -> say(slow(note.text())));
        send(self(), 1, new Note("handled"));
    }
}
/* prints
2 first hears
2 second false true
4 stock 2
4 joined false true false
6 third false
6 Optional.empty
7 note text
9 handled
*/
