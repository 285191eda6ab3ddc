package dev.rewind.cluster.internal;

import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The sessions that a node is in. Any thread may use it. */
public final class Sessions {
    private final Map<Long, Session> open = new ConcurrentHashMap<>();
    private final Function<Peer, Consumer<byte[]>> transport;
    private final @Nullable Service service;

    /** Without a service, this node only calls, and accepts no invitation. */
    public Sessions(Function<Peer, Consumer<byte[]>> transport, @Nullable Service service) {
        this.transport = transport;
        this.service = service;
    }

    /** A session that this node calls, which is the first of the roster. */
    public Session call(List<Peer> roster) {
        long id = new SecureRandom().nextLong();
        Session session = new Session(id, roster, Session.CALLER, transport, () -> open.remove(id));
        open.put(id, session);
        session.invite();
        return session;
    }

    public void accept(byte[] bytes) {
        Pipe.Piece piece = Pipe.Piece.read(bytes);
        Session known = open.get(piece.session());
        if (known != null) {
            known.accept(piece);
        } else if (piece.kind() == Pipe.Kind.OPEN && service != null) {
            Session session = Session.invited(piece, transport, () -> open.remove(piece.session()));
            open.put(session.id, session);
            service.begin(session);
        }
    }

    public void tick() {
        open.values().forEach(Session::tick);
    }

    public void lose(Predicate<Peer> which, String why) {
        open.values().forEach(session -> session.lose(which, why));
    }
}
