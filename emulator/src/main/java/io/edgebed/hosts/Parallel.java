package io.edgebed.hosts;

import java.util.Collection;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Does the same slow thing to many hosts at once. */
public final class Parallel {
  /** Enough to keep every core busy while some tasks wait for the kernel or an engine. */
  private static final int THREADS = 4 * Runtime.getRuntime().availableProcessors();

  private Parallel() {}

  /** Acts on every item, even if some fail, and then throws the first failure. */
  public static <T> void forEach(Collection<T> items, Consumer<T> action) {
    run(items, action, new AtomicReference<>());
  }

  /** The same, but starts on no further item after a failure. */
  public static <T> void untilFailure(Collection<T> items, Consumer<T> action) {
    var failure = new AtomicReference<@Nullable RuntimeException>();
    run(
        items,
        item -> {
          if (failure.get() == null) {
            action.accept(item);
          }
        },
        failure);
  }

  private static <T> void run(
      Collection<T> items,
      Consumer<T> action,
      AtomicReference<@Nullable RuntimeException> failure) {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    Consumer<T> guarded =
        item -> {
          try {
            action.accept(item);
          } catch (RuntimeException e) {
            failure.compareAndSet(null, e);
          }
        };
    try {
      CompletableFuture.allOf(
              items.stream()
                  .map(item -> CompletableFuture.runAsync(() -> guarded.accept(item), pool))
                  .toArray(CompletableFuture[]::new))
          .join();
    } finally {
      pool.shutdown();
    }
    RuntimeException first = failure.get();
    if (first != null) {
      throw first;
    }
  }
}
