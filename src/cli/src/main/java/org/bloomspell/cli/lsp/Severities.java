package org.bloomspell.cli.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Set;
import org.bloomspell.check.Misspelling;
import org.bloomspell.failure.Failure;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.jspecify.annotations.Nullable;

/** How unknown words are shown in prose and in code. Null is not at all. */
record Severities(@Nullable DiagnosticSeverity prose, @Nullable DiagnosticSeverity code) {
  static final Severities DEFAULT = new Severities(DiagnosticSeverity.Hint, null);

  private static final String KEY = "unknownWords";

  /** Reads a client's settings, under our name or bare. Settings that are silent change nothing. */
  Severities changedBy(@Nullable Object settings) {
    if (!(settings instanceof JsonObject all)) {
      return this;
    }
    JsonObject ours = all.get("bloomspell") instanceof JsonObject named ? named : all;
    if (!ours.has(KEY)) {
      return all.has("bloomspell") ? DEFAULT : this;
    }
    if (!(ours.get(KEY) instanceof JsonObject places)
        || !Set.of("prose", "code").containsAll(places.keySet())) {
      throw new Failure(KEY + " takes the keys prose and code, as in {\"code\": \"hint\"}");
    }
    return new Severities(
        level(places.get("prose"), DEFAULT.prose), level(places.get("code"), DEFAULT.code));
  }

  private static @Nullable DiagnosticSeverity level(
      @Nullable JsonElement value, @Nullable DiagnosticSeverity fallback) {
    if (value == null) {
      return fallback;
    }
    String name = value.isJsonPrimitive() ? value.getAsString() : value.toString();
    for (DiagnosticSeverity level : DiagnosticSeverity.values()) {
      if (level.name().equalsIgnoreCase(name)) {
        return level;
      }
    }
    if (!name.equals("off")) {
      throw new Failure(
          KEY + ": " + name + " is not one of off, hint, information, warning, error");
    }
    return null;
  }

  /** A likely typo is a warning, or an error where even an unknown word is one. */
  @Nullable DiagnosticSeverity of(Misspelling found) {
    DiagnosticSeverity unknown = found.isInCode() ? code : prose;
    return found.kind() == Misspelling.Kind.UNKNOWN_WORD || unknown == DiagnosticSeverity.Error
        ? unknown
        : DiagnosticSeverity.Warning;
  }
}
