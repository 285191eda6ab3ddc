package app;

import dev.rewind.engine.*;
import java.util.List;

public class Shop implements LogicalProcess<Integer> {
    private final List<Address<Integer>> shops;
    final List<Integer> sales;
    final Stock stock = new Perishable();
    int price;

    Shop(List<Address<Integer>> shops, List<Integer> sales) {
        this.shops = shops;
        this.sales = sales;
    }

    @Override
    public void start(Context<Integer> context) {
        context.schedule(1, 1);
    }

    @Override
    public void handle(Context<Integer> context, Integer amount) {
        sales.add(stock.take(amount) * price);
        context.send(shops.get(context.random().nextInt(shops.size())), context.random().nextExponential(), amount + 1);
    }
}
