package org.bloomspell.spell.store;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made when it is first needed, and only once. Thread-safe. */
public final class Lazy<T> implements Supplier<T> {
  private @Nullable Supplier<T> maker;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  @Override
  public T get() {
    T known = value;
    return known != null ? known : make();
  }

  private synchronized T make() {
    if (maker != null) {
      value = maker.get();
      // Dropping the maker frees what it holds, which may be large.
      maker = null;
    }
    return requireNonNull(value);
  }
}
