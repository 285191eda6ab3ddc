package dev.rewind.cli.internal.command;

import java.util.concurrent.Callable;

/** A picocli command under {@code rewind}, listed in {@code META-INF/services}. It returns its exit code. */
public interface Subcommand extends Callable<Integer> {}
