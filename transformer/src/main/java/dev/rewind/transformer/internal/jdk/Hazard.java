package dev.rewind.transformer.internal.jdk;

import dev.rewind.transformer.internal.ProblemKind;
import java.io.File;
import java.io.FileOutputStream;
import java.io.FileWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.net.DatagramSocket;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URL;
import java.nio.channels.Channel;
import java.nio.file.Files;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.Formatter;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.Timer;
import java.util.UUID;
import java.util.Vector;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import java.util.stream.BaseStream;
import java.util.stream.Stream;

/** Why a call into the JDK cannot be undone, or would not give the same answer again. */
public record Hazard(ProblemKind tag, String message) {

    /** The hazard of a call, if it has one. */
    public static Optional<Hazard> of(JdkMember call) {
        if (readsClock(call)) {
            return found(ProblemKind.CLOCK, call, "reads the machine's clock or state, which differs on every run");
        } else if (drawsUnseeded(call)) {
            return found(ProblemKind.RANDOM, call, "has no seed of yours, so it differs on every run");
        } else if (usesThreads(call)) {
            return found(ProblemKind.THREAD, call, "involves another thread, whose work no checkpoint can take back");
        } else if (actsOnTheWorld(call)) {
            return found(ProblemKind.IO, call, "acts outside the program, which cannot be taken back");
        } else if (writesReflectively(call)) {
            return found(ProblemKind.REFLECTION, call, "writes around the journal");
        } else if (setsGlobal(call)) {
            return found(ProblemKind.STATIC_STATE, call, "changes global state, which belongs to no checkpoint");
        } else if (call.is(System.class, "load", "loadLibrary") || call.is(Runtime.class, "load", "loadLibrary")) {
            return found(ProblemKind.NATIVE, call, "loads native code, whose state is out of reach");
        } else if (call.owner().getName().startsWith("java.lang.foreign.")
                && call.name().matches("copy|downcallHandle")) {
            return found(ProblemKind.NATIVE, call, "works on memory that is out of reach");
        } else if (bypassesLinkedStorage(call) && !call.owner().getName().equals("java.util.SequencedCollection")) {
            // Most such collections are lists and deques. A guard refuses the others when the call is made.
            return found(
                    ProblemKind.JDK_STATE,
                    call,
                    "has no reversible form for a LinkedHashMap or a LinkedHashSet; copy the elements into a list");
        } else if (Stream.of(StringBuilder.class, StringBuffer.class, Vector.class)
                .anyMatch(type -> call.is(type, "capacity"))) {
            return found(ProblemKind.JDK_STATE, call, "tells of spare room, which a rollback does not restore");
        }
        return Optional.empty();
    }

    /** These views of Java 21 read the JDK's own storage, and a class built for Java 17 cannot override them. */
    static boolean bypassesLinkedStorage(JdkMember call) {
        boolean mayBeLinked = call.is(LinkedHashMap.class)
                || call.is(LinkedHashSet.class)
                || call.owner().getName().startsWith("java.util.Sequenced");
        return call.is(Collections.class, "newSequencedSetFromMap", "unmodifiableSequencedMap")
                || (mayBeLinked
                        && (call.name().equals("reversed") || call.name().startsWith("sequenced")));
    }

    private static Optional<Hazard> found(ProblemKind tag, JdkMember call, String reason) {
        return Optional.of(new Hazard(tag, call + " " + reason));
    }

    private static boolean readsClock(JdkMember call) {
        return call.is(System.class, "currentTimeMillis", "nanoTime")
                || call.is(Runtime.class, "freeMemory", "totalMemory")
                || (call.owner().getName().startsWith("java.time.")
                        && (call.name().equals("now") || call.name().equals("dateNow"))
                        && !call.parameters().contains(Clock.class))
                || call.startsWith(InstantSource.class, "system", "tickMi", "tickSeconds")
                || (call.is(Date.class, "<init>") && call.parameters().isEmpty())
                || (call.is(Calendar.class, "getInstance", "<init>")
                        && !call.parameters().contains(int.class));
    }

    private static boolean drawsUnseeded(JdkMember call) {
        boolean generator = call.is(Random.class, "<init>") || call.is(SplittableRandom.class, "<init>");
        return call.is(Math.class, "random")
                || call.is(StrictMath.class, "random")
                || (generator && call.parameters().isEmpty())
                || call.is(ThreadLocalRandom.class, "current")
                || call.startsWith(SecureRandom.class, "<init>", "getInstance", "getSeed")
                || call.is(UUID.class, "randomUUID")
                || (call.is(Collections.class, "shuffle") && call.parameters().size() == 1)
                || (call.is(RandomGenerator.class, "getDefault", "of") && call.isStatic())
                || (call.is(RandomGeneratorFactory.class, "create")
                        && call.parameters().isEmpty());
    }

    private static boolean usesThreads(JdkMember call) {
        return call.is(Thread.class, "<init>", "start", "sleep", "join", "getId", "threadId", "getName")
                || call.is(Thread.class, "ofVirtual", "ofPlatform", "startVirtualThread")
                || call.is(ForkJoinPool.class, "managedBlock")
                || call.startsWith(Executors.class, "new")
                || call.startsWith(Executor.class, "<init>", "execute", "submit", "invoke", "schedule")
                || call.is(ForkJoinTask.class, "fork", "invokeAll")
                || (call.is(CompletionStage.class) && call.name().endsWith("Async"))
                || call.is(Timer.class, "<init>")
                || call.is(TimeUnit.class, "sleep", "timedWait", "timedJoin")
                || call.startsWith(LockSupport.class, "park", "unpark")
                || call.is(Object.class, "wait")
                || call.is(Collection.class, "parallelStream")
                || call.is(BaseStream.class, "parallel")
                || call.is(Arrays.class, "parallelSetAll", "parallelPrefix");
    }

    /** Reading a file twice does no harm, so only keeping it open is refused, as a field's type. */
    private static boolean actsOnTheWorld(JdkMember call) {
        boolean opensByName = call.isConstructor()
                && !call.parameters().isEmpty()
                && (call.parameters().get(0) == String.class
                        || call.parameters().get(0) == File.class);
        return call.is(FileWriter.class, "<init>")
                || call.is(FileOutputStream.class, "<init>")
                || call.is(RandomAccessFile.class, "<init>")
                || (opensByName
                        && (call.is(PrintWriter.class) || call.is(PrintStream.class) || call.is(Formatter.class)))
                || call.startsWith(Files.class, "write", "create", "delete", "copy", "move", "set")
                || call.is(Files.class, "newBufferedWriter", "newOutputStream", "newByteChannel")
                || call.startsWith(File.class, "create", "delete", "mkdir", "rename", "set")
                || call.is(Channel.class, "open")
                || call.is(Socket.class, "<init>")
                || call.is(ServerSocket.class, "<init>")
                || call.is(DatagramSocket.class, "<init>")
                || call.is(URL.class, "openConnection")
                || (call.owner().getName().equals("java.net.http.HttpClient")
                        && call.name().startsWith("send"))
                || call.owner().getName().equals("java.sql.DriverManager")
                || (call.owner().getName().equals("java.lang.IO") && call.name().equals("readln"))
                || call.startsWith(ProcessBuilder.class, "start")
                || call.is(Runtime.class, "exec", "exit", "halt", "addShutdownHook")
                || call.is(System.class, "exit", "console");
    }

    private static boolean writesReflectively(JdkMember call) {
        String owner = call.owner().getName();
        return (call.startsWith(Field.class, "set") && !call.name().equals("setAccessible"))
                || call.startsWith(VarHandle.class, "set", "getAnd", "compareAnd", "weakCompareAnd")
                || call.is(MethodHandles.Lookup.class, "findSetter", "findStaticSetter", "unreflectSetter")
                || call.is(MethodHandles.class, "arrayElementSetter")
                || owner.equals("sun.misc.Unsafe");
    }

    private static boolean setsGlobal(JdkMember call) {
        boolean changes = call.isStatic()
                && call.name().matches("(set|clear|register|add|insert|remove|invalidate).*")
                && Stream.of(
                                Array.class,
                                Arrays.class,
                                Collections.class,
                                Math.class,
                                StrictMath.class,
                                AccessibleObject.class)
                        .noneMatch(call::is)
                && (call.result() == void.class || call.result() == int.class || call.is(System.class));
        return changes || call.is(ThreadLocal.class, "set", "remove");
    }
}
