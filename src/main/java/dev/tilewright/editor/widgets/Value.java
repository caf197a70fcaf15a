package dev.tilewright.editor.widgets;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A value that tells its listeners when it changes. Used on the Swing thread only. */
public final class Value<T> {
    private final List<Consumer<T>> listeners = new CopyOnWriteArrayList<>();
    private T value;

    public Value(T value) {
        this.value = value;
    }

    public T get() {
        return value;
    }

    public void set(T newValue) {
        if (!value.equals(newValue)) {
            value = newValue;
            listeners.forEach(listener -> listener.accept(value));
        }
    }

    public void onChange(Consumer<T> listener) {
        listeners.add(listener);
    }

    /** Calls the listener now, and again at every change. */
    public void bind(Consumer<T> listener) {
        onChange(listener);
        listener.accept(value);
    }
}
