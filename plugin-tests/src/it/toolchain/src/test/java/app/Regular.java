package app;

@dev.rewind.runtime.Reversible
class Regular {
    final Cafe cafe = new Cafe();
    int visits;

    void visit() {
        cafe.serve(++visits);
    }
}
