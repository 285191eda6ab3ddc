package dev.rewind.runtime.internal.maps;

import dev.rewind.runtime.internal.cells.Cell;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/** The serial form of a map's entries: their number, then each key and value. */
public final class SerialForm {
    private SerialForm() {}

    public static <K, V> void write(MapStore<K, V> store, ObjectOutputStream out) throws IOException {
        out.writeInt(store.size);
        for (MapNode<K, V> node = store.first(); node != null; node = store.after(node)) {
            out.writeObject(node.key);
            out.writeObject(node.value);
        }
    }

    public static <K, V> void read(MapStore<K, V> store, ObjectInputStream in)
            throws IOException, ClassNotFoundException {
        for (int left = in.readInt(); left > 0; left--) {
            store.put(Cell.<K>typed(in.readObject()), Cell.<V>typed(in.readObject()), false);
        }
    }
}
