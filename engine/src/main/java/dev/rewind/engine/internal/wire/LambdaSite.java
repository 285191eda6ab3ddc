package dev.rewind.engine.internal.wire;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandleInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A place in a class file at which a lambda or a method reference is made.
 *
 * @param method the name of the interface's method
 * @param factory the descriptor from what is captured to the interface
 * @param arguments of the metafactory: integers, class names, {@link Descriptor}s, and second the {@link Body}
 */
record LambdaSite(String metafactory, String method, String factory, List<Object> arguments) {
    /** A method type. */
    record Descriptor(String text) {}

    /** The method that a lambda calls; the kind is one of {@link MethodHandleInfo}'s. */
    record Body(int kind, String owner, String name, String descriptor) {}

    private static final int UTF8 = 1;
    private static final int INTEGER = 3;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;
    private static final int CLASS = 7;
    private static final int METHOD_HANDLE = 15;
    private static final int METHOD_TYPE = 16;
    private static final int INVOKE_DYNAMIC = 18;

    /** Strings, modules and packages, which have one index, as classes and method types do. */
    private static final Set<Integer> ONE_INDEX = Set.of(CLASS, 8, METHOD_TYPE, 19, 20);

    /** An entry of the constant pool, with up to two numbers. */
    private record Entry(int tag, int first, int second, String text) {}

    Body body() {
        return (Body) arguments.get(1);
    }

    /** The sites in a class file, as chapter 4 of the JVM's specification lays it out. */
    static List<LambdaSite> readAll(InputStream classFile) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(classFile));
        in.skipNBytes(8);
        Entry[] pool = new Entry[in.readUnsignedShort()];
        for (int i = 1; i < pool.length; i += pool[i].tag() == LONG || pool[i].tag() == DOUBLE ? 2 : 1) {
            pool[i] = entry(in);
        }
        in.skipNBytes(6);
        in.skipNBytes(2L * in.readUnsignedShort());
        skipMembers(in);
        skipMembers(in);
        List<List<Object>> bootstraps = new ArrayList<>();
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            String attribute = pool[in.readUnsignedShort()].text();
            int length = in.readInt();
            if (!attribute.equals("BootstrapMethods")) {
                in.skipNBytes(length);
                continue;
            }
            for (int count = in.readUnsignedShort(); count > 0; count--) {
                List<Object> call = new ArrayList<>(List.of(constant(pool, in.readUnsignedShort())));
                for (int arguments = in.readUnsignedShort(); arguments > 0; arguments--) {
                    call.add(constant(pool, in.readUnsignedShort()));
                }
                bootstraps.add(call);
            }
        }
        List<LambdaSite> sites = new ArrayList<>();
        for (Entry entry : pool) {
            List<Object> call = entry != null && entry.tag() == INVOKE_DYNAMIC ? bootstraps.get(entry.first()) : null;
            if (call != null
                    && call.get(0) instanceof Body bootstrap
                    && bootstrap.owner().equals("java/lang/invoke/LambdaMetafactory")) {
                Entry signature = pool[requireNonNull(entry).second()];
                sites.add(new LambdaSite(
                        bootstrap.name(),
                        pool[signature.first()].text(),
                        pool[signature.second()].text(),
                        List.copyOf(call.subList(1, call.size()))));
            }
        }
        return sites.stream().distinct().toList();
    }

    private static Entry entry(DataInputStream in) throws IOException {
        int tag = in.readUnsignedByte();
        return switch (tag) {
            case UTF8 -> new Entry(tag, 0, 0, in.readUTF());
            case INTEGER -> new Entry(tag, in.readInt(), 0, "");
            case LONG, DOUBLE -> new Entry(tag, in.readInt(), in.readInt(), "");
            case METHOD_HANDLE -> new Entry(tag, in.readUnsignedByte(), in.readUnsignedShort(), "");
            default -> new Entry(tag, in.readUnsignedShort(), ONE_INDEX.contains(tag) ? 0 : in.readUnsignedShort(), "");
        };
    }

    private static void skipMembers(DataInputStream in) throws IOException {
        for (int members = in.readUnsignedShort(); members > 0; members--) {
            in.skipNBytes(6);
            for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                in.skipNBytes(2);
                in.skipNBytes(in.readInt());
            }
        }
    }

    private static Object constant(Entry[] pool, int index) {
        Entry entry = pool[index];
        if (entry.tag() == METHOD_HANDLE) {
            Entry member = pool[entry.second()];
            Entry signature = pool[member.second()];
            return new Body(
                    entry.first(),
                    pool[pool[member.first()].first()].text(),
                    pool[signature.first()].text(),
                    pool[signature.second()].text());
        }
        return switch (entry.tag()) {
            case METHOD_TYPE -> new Descriptor(pool[entry.first()].text());
            case CLASS -> pool[entry.first()].text();
            default -> entry.first();
        };
    }
}
