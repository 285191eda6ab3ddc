package app;

@dev.rewind.runtime.Reversible
class Cafe {
    final Order order = new AutoValue_Order(new Till());
    String sign = "";

    void serve(int price) {
        order.till().coins += price;
        sign = "café";
    }
}
