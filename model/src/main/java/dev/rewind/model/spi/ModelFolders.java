package dev.rewind.model.spi;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a model's files are, and where they may be.
 *
 * @param classes folders of classes written in MoML, from which the model may load
 * @param allowed folders in which it may read and write, beside its own and the working directory
 */
public record ModelFolders(Path model, List<Path> classes, List<Path> allowed) {
    /** The remedy for a file that is out of bounds, to follow its name. */
    public static final String OUTSIDE =
            " is outside the model's folder and the working directory; move it into one of them, or --allow its folder";

    /** The model's own folder. */
    public Path home() throws IOException {
        return requireNonNull(real(model.toAbsolutePath()).getParent());
    }

    /** Whether the model may read and write a file, which need not exist. */
    public boolean mayUse(Path file) throws IOException {
        List<Path> folders = new ArrayList<>(allowed);
        folders.addAll(List.of(home(), model.resolveSibling(""), Path.of("")));
        return isUnder(file, folders);
    }

    public boolean mayLoad(Path file) throws IOException {
        return mayUse(file) || isUnder(file, classes);
    }

    private static boolean isUnder(Path file, List<Path> folders) throws IOException {
        Path target = real(file.toAbsolutePath());
        for (Path folder : folders) {
            if (target.startsWith(real(folder.toAbsolutePath()))) {
                return true;
            }
        }
        return false;
    }

    /** An absolute path without links or dots, though it need not exist. */
    public static Path real(Path file) throws IOException {
        Path parent = file.getParent();
        if (parent == null || Files.exists(file)) {
            return file.toRealPath();
        }
        Path plain = real(parent).resolve(requireNonNull(file.getFileName())).normalize();
        return Files.exists(plain) ? plain.toRealPath() : plain;
    }
}
