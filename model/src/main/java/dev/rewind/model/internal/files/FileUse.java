package dev.rewind.model.internal.files;

import dev.rewind.model.ModelException;
import dev.rewind.model.spi.Digest;
import dev.rewind.model.spi.ModelFolders;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;

/** Notes which data a run has read, so that runs on other nodes or on other days can be compared. Any thread may use it. */
public final class FileUse {
    private static final String UNREADABLE = "unreadable";

    private final ModelFiles files;
    private final Map<String, String> read = new ConcurrentSkipListMap<>();
    private volatile boolean shared;
    private volatile boolean secluded;

    public FileUse(ModelFolders folders) {
        this.files = new ModelFiles(folders);
    }

    /** For a run on several nodes, or with snapshots: files are noted, and standard input, which only one JVM has, is refused. */
    public void share() {
        shared = true;
    }

    /** For one run among many: what it writes is dropped, since the others would see it. */
    public void seclude() {
        share();
        secluded = true;
    }

    /** The digest of each file that was read, by the name that the model gave it. */
    public Map<String, String> read() {
        return new TreeMap<>(read);
    }

    /** Whether a file has this digest here, or is unreadable here too. */
    public boolean matches(String name, String digest) {
        try {
            return digest.equals(read.containsKey(name) ? read.get(name) : Digest.of(readLines(name)));
        } catch (ModelException unreadable) {
            return digest.equals(UNREADABLE);
        }
    }

    public List<String> readLines(String name) {
        if (shared && name.isEmpty()) {
            throw new ModelException(
                    "standard input cannot be read in a sweep or on several nodes, nor with snapshots; name a file");
        }
        try {
            List<String> lines = files.readLines(name);
            if (shared) {
                read.computeIfAbsent(name, key -> Digest.of(lines));
            }
            return lines;
        } catch (ModelException unreadable) {
            read.putIfAbsent(name, UNREADABLE);
            throw unreadable;
        }
    }

    public void write(String name, String text) {
        if (!secluded) {
            files.write(name, text);
        }
    }

    public void append(String name, String text, boolean keep) {
        if (!secluded) {
            files.append(name, text, keep);
        }
    }
    /** Sets who keeps what a resumed run needs to know of the files that this one changes. */
    public void transcribeWith(Consumer<Object[]> keeper) {
        files.transcribeWith(keeper);
    }

    /** Takes up an entry that an earlier run gave that keeper. */
    public void replay(Object[] entry) {
        files.replay(entry);
    }

    /** Leaves the files that were being appended to as they were. */
    public void abandon() throws IOException {
        files.abandon();
    }

    /** Ends the run's use of files. */
    public void finish() throws IOException {
        files.finish();
    }
}
