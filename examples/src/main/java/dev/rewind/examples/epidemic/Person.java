package dev.rewind.examples.epidemic;

import dev.rewind.engine.Address;
import dev.rewind.engine.Context;
import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.Ticket;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Someone who is exposed, falls ill, recovers, and in time loses immunity; times are in days. On falling ill they plan
 * a meeting with each contact, and on a positive test they call off those still to come.
 */
final class Person implements LogicalProcess<Person.News> {
    private static final double MEAN_LATENCY = 2;
    private static final double MEAN_ILLNESS = 6;
    private static final double MEAN_DAYS_TO_MEET = 9;
    private static final double MEAN_DAYS_TO_TEST = 7;
    private static final double MEAN_IMMUNITY = 20;

    /** What can happen to a person. */
    sealed interface News {}

    /** A meeting with someone ill, who was this many infections from the first cases. */
    record Exposure(int generation) implements News {}

    enum Stage implements News {
        ILL,
        TESTED,
        SUSCEPTIBLE
    }

    private final List<Address<News>> everyone;

    /** The whole graph, which everyone shares and so no one may write. */
    private final int[][] contacts;

    private final boolean firstCase;
    private final List<Ticket> meetings = new ArrayList<>();
    private boolean susceptible = true;

    int infections;
    int generation;

    Person(List<Address<News>> everyone, int[][] contacts, boolean firstCase) {
        this.everyone = everyone;
        this.contacts = contacts;
        this.firstCase = firstCase;
    }

    @Override
    public void start(Context<News> context) {
        if (firstCase) {
            context.schedule(0, new Exposure(0));
        }
    }

    @Override
    public void handle(Context<News> context, News news) {
        if (news instanceof Exposure exposure && susceptible) {
            susceptible = false;
            infections++;
            generation = exposure.generation() + 1;
            context.schedule(MEAN_LATENCY * context.random().nextExponential(), Stage.ILL);
        } else if (news == Stage.ILL) {
            fallIll(context);
        } else if (news == Stage.TESTED) {
            meetings.forEach(context::cancel);
        } else if (news == Stage.SUSCEPTIBLE) {
            susceptible = true;
            meetings.clear();
        }
    }

    private void fallIll(Context<News> context) {
        RandomGenerator random = context.random();
        double illness = MEAN_ILLNESS * random.nextExponential();
        Exposure exposure = new Exposure(generation);
        for (int contact : contacts[context.self().index()]) {
            double wait = MEAN_DAYS_TO_MEET * random.nextExponential();
            if (wait < illness) {
                meetings.add(context.sendCancellable(everyone.get(contact), wait, exposure));
            }
        }
        double test = MEAN_DAYS_TO_TEST * random.nextExponential();
        if (test < illness) {
            context.schedule(test, Stage.TESTED);
        }
        context.schedule(illness + MEAN_IMMUNITY * random.nextExponential(), Stage.SUSCEPTIBLE);
    }
}
