package dev.tilewright.editor.state;

import dev.tilewright.core.edit.Frame;
import dev.tilewright.core.edit.Session;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/** Something asked of the worker again and again, as the pointer moves. Only the latest asking is worked out or answered. */
public final class Question<T> {
    private final Workbench bench;
    private final Consumer<T> onAnswer;
    private final AtomicLong latest = new AtomicLong();

    public Question(Workbench bench, Consumer<T> onAnswer) {
        this.bench = bench;
        this.onAnswer = onAnswer;
    }

    public void ask(Function<Session, T> question) {
        askAtLength((session, withdrawn) -> question.apply(session));
    }

    /** For long work, which can stop as soon as it is told that nobody waits for it. */
    void askAtLength(BiFunction<Session, BooleanSupplier, T> question) {
        long mine = latest.incrementAndGet();
        Frame seen = bench.map.frame();
        bench.worker.ask(
                session -> latest.get() == mine && session.draft().frame().sharesGridWith(seen)
                        ? Optional.of(question.apply(session, () -> latest.get() != mine))
                        : Optional.<T>empty(),
                answer -> answer.filter(unused ->
                                latest.get() == mine && bench.map.frame().sharesGridWith(seen))
                        .ifPresent(onAnswer));
    }

    public void withdraw() {
        latest.incrementAndGet();
    }
}
