import dev.rewind.activities.*;
import java.util.*;

class Kitchen extends Site {
    @lombok.Data
    static class Dish {
        private int steps;
    }

    @Override
    protected void run() {
        Dish dish = new Dish();
        int[] times = new int[3];
        StringBuilder log = new StringBuilder();
        for (int step : List.of(1, 2, 3)) {
            start(() -> hold(step)).join();
            dish.setSteps(dish.getSteps() + 1);
            times[step - 1] += (int) now();
            log.append(step);
        }
        System.out.println(dish + " " + Arrays.toString(times) + " " + log);
    }
}
