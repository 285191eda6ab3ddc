package programs;

import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;

/** Sorted collections whose elements change their rank, so that a restore must not compare them. */
public class ReorderedQueues implements IntConsumer {
    static class Job implements Comparable<Job> {
        int rank;

        Job(int rank) {
            this.rank = rank;
        }

        public int compareTo(Job other) {
            return rank - other.rank;
        }

        public String toString() {
            return "" + rank;
        }
    }

    static class Agenda extends PriorityQueue<Integer> {
        long own() {
            return StreamSupport.stream(spliterator(), false).count() + super.spliterator().estimateSize();
        }
    }

    private final List<Job> jobs = IntStream.range(0, 6).mapToObj(Job::new).toList();
    private final Queue<Job> queue = new PriorityBlockingQueue<>(jobs);
    private final NavigableSet<Job> set = new ConcurrentSkipListSet<>(jobs);
    private final NavigableMap<Job, Integer> map = new ConcurrentSkipListMap<>(Comparator.reverseOrder());
    private final Agenda agenda = new Agenda();

    public void accept(int n) {
        Job job = jobs.get(n % 6);
        set.remove(job);
        map.remove(job);
        job.rank = n * 6 + n % 6;
        queue.remove(job);
        queue.add(job);
        set.add(job);
        map.put(job, n);
        agenda.add(n % 9);
    }

    public String toString() {
        Iterable<Integer> source = agenda;
        return "" + queue + set + map + set.comparator() + set.headSet(jobs.get(0)).comparator() + agenda.own()
                + StreamSupport.stream(source.spliterator(), false).toList() + agenda.spliterator().estimateSize();
    }
}
