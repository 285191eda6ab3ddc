package dev.rewind.runtime.spi.calls;

import dev.rewind.runtime.Untracked;
import dev.rewind.runtime.spi.Ambient;
import java.util.ResourceBundle;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Stands for a logger of {@code java.util.logging}, all of whose methods that write end in {@link #log(LogRecord)}. */
@Untracked
final class DeferringLogger extends Logger {
    private final Logger logger;

    private DeferringLogger(Logger logger) {
        super(logger.getName(), null);
        this.logger = logger;
    }

    /** It takes an object, so that its caller needs no logging module. */
    static Object over(Object logger) {
        return logger instanceof DeferringLogger ? logger : new DeferringLogger((Logger) logger);
    }

    @Override
    public boolean isLoggable(Level level) {
        return logger.isLoggable(level);
    }

    @Override
    public void log(LogRecord entry) {
        if (!logger.isLoggable(entry.getLevel())) {
            return;
        }
        Ambient.emit(new Entry(
                LoggerName.of(logger),
                entry.getLevel().getName(),
                entry.getMessage(),
                (Object[]) LoggerCalls.fixed(entry.getParameters(), Object[].class),
                entry.getThrown(),
                entry.getResourceBundle(),
                entry.getSourceClassName(),
                entry.getSourceMethodName()));
    }

    /** Plain data, so that it can go to the calling node of a cluster. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Entry(
            Object logger,
            String level,
            @Nullable String message,
            @Nullable Object @Nullable [] parameters,
            @Nullable Throwable thrown,
            @Nullable ResourceBundle bundle,
            @Nullable String sourceClass,
            @Nullable String sourceMethod)
            implements Runnable {
        @Override
        public void run() {
            Logger target = (Logger) LoggerName.resolve(logger);
            LogRecord entry = new LogRecord(Level.parse(level), message);
            entry.setLoggerName(target.getName());
            entry.setParameters(parameters);
            entry.setThrown(thrown);
            entry.setSourceClassName(sourceClass);
            entry.setSourceMethodName(sourceMethod);
            entry.setResourceBundle(bundle);
            for (Logger up = target; up != null && entry.getResourceBundle() == null; up = up.getParent()) {
                entry.setResourceBundle(up.getResourceBundle());
                entry.setResourceBundleName(up.getResourceBundleName());
            }
            target.log(entry);
        }
    }
}
