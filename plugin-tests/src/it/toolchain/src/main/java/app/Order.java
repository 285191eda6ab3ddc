package app;

@com.google.auto.value.AutoValue
abstract class Order {
    abstract Till till();
}
