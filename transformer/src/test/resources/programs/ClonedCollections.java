package programs;

import java.util.*;
import java.util.function.IntConsumer;

/** Every collection that can be cloned is replaced by its clone at each step. A list of the program's own has only numbers. */
public class ClonedCollections implements IntConsumer {
    static class Window extends AbstractList<Integer> {
        private int first;
        private int count;

        public Integer get(int index) {
            return first + index;
        }

        public int size() {
            return count;
        }

        void move(int by) {
            first += by;
            count = by % 4;
            modCount++;
        }

        public String toString() {
            return super.toString() + modCount;
        }
    }

    private final Window window = new Window();
    private ArrayList<Integer> list = new ArrayList<>();
    private LinkedList<Integer> chain = new LinkedList<>();
    private Vector<Integer> vector = new Vector<>();
    private Stack<Integer> stack = new Stack<>();
    private ArrayDeque<Integer> deque = new ArrayDeque<>();
    private HashSet<Integer> hashSet = new HashSet<>();
    private LinkedHashSet<Integer> linkedSet = new LinkedHashSet<>();
    private TreeSet<Integer> treeSet = new TreeSet<>(Comparator.reverseOrder());
    private HashMap<Integer, Integer> hashMap = new HashMap<>();
    private LinkedHashMap<Integer, Integer> linkedMap = new LinkedHashMap<>();
    private TreeMap<Integer, Integer> treeMap = new TreeMap<>();
    private Hashtable<Integer, Integer> table = new Hashtable<>();
    private IdentityHashMap<Integer, Integer> byIdentity = new IdentityHashMap<>();
    private EnumMap<Thread.State, Integer> byState = new EnumMap<>(Thread.State.class);

    @SuppressWarnings("unchecked")
    public void accept(int n) {
        window.move(n);
        list = (ArrayList<Integer>) list.clone();
        chain = (LinkedList<Integer>) chain.clone();
        vector = (Vector<Integer>) vector.clone();
        stack = (Stack<Integer>) stack.clone();
        deque = deque.clone();
        hashSet = (HashSet<Integer>) hashSet.clone();
        linkedSet = (LinkedHashSet<Integer>) linkedSet.clone();
        treeSet = (TreeSet<Integer>) treeSet.clone();
        hashMap = (HashMap<Integer, Integer>) hashMap.clone();
        linkedMap = (LinkedHashMap<Integer, Integer>) linkedMap.clone();
        treeMap = (TreeMap<Integer, Integer>) treeMap.clone();
        table = (Hashtable<Integer, Integer>) table.clone();
        byIdentity = (IdentityHashMap<Integer, Integer>) byIdentity.clone();
        byState = byState.clone();
        for (Collection<Integer> each : List.of(list, chain, vector, stack, deque, hashSet, linkedSet, treeSet)) {
            each.add(n % 50);
        }
        for (Map<Integer, Integer> each : List.of(hashMap, linkedMap, treeMap, table, byIdentity)) {
            each.put(n % 50, n);
        }
        byState.put(Thread.State.values()[n % 6], n);
    }

    public String toString() {
        return "" + List.of(window, list, chain, vector, stack, deque, hashSet, linkedSet, treeSet)
                + List.of(hashMap, linkedMap, treeMap, table, new TreeMap<>(byIdentity), byState);
    }
}
