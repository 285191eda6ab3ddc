package dev.rewind.engine.spi;

/** Makes a range of processes on demand, so that a node need make only those that it runs. */
public interface ProcessSource {
    /** The process with this number, as it is before it starts. */
    KernelProcess make(int id);

    /** A process with this number and its name, but no state. It stands for the one that another node has. */
    KernelProcess proxy(int id);

    /** The user's function that makes the state. All that it reaches is common to the processes. */
    Object function();
}
