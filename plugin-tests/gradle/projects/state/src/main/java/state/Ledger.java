package state;

import java.util.ArrayList;
import java.util.List;

public class Ledger {
    public final List<Integer> entries = new ArrayList<>();
}
