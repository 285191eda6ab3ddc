package dev.rewind.cluster.spi;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** Where a node listens. Pekko compares addresses as text, so a name is resolved at once. */
public record Endpoint(InetAddress host, int port) {
    public static final int USUAL_PORT = 7355;

    private static final int MOST_PORTS = 65_535;
    private static final Pattern FORM = Pattern.compile("(\\[[^\\]]+]|[^:\\[\\]\\s/]*)(?::(\\d{1,5}))?");

    /** A free port on the loopback interface. */
    public static Endpoint loopback() {
        return new Endpoint(InetAddress.getLoopbackAddress(), 0);
    }

    /** Reads {@code HOST:PORT}, {@code HOST} or {@code :PORT}. */
    public static Endpoint parse(String text, int defaultPort) throws IOException {
        Matcher match = FORM.matcher(text);
        if (!match.matches() || (match.group(2) != null && Integer.parseInt(match.group(2)) > MOST_PORTS)) {
            throw new IllegalArgumentException("\"" + text + "\" is not an address; write HOST:PORT");
        }
        try {
            InetAddress host = match.group(1).isEmpty()
                    ? InetAddress.getLoopbackAddress()
                    : InetAddress.getAllByName(match.group(1))[0];
            if (host.isAnyLocalAddress()) {
                throw new IllegalArgumentException(
                        text + " stands for every interface; name the one address at which the other nodes reach it");
            }
            return new Endpoint(host, match.group(2) == null ? defaultPort : Integer.parseInt(match.group(2)));
        } catch (UnknownHostException unknown) {
            throw new IOException("there is no host " + match.group(1), unknown);
        }
    }

    /** Throws if this is on a network, and there is no TLS. */
    public Endpoint guardedBy(@Nullable SSLContext tls) {
        if (tls == null && !host.isLoopbackAddress()) {
            throw new IllegalArgumentException(hostText()
                    + " is not a loopback address, so it needs mutual TLS; give a key store with --keystore");
        }
        return this;
    }

    /** A free port at the address from which this machine reaches here. Nothing is sent. */
    Endpoint wayBack() throws IOException {
        if (host.isLoopbackAddress()) {
            return loopback();
        }
        try (DatagramSocket socket = new DatagramSocket()) {
            socket.connect(new InetSocketAddress(host, port));
            if (socket.getLocalAddress().isAnyLocalAddress()) {
                throw new IOException("cannot tell which address leads to " + this + "; name it with --listen");
            }
            return new Endpoint(socket.getLocalAddress(), 0);
        }
    }

    public String hostText() {
        return host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
    }

    @Override
    public String toString() {
        return hostText() + ":" + port;
    }
}
