package dev.rewind.engine.spi;

/**
 * Joins the nodes of one run, of which the caller is number 0. The messages from one node to another arrive whole, once
 * and in order, or else the receiver is told that the sender is lost. Any thread may send.
 */
public interface Link extends AutoCloseable {
    /** Takes what arrives, one call at a time, on the network's thread. It must not wait. */
    interface Receiver {
        /** A message has come. */
        void receive(int from, byte[] message);

        /** Nothing more will come from a node, for a reason that names it. */
        void lose(int node, String reason);

        /** A node has given up, for a reason that it would meet again. */
        default void refuse(int node, String reason) {
            lose(node, reason);
        }
    }

    /** This node's number. */
    int self();

    /** How many nodes there are. */
    int size();

    /** What errors call a node. */
    String name(int node);

    /** Sets the receiver, which also gets what has come so far. */
    void listen(Receiver receiver);

    /** Sends bytes that nobody changes afterwards. It does not wait. */
    void send(int node, byte[] message);

    /** On the caller, dismisses the other nodes. */
    @Override
    void close();
}
