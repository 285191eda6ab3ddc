package app;

class Draft {
    Unwritten part;
}
