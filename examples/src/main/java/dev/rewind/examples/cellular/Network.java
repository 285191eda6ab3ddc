package dev.rewind.examples.cellular;

import dev.rewind.engine.Address;
import dev.rewind.engine.Engine;
import dev.rewind.engine.Result;
import dev.rewind.engine.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A square grid of cells whose edges wrap round. */
public final class Network {
    /**
     * What happened in all the cells together.
     *
     * @param energy the handsets' energy, in watt-minutes
     */
    public record Totals(long completed, long blocked, long handedOff, long dropped, double energy) {}

    private final Simulation simulation;
    private final List<Cell> cells = new ArrayList<>();

    /** A network with this many cells along a side. */
    public Network(int side, long seed) {
        simulation = new Simulation(seed);
        Random seeds = new Random(seed);
        List<Address<Signal>> grid = simulation.reserve("cell", side * side);
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                List<Address<Signal>> neighbours = List.of(
                        grid.get((row + 1) % side * side + column),
                        grid.get((row + side - 1) % side * side + column),
                        grid.get(row * side + (column + 1) % side),
                        grid.get(row * side + (column + side - 1) % side));
                Cell cell = new Cell(neighbours, seeds.nextLong());
                cells.add(cell);
                simulation.add(grid.get(row * side + column), cell);
            }
        }
    }

    /** Runs on until a time, in minutes. */
    public Result run(Engine engine, double minutes) {
        return simulation.run(engine, minutes);
    }

    /** The results so far. */
    public Totals totals() {
        return new Totals(
                cells.stream().mapToLong(cell -> cell.completed).sum(),
                cells.stream().mapToLong(cell -> cell.blocked).sum(),
                cells.stream().mapToLong(cell -> cell.handedOff).sum(),
                cells.stream().mapToLong(cell -> cell.dropped).sum(),
                cells.stream().mapToDouble(cell -> cell.energy).sum());
    }
}
