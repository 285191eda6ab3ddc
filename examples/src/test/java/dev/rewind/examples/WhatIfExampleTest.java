package dev.rewind.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.engine.Engine;
import dev.rewind.engine.Simulation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class WhatIfExampleTest {
    private static String fresh(int agents) {
        Simulation simulation = new Simulation(7);
        WhatIf.Desk desk = new WhatIf.Desk();
        simulation.add("desk", desk);
        simulation.run(Engine.sequential(), 240);
        desk.agents = agents;
        simulation.run(Engine.sequential(), 360);
        return agents + " agents: " + desk.waiting + " callers wait two hours later";
    }

    @Test
    void eachBranchPrintsWhatAFreshRunGives() {
        PrintStream out = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed));
        try {
            WhatIf.main(new String[0]);
        } finally {
            System.setOut(out);
        }
        assertThat(printed.toString().lines()).isEqualTo(List.of(fresh(2), fresh(3), fresh(4)));
        assertThat(fresh(2).substring(1)).isNotEqualTo(fresh(4).substring(1));
    }

    @Test
    void theManualShowsTheExampleAsItIs() throws IOException {
        String source = Files.readString(Path.of("src/main/java/dev/rewind/examples/WhatIf.java"));
        String body = source.substring(source.indexOf("        Simulation simulation"), source.lastIndexOf("    }"));
        assertThat(Files.readString(Path.of("../docs/experiments.md"))).contains(body.indent(-8));
    }
}
