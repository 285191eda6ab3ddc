package dev.rewind.cli.internal.program;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.spi.Keeping;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls a program's main method, in any of the forms that Java 25 allows, and reports what it throws. */
final class MainMethod {
    private final ProgramLoader loader;

    MainMethod(ProgramLoader loader) {
        this.loader = loader;
    }

    /** Runs the program on this thread, with this {@code java.class.path}, and returns the exit code. */
    int call(List<String> arguments, String classpath) throws IOException {
        System.setProperty("java.class.path", classpath);
        Thread.currentThread().setContextClassLoader(loader);
        try {
            for (String name : loader.topLevel()) {
                Class<?> type = Class.forName(name, false, loader);
                Method main = find(type, String[].class);
                main = main == null ? find(type) : main;
                if (main != null) {
                    invoke(type, main, arguments);
                    return 0;
                }
            }
            throw new IOException("the file has no main method: add public static void main(String[] args)");
        } catch (InvocationTargetException thrown) {
            return report(thrown.getTargetException());
        } catch (ExceptionInInitializerError thrown) {
            return report(thrown);
        } catch (ReflectiveOperationException e) {
            throw new IOException("main is not static, so its class needs a constructor that takes nothing", e);
        }
    }

    private static @Nullable Method find(Class<?> type, Class<?>... parameters) {
        for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            for (Method method : level.getDeclaredMethods()) {
                if (method.getName().equals("main")
                        && Arrays.equals(method.getParameterTypes(), parameters)
                        && method.getReturnType() == void.class
                        && !Modifier.isPrivate(method.getModifiers())) {
                    return method;
                }
            }
        }
        return null;
    }

    private static void invoke(Class<?> type, Method main, List<String> arguments) throws ReflectiveOperationException {
        Class.forName(type.getName(), true, type.getClassLoader());
        Object instance = null;
        if (!Modifier.isStatic(main.getModifiers())) {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            instance = constructor.newInstance();
        }
        main.setAccessible(true);
        main.invoke(
                instance,
                main.getParameterCount() == 0 ? new Object[0] : new Object[] {arguments.toArray(new String[0])});
    }

    private int report(Throwable thrown) {
        if (thrown instanceof Keeping.Answer answer) {
            throw answer;
        }
        if (thrown instanceof OutOfMemoryError full) {
            throw full;
        }
        if (thrown instanceof SimulationException failure) {
            if (failure.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            reportInTheModelsTerms(failure);
        } else if (isRewindsOwn(thrown)) {
            reportInTheModelsTerms(thrown);
        } else {
            hideThisCommand(thrown, Collections.newSetFromMap(new IdentityHashMap<>()));
            Thread thread = Thread.currentThread();
            thread.getUncaughtExceptionHandler().uncaughtException(thread, thrown);
        }
        return 1;
    }

    /** Whether Rewind has found a mistake outside any event. Its errors begin with a tag, perhaps after a place. */
    private boolean isRewindsOwn(Throwable thrown) {
        return thrown.getStackTrace().length > 0
                && !loader.isProgram(thrown.getStackTrace()[0].getClassName())
                && String.valueOf(thrown.getMessage()).matches("(?s)(\\S+\\.java:\\d+: )?\\[[a-z-]+] .*");
    }

    /** The message in javac's form, and then the program's own frames alone, as the engine's tell its user nothing. */
    private void reportInTheModelsTerms(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        String placed = message.replaceFirst("^(\\S[^:\\n]*\\.java:\\d+: )(error: )?", "$1error: ");
        System.err.println(placed.contains(": error: ") ? placed : "rewind: error: " + message);
        Throwable first = failure.getCause() == null ? failure : failure.getCause();
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable each = first; each != null && seen.add(each); each = each.getCause()) {
            if (seen.size() > 1) {
                System.err.println("Caused by: " + each);
            }
            for (StackTraceElement frame : each.getStackTrace()) {
                if (loader.isProgram(frame.getClassName())) {
                    System.err.println("\tat " + frame);
                }
            }
        }
    }

    /** Ends each trace at the program's outermost frame. */
    private void hideThisCommand(@Nullable Throwable thrown, Set<Throwable> seen) {
        if (thrown == null || !seen.add(thrown)) {
            return;
        }
        StackTraceElement[] frames = thrown.getStackTrace();
        int end = frames.length;
        while (end > 0 && !loader.isProgram(frames[end - 1].getClassName())) {
            end--;
        }
        if (Arrays.stream(frames).anyMatch(frame -> frame.getClassName().equals(MainMethod.class.getName()))) {
            thrown.setStackTrace(Arrays.copyOf(frames, end));
        }
        hideThisCommand(thrown.getCause(), seen);
        Arrays.stream(thrown.getSuppressed()).forEach(each -> hideThisCommand(each, seen));
    }
}
