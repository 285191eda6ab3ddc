package dev.rewind.examples.epidemic;

import dev.rewind.engine.Address;
import dev.rewind.engine.Engine;
import dev.rewind.engine.Result;
import dev.rewind.engine.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** A population on a small-world graph: most of a person's contacts are neighbours, and a few are anywhere. */
public final class Epidemic {
    private static final int CONTACTS = 12;
    private static final int NEIGHBOURHOOD = 50;
    private static final double FAR_CONTACTS = 0.1;
    private static final int ONE_FIRST_CASE_IN = 50;

    private final Simulation simulation;
    private final List<Person> people = new ArrayList<>();

    /** A population of this size, with a few first cases. */
    public Epidemic(int size, long seed) {
        simulation = new Simulation(seed);
        Random random = new Random(seed);
        int[][] contacts = new int[size][CONTACTS];
        List<Address<Person.News>> everyone = simulation.reserve("person", size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < CONTACTS; j++) {
                int reach = random.nextDouble() < FAR_CONTACTS ? size : NEIGHBOURHOOD;
                contacts[i][j] = Math.floorMod(i + random.nextInt(-reach, reach), size);
            }
            Person person = new Person(everyone, contacts, i % ONE_FIRST_CASE_IN == 0);
            people.add(person);
            simulation.add(everyone.get(i), person);
        }
    }

    /** Runs on until a time, in days. */
    public Result run(Engine engine, double days) {
        return simulation.run(engine, days);
    }

    /** The infections so far. */
    public long infections() {
        return people.stream().mapToLong(person -> person.infections).sum();
    }

    /** How many people's latest infection was how many steps from the first cases; 0 stands for none. */
    public Map<Integer, Integer> casesByGeneration() {
        Map<Integer, Integer> counts = new TreeMap<>();
        people.forEach(person -> counts.merge(person.generation, 1, Integer::sum));
        return counts;
    }
}
