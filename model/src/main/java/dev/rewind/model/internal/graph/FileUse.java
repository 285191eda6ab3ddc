package dev.rewind.model.internal.graph;

import dev.rewind.model.ModelException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** Notes which data a run has read, so that runs on other nodes or on other days can be compared. Any thread may use it. */
public final class FileUse {
    private final ModelFiles files;
    private final Map<String, String> read = new ConcurrentSkipListMap<>();
    private volatile boolean deaf;
    private volatile boolean secluded;

    FileUse(ModelFiles files) {
        this.files = files;
    }

    /** Standard input is in one JVM, and can be read once. */
    public void refuseStandardInput() {
        deaf = true;
    }

    /** For one run among many: what it writes is dropped, since the others would see it. */
    public void seclude() {
        refuseStandardInput();
        secluded = true;
    }

    /** The digest of each file that was read, by the name that the model gave it. */
    public Map<String, String> read() {
        return new TreeMap<>(read);
    }

    /** Whether a file is here, and has this digest. */
    public boolean matches(String name, String digest) {
        try {
            return digest.equals(read.containsKey(name) ? read.get(name) : Digest.of(readLines(name)));
        } catch (ModelException unreadable) {
            return false;
        }
    }

    List<String> readLines(String name) {
        if (deaf && name.isEmpty()) {
            throw new ModelException("standard input cannot be read in a sweep or on several nodes; name a file");
        }
        List<String> lines = files.readLines(name);
        read.computeIfAbsent(name, key -> Digest.of(lines));
        return lines;
    }

    void write(String name, String text) {
        if (!secluded) {
            files.write(name, text);
        }
    }
}
