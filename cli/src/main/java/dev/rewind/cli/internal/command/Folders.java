package dev.rewind.cli.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Checks the folders that a command searches, where a misspelt one would be passed over in silence. */
public final class Folders {
    private Folders() {}

    public static void require(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            throw new NoSuchFileException(folder.toString());
        }
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + " is a file; name a folder");
        }
    }
}
