package dev.rewind.cli.internal.cluster;

import dev.rewind.cluster.spi.Tls;
import java.io.IOException;
import java.nio.file.Path;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that turns on mutual TLS; a picocli mixin. */
final class TlsOption {
    @Option(
            names = "--keystore",
            paramLabel = "FILE",
            description = "For mutual TLS: a PKCS12 file with this node's key and the certificates that it trusts. Its"
                    + " password is in REWIND_KEYSTORE_PASSWORD.")
    private @Nullable Path file;

    boolean isGiven() {
        return file != null;
    }

    @Nullable
    SSLContext context() throws IOException {
        return file == null ? null : Tls.load(file);
    }
}
