package dev.rewind.model.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Sample;
import dev.rewind.model.SentToken;
import dev.rewind.model.Token;
import dev.rewind.model.spi.RunListeners;
import dev.rewind.model.spi.StateEntry;
import java.util.function.BiConsumer;

/** What an actor does to the world on commit. They are records, not lambdas, so that they can go to the calling node. */
final class Effects {
    private Effects() {}

    record Print(Member member, String text, String bare) implements Runnable {
        @Override
        public void run() {
            RunListeners listeners = member.environment.listeners;
            listeners.output().accept(text);
            BiConsumer<String, String> printed = listeners.printed();
            if (printed != null) {
                printed.accept(member.node.fullName(), bare);
            }
        }
    }

    record Plot(Member member, int series, double x, Token value) implements Runnable {
        @Override
        public void run() {
            requireNonNull(member.environment.listeners.samples())
                    .accept(new Sample(member.node.fullName(), series, x, value));
        }
    }

    record Tap(Member member, double time, String port, int channel, Token value) implements Runnable {
        @Override
        public void run() {
            requireNonNull(member.environment.listeners.tokens()).accept(new SentToken(time, port, channel, value));
        }
    }

    record Warn(Member member, String message) implements Runnable {
        @Override
        public void run() {
            member.environment.warn(member.node.report("warning", message));
        }
    }

    record Write(Member member, String file, String text) implements Runnable {
        @Override
        public void run() {
            member.call(actor -> member.environment.fileUse.write(file, text));
        }
    }

    record Append(Member member, String file, String text, boolean keep) implements Runnable {
        @Override
        public void run() {
            if (!file.isEmpty()) {
                member.call(actor -> member.environment.fileUse.append(file, text, keep));
                return;
            }
            String[] lines = (member.environment.openLines.getOrDefault(member, "") + text).split("\r?\n", -1);
            member.environment.leaveOpen(member, lines[lines.length - 1]);
            for (int i = 0; i < lines.length - 1; i++) {
                new Print(member, lines[i], lines[i]).run();
            }
        }
    }

    record Enter(Member member, String state, double time, long iteration) implements Runnable {
        @Override
        public void run() {
            requireNonNull(member.environment.listeners.states())
                    .accept(new StateEntry(member.node.fullName(), state, time, iteration));
        }
    }
}
