module app {
    requires dev.rewind.runtime;
    requires static auto.value.annotations;
}
