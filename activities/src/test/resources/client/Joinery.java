class Joinery extends parts.Workshop {
    @Override
    protected void prepare() {}

    @Override
    protected void work() {
        super.work();
        twice(() -> saw().use(this));
        twice(super::work);
    }
}
