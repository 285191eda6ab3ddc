package app;

import dev.rewind.engine.*;
import java.util.*;

/** Sets the model up, and hands it lists that it has made. */
class Town {
    static String run(Engine engine) {
        Simulation simulation = new Simulation(1);
        List<Address<Integer>> addresses = simulation.reserve("shop", 8);
        List<Shop> shops = new ArrayList<>();
        for (Address<Integer> address : addresses) {
            Shop shop = new Shop(addresses, new ArrayList<>());
            shop.price = 3;
            shops.add(shop);
            simulation.add(address, shop);
        }
        simulation.run(engine, 200);
        return shops.stream().map(shop -> shop.sales).toList().toString();
    }
}
