package refusals;

import java.util.*;
import java.util.concurrent.*;

public class Collected {
    private ConcurrentHashMap.KeySetView<String, Boolean> view; // jdk-state
    private Set<String> keys = ConcurrentHashMap.newKeySet(); // jdk-state
    private final StringBuilder text = new StringBuilder();

    static class Registry extends ConcurrentHashMap<String, String> {} // jdk-state

    static class Flags extends BitSet {} // jdk-state

    static class Pile extends Vector<String> {
        int room() {
            int used = elementCount; // jdk-state
            return capacity() - used; // jdk-state
        }
    }

    int room() {
        return text.capacity(); // jdk-state
    }
}
