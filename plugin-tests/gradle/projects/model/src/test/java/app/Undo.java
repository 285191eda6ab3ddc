package app;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.Reversible;

@Reversible
public class Undo {
    private final Dice dice = new Dice();
    private int rolls;

    private String roll() {
        dice.roll();
        return ++rolls + " " + dice.ledger.entries;
    }

    public static void main(String[] args) {
        Undo undo = new Undo();
        long before = Checkpoint.of(undo).createCheckpoint();
        String first = undo.roll();
        Checkpoint.of(undo).rollback(before);
        System.out.println(first.equals(undo.roll()) ? "the roll was undone" : "the roll stayed");
    }
}
