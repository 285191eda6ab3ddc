package dev.rewind.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Properties;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;

class CompilerSettingsTest {
    private final Properties commandLine = new Properties();
    private final Properties system = new Properties();

    private CompilerSettings settings(String plugin, boolean tests) throws Exception {
        String pom = "<project><build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId>" + plugin
                + "</plugin></plugins></build></project>";
        return new CompilerSettings(
                new MavenProject(new MavenXpp3Reader().read(new StringReader(pom))), commandLine, system, tests);
    }

    @Test
    void aLevelBelow17IsRaisedAndSoIsTheCompilerPluginsDefault() throws Exception {
        assertThat(settings("<configuration><release>11</release></configuration>", false)
                        .options())
                .containsExactly("-g", "--release", "17");
        assertThat(settings("<configuration><source>1.8</source><target>21</target></configuration>", false)
                        .options())
                .containsExactly("-g", "-source", "17", "-target", "21");
        assertThat(settings("<version>3.14.1</version>", false).options())
                .containsExactly("-g", "-source", "17", "-target", "17");
    }

    @Test
    void theCommandLineComesBeforeTheJvmsProperties() throws Exception {
        system.setProperty("maven.compiler.release", "21");
        assertThat(settings("", false).options()).endsWith("21");
        commandLine.setProperty("maven.compiler.release", "25");
        assertThat(settings("", false).options()).endsWith("25");
    }

    @Test
    void theJdksModulesAreOpenedToTheClassPath() throws Exception {
        assertThat(settings("""
                <configuration>
                  <compilerArgument>-parameters</compilerArgument>
                  <compilerArgs>
                    <arg>--add-modules</arg><arg>com.acme,jdk.httpserver</arg><arg>-Werror</arg>
                    <arg>--add-exports=java.base/sun.nio.ch=com.acme</arg>
                  </compilerArgs>
                </configuration>""", false).options())
                .containsExactly(
                        "-g",
                        "-parameters",
                        "--add-modules=jdk.httpserver",
                        "--add-exports=java.base/sun.nio.ch=ALL-UNNAMED");
    }

    @Test
    void anExecutionThatStandsInForTheDefaultOneCounts() throws Exception {
        assertThat(settings("""
                <executions>
                  <execution><id>default-compile</id><phase>none</phase></execution>
                  <execution>
                    <id>java</id><goals><goal>compile</goal></goals>
                    <configuration><excludes><exclude>old/**</exclude></excludes></configuration>
                  </execution>
                </executions>""", false).sources(List.of()).excludes()).containsExactly("old/**");
    }

    @Test
    void skippingTheTestsSkipsOnlyThem() throws Exception {
        commandLine.setProperty("maven.test.skip", "true");
        assertThat(settings("", true).skipsTests()).isTrue();
        assertThat(settings("", false).skipsTests()).isFalse();
    }
}
