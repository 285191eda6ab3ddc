package dev.rewind.report.internal.page;

/** What a test found. */
public record Verdict(String test, Finding finding, String detail) {
    /** A test is undecided if it checked nothing, or if the run ended early for another reason. */
    public enum Finding {
        FAILED,
        UNDECIDED,
        PASSED
    }
}
