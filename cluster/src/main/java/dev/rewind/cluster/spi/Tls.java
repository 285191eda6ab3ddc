package dev.rewind.cluster.spi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSession;
import javax.net.ssl.TrustManagerFactory;
import org.apache.pekko.remote.artery.tcp.SSLEngineProvider;
import scala.Option;

/** Mutual TLS for Pekko's transport. A peer is judged by its certificate alone, and not by its host name. */
public final class Tls implements SSLEngineProvider {
    private static final String PROTOCOL = "TLSv1.3";

    private final SSLContext context;

    public Tls(SSLContext context) {
        this.context = context;
    }

    /** A context that shows the key in a key store, and trusts the certificates in it and no others. */
    public static SSLContext load(Path file) throws IOException {
        return load(file, System.getenv().getOrDefault("REWIND_KEYSTORE_PASSWORD", ""));
    }

    /** The same, with a password that is not from the environment. */
    public static SSLContext load(Path file, String password) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return load(in, file, password.toCharArray());
        }
    }

    private static SSLContext load(InputStream in, Path file, char[] password) throws IOException {
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(in, password);
            boolean hasKey = false;
            for (String alias : Collections.list(store.aliases())) {
                hasKey |= store.isKeyEntry(alias);
            }
            if (!hasKey) {
                throw new IOException("it has no private key");
            }
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(store, password);
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            SSLContext context = SSLContext.getInstance(PROTOCOL);
            context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
            return context;
        } catch (GeneralSecurityException | IOException unusable) {
            throw new IOException(
                    "cannot use the key store " + file + ": " + unusable.getMessage()
                            + ". It must be PKCS12, with its password in REWIND_KEYSTORE_PASSWORD.",
                    unusable);
        }
    }

    @Override
    public SSLEngine createServerSSLEngine(String hostname, int port) {
        SSLEngine engine = create(hostname, port, false);
        engine.setNeedClientAuth(true);
        return engine;
    }

    @Override
    public SSLEngine createClientSSLEngine(String hostname, int port) {
        return create(hostname, port, true);
    }

    private SSLEngine create(String hostname, int port, boolean client) {
        SSLEngine engine = context.createSSLEngine(hostname, port);
        engine.setUseClientMode(client);
        engine.setEnabledProtocols(new String[] {PROTOCOL});
        return engine;
    }

    @Override
    public Option<Throwable> verifyClientSession(String hostname, SSLSession session) {
        return Option.empty();
    }

    @Override
    public Option<Throwable> verifyServerSession(String hostname, SSLSession session) {
        return Option.empty();
    }
}
