package golden;

import java.util.ArrayList;
import java.util.List;

public class Accumulator {
    private double sum;
    private int count;
    private final int[] histogram = new int[10];
    private final List<String> notes = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    public void add(int value) {
        sum += value;
        count++;
        histogram[value % 10]++;
        notes.add("added");
        text.append(value);
    }
}
