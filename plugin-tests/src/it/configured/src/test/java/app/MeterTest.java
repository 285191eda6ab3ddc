package app;

class MeterTest {
    Unwritten fixture;
}
