package dev.rewind.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial and the examples, run as a newcomer would. */
@Tag("slow")
class ActivityExamplesTest {
    private static final Path EXAMPLES = Path.of("../examples").toAbsolutePath();

    @TempDir
    Path folder;

    private String run(Object file, String arguments) throws Exception {
        try (Jvms jvms = new Jvms()) {
            String line = "java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Drewind.cache=cache dev.rewind.cli.Main run ";
            String printed = Jvms.finish(jvms.start(folder, line + file + arguments));
            assertThat(printed).endsWith("exit 0");
            return printed.replace("exit 0", "").replace(System.lineSeparator(), "\n");
        }
    }

    private String example(String name, String arguments) throws Exception {
        Files.copy(EXAMPLES.resolve(name), folder.resolve(name), java.nio.file.StandardCopyOption.REPLACE_EXISTING);
        return run(name, arguments);
    }

    private static double figure(String printed, String before) {
        return Pattern.compile(before + "([\\d.]+)")
                .matcher(printed)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void suspendedActivitiesOnTwoNodesGiveTheStatisticsOfOneThread() throws Exception {
        String network = Files.readString(EXAMPLES.resolve("Network.java"));
        Files.writeString(
                folder.resolve("Network.java"),
                "import dev.rewind.cluster.*;" + network.substring(0, network.indexOf("public static void main"))
                        + """
                        public static class Road implements Program<String> {
                            public String run(Engine engine, List<String> arguments) {
                                Simulation simulation = new Simulation(42);
                                List<Address<Object>> stations = simulation.reserve("station", 40);
                                stations.forEach(address -> simulation.add(address, new Network(stations)));
                                simulation.run(engine, 300);
                                return Statistics.of(simulation).toString();
                            }
                        }

                        public static void main(String[] args) throws Exception {
                            if (args[0].equals("alone")) {
                                System.out.println(new Road().run(Engine.sequential(), List.of()));
                                return;
                            }
                            try (Cluster cluster = Cluster.local(2)) {
                                System.out.println(cluster.run(new Road(), Engine.optimistic(1)));
                            }
                        }
                        }""");
        assertThat(run("Network.java", " together")).contains("pumps.wait").isEqualTo(run("Network.java", " alone"));
    }

    @Test
    void eachStepOfTheTutorialPrintsWhatItShows() throws Exception {
        var steps = Pattern.compile("(?s)```java\\R(.*?public class (\\w+).*?)```\\s*```text\\R(.*?)```")
                .matcher(Files.readString(Path.of("../docs/tutorial.md")))
                .results()
                .toList();
        assertThat(steps).hasSize(3);
        for (var step : steps) {
            Files.writeString(folder.resolve(step.group(2) + ".java"), step.group(1));
            assertThat(run(step.group(2) + ".java", "")).isEqualTo(step.group(3));
        }
        assertThat(folder.resolve("staffing.html"))
                .content()
                .contains(
                        "20 replications", "stay, in all replications", "clerks.queue, early in the first replication");
    }

    @Test
    void theReadmesBankServesOrLosesEveryCustomer() throws Exception {
        assertThat(Files.readString(Path.of("../README.md"))).contains(Files.readString(EXAMPLES.resolve("Bank.java")));
        String printed = example("Bank.java", "");
        assertThat(figure(printed, "in the bank +count ") + figure(printed, "reneged +count "))
                .isCloseTo(100_000 / 4.0, withinPercentage(2));
    }

    @Test
    void theMachinesMakePartsWheneverTheyAreNotBroken() throws Exception {
        String printed = example("MachineShop.java", "");
        double working = 10 - figure(printed, "broken machines +mean ");
        assertThat(figure(printed, "parts +count ")).isCloseTo(working * 4 * 7 * 24 * 60 / 10, withinPercentage(1));
    }

    @Test
    void theTankersBringWhatTheCarsTake() throws Exception {
        String printed = example("FuelStation.java", "");
        assertThat(35 * figure(printed, "the station +count ") / figure(printed, "tankers +count "))
                .isBetween(300.0, 400.0);
    }

    @Test
    void theSingleQueueAgreesWithItsFormula() throws Exception {
        String printed = example("SingleQueue.java", " 2000000");
        assertThat(printed).matches("\\{\"customers\":2000000,\"seconds\":[\\d.]+,\"meanSystemTime\":[\\d.]+}\n");
        assertThat(figure(printed, "Time\":")).isCloseTo(1 / (1 - 0.9), withinPercentage(5));
    }

    @Test
    void theNetworkGivesOneAnswerOnOneThreadAndTwo() throws Exception {
        String alone = example("Network.java", " 1 300").replaceFirst("reached the end.*", "");
        assertThat(figure(alone, "round +count ")).isPositive();
        assertThat(example("Network.java", " 2 300")).startsWith(alone.strip());
    }
}
