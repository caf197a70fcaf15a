package dev.tilewright.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Runs numbered tasks on several threads, but gives their results, or the first failure, as one thread would. */
public final class InOrder {
    /** A task is to end soon once {@code cancelled} says so. */
    @FunctionalInterface
    public interface Task<T> {
        T run(int number, BooleanSupplier cancelled);
    }

    private InOrder() {}

    /** No task is still running when this returns or throws. */
    public static <T> void run(int count, int threads, Task<T> task, Consumer<T> results) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        AtomicBoolean cancelled = new AtomicBoolean();
        Deque<CompletableFuture<T>> running = new ArrayDeque<>();
        try {
            int next = 0;
            while (next < count || !running.isEmpty()) {
                while (next < count && running.size() < 4 * threads) {
                    int number = next++;
                    running.add(CompletableFuture.supplyAsync(() -> task.run(number, cancelled::get), pool));
                }
                results.accept(Tasks.join(running.remove()));
            }
        } finally {
            cancelled.set(true);
            running.forEach(rest -> rest.exceptionally(ignored -> null).join());
            pool.shutdown();
        }
    }
}
