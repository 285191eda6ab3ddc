package dev.rewind.report.internal.page;

import dev.rewind.engine.Result;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.spi.Outcome;
import dev.rewind.report.spi.PageAssembler;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The contents of a report, and the page that they make. */
public final class ReportPage {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

    public final List<String> errors = new ArrayList<>();
    public final List<String> facts = new ArrayList<>();

    @Nullable
    public Element diagram;

    /** Why the run stopped, if more is known than the engine tells. */
    @Nullable
    public String reason;

    private final String title;
    private final List<Supplier<Element>> results = new ArrayList<>();
    private final List<Verdict> verdicts = new ArrayList<>();

    public ReportPage(String title) {
        this.title = title;
    }

    public void add(Chart chart) {
        results.add(chart::html);
    }

    public void add(TableCard table) {
        results.add(table::html);
    }

    public void add(Listing listing, String heading, String source) {
        results.add(() -> listing.html(heading, source));
    }

    public void add(StateHistory history, String machine, double endTime) {
        results.add(() -> history.html(machine, endTime));
    }

    public void add(Verdict verdict) {
        verdicts.add(verdict);
    }

    /** The page, for a run that has no result if an error cut it short. */
    public String html(@Nullable Result result) {
        Outcome run = result instanceof Outcome outcome ? outcome : null;
        return html(run, run == null);
    }

    /** The page, where it is about no one run. */
    public String htmlOfResults() {
        return html(null, false);
    }

    private String html(@Nullable Outcome run, boolean cutShort) {
        String script = resource(UPLOT + "uPlot.iife.min.js") + resource("plots.js") + resource("diagram.js");
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("style", resource(UPLOT + "uPlot.min.css") + resource("report.css"));
        parts.put("summary", text(summary(run, cutShort)));
        Element main = new Element("div");
        if (!results.isEmpty() || !verdicts.isEmpty()) {
            Element cards =
                    section(main, "results", "Results").appendElement("div").addClass("cards");
            tests(cards);
            results.forEach(card -> cards.appendChild(card.get()));
        }
        if (diagram != null) {
            section(main, "model", "The model").appendChild(diagram.clone());
        }
        if (run != null) {
            section(main, "run", "The run").appendChild(RunSection.html(run));
        }
        parts.put("sections", text(main));
        parts.put("script", script);
        return PageAssembler.assemble(
                resource("report.html").replace("SCRIPT-HASH", hash(script)),
                title,
                List.copyOf(parts.keySet()),
                List.copyOf(parts.values()));
    }

    private Element summary(@Nullable Outcome run, boolean cutShort) {
        Element summary = new Element("div");
        summary.appendElement("h1").text(title);
        long failed = count(Verdict.Finding.FAILED);
        String tests = verdicts.isEmpty()
                ? ""
                : failed > 0
                        ? " " + Markup.count(failed, "test") + " failed."
                        : " " + count(Verdict.Finding.PASSED) + " of " + Markup.count(verdicts.size(), "test")
                                + " passed.";
        String ending = cutShort
                ? "An error ended the run. The results hold up to that point."
                : run == null ? "" : Objects.requireNonNullElse(reason, RunSection.why(run.stopReason()));
        boolean interrupted = run != null && run.stopReason() == StopReason.INTERRUPTED;
        summary.appendElement("p")
                .addClass("status")
                .addClass(cutShort || failed > 0 || !errors.isEmpty() ? "failed" : interrupted ? "undecided" : "passed")
                .text((ending + tests).strip());
        errors.forEach(error -> summary.appendElement("pre").addClass("error").text(error));
        if (run != null) {
            summary.appendChild(RunSection.figures(run));
        }
        summary.appendElement("p").addClass("note").text(String.join(" · ", facts));
        return summary;
    }

    private long count(Verdict.Finding finding) {
        return verdicts.stream().filter(each -> each.finding() == finding).count();
    }

    private void tests(Element cards) {
        if (verdicts.isEmpty()) {
            return;
        }
        Element body = Markup.table(cards, "Tests", "Test", "Verdict", "Detail");
        body.addClass("verdicts");
        for (Verdict verdict :
                verdicts.stream().sorted(Comparator.comparing(Verdict::finding)).toList()) {
            String word = verdict.finding().name().toLowerCase(Locale.ROOT);
            Markup.row(body, verdict.test(), word, verdict.detail()).child(1).addClass(word);
        }
    }

    private static Element section(Element main, String id, String heading) {
        Element section = main.appendElement("section").id(id);
        section.appendElement("h2").text(heading);
        return section;
    }

    /** The inside of an element, with its white space as it is. */
    private static String text(Element element) {
        Document owner = new Document("");
        owner.outputSettings().prettyPrint(false);
        owner.appendChild(element);
        return element.html();
    }

    /** The page's policy lets this one script run, and no other. */
    private static String hash(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException everyJdkHasIt) {
            throw new IllegalStateException(everyJdkHasIt);
        }
    }

    private static String resource(String name) {
        try (InputStream in = ReportPage.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IOException("this copy of Rewind is incomplete: it has no " + name);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
