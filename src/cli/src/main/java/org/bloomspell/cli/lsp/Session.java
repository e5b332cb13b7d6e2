package org.bloomspell.cli.lsp;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bloomspell.check.CheckerBuilder;
import org.bloomspell.check.EditableDocument;
import org.bloomspell.check.Misspelling;
import org.bloomspell.failure.Failure;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/**
 * The open documents and their diagnostics. Messages change the texts as they arrive. One worker
 * does all else, and skips the versions that were overtaken while it was busy.
 */
final class Session {
  private static final int POLL_MILLISECONDS = 250;
  private static final int MAX_SHOWN = 2000;

  /** A finding as it was shown. */
  record Shown(EditableDocument document, Misspelling found, Diagnostic diagnostic) {}

  private record Checked(OpenText text, List<Shown> shown) {}

  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work);
            thread.setDaemon(true);
            return thread;
          });
  private final Map<String, OpenText> texts = new ConcurrentHashMap<>();
  private final Set<String> waiting = ConcurrentHashMap.newKeySet();

  private final Map<String, Checked> checked = new HashMap<>();
  private final Set<String> unreadable = new HashSet<>();
  private final EditorChecker checker;
  private Severities severities = Severities.DEFAULT;
  private @Nullable LanguageClient client;
  private final ClientMessages messages = new ClientMessages(() -> requireNonNull(client));

  Session(Supplier<CheckerBuilder> builders) {
    checker =
        new EditorChecker(
            () ->
                builders
                    .get()
                    .notices(messages::log)
                    .progress(
                        (name, share) ->
                            messages.show(MessageType.Info, "building " + name + ", this once")));
  }

  void connect(LanguageClient editor) {
    client = editor;
    repeat(() -> guarded(this::refresh));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It runs until the session ends.
  void repeat(Runnable work) {
    worker.scheduleWithFixedDelay(
        work, POLL_MILLISECONDS, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
  }

  void close() {
    worker.shutdown();
  }

  void tell(String message) {
    messages.show(MessageType.Error, message);
  }

  private void later(Runnable work) {
    worker.execute(() -> guarded(work));
  }

  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | VirtualMachineError e) {
      tell(e instanceof Failure ? String.valueOf(e.getMessage()) : "internal error (" + e + ")");
    }
  }

  @Nullable OpenText get(String uri) {
    return texts.get(uri);
  }

  void put(OpenText text) {
    synchronized (texts) {
      texts.put(text.uri(), text);
    }
    checkSoon(text.uri());
  }

  void remove(String uri) {
    synchronized (texts) {
      texts.remove(uri);
      requireNonNull(client).publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }
    later(
        () -> {
          checked.remove(uri);
          unreadable.remove(uri);
        });
  }

  void configure(@Nullable Object settings) {
    later(
        () -> {
          severities = severities.changedBy(settings);
          checkAll();
        });
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A client that fails to answer changes nothing.
  void askForSettings() {
    ConfigurationItem ours = new ConfigurationItem();
    ours.setSection("bloomspell");
    requireNonNull(client)
        .configuration(new ConfigurationParams(List.of(ours)))
        .thenAccept(answers -> answers.forEach(this::configure));
  }

  CompletableFuture<Object> apply(WorkspaceEdit edit) {
    return requireNonNull(client)
        .applyEdit(new ApplyWorkspaceEditParams(edit))
        .thenApply(answer -> null);
  }

  void changeFolders(List<String> added, List<String> removed) {
    later(
        () -> {
          checker.changeFolders(added, removed);
          checkAll();
        });
  }

  void saved() {
    later(
        () -> {
          if (checker.saved()) {
            checkAll();
          }
          refresh();
        });
  }

  CompletableFuture<Object> addWord(String word, boolean toProject, String uri) {
    return CompletableFuture.supplyAsync(
        () -> {
          Failure.calling(() -> checker.addWord(word, toProject, uri));
          refresh();
          return null;
        },
        worker);
  }

  /** Works on a version's findings, and refuses to answer if the text has changed by then. */
  <T> CompletableFuture<T> withFindings(OpenText text, Function<List<Shown>, T> work) {
    return CompletableFuture.supplyAsync(
        () -> {
          T result = isCurrent(text) ? work.apply(findings(text)) : null;
          if (result == null || !isCurrent(text)) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.ContentModified, "the text has changed", null));
          }
          return result;
        },
        worker);
  }

  /** As {@link EditorChecker#safeFixes}, for the work that {@link #withFindings} runs. */
  Map<Integer, String> safeFixes(OpenText text) {
    return Failure.calling(() -> checker.safeFixes(text));
  }

  private boolean isCurrent(OpenText text) {
    return text.equals(texts.get(text.uri()));
  }

  private void refresh() {
    if (checker.refresh()) {
      messages.forget();
      checkAll();
    }
  }

  private void checkAll() {
    checked.clear();
    texts.keySet().forEach(this::checkSoon);
  }

  private void checkSoon(String uri) {
    if (waiting.add(uri)) {
      later(() -> publish(uri));
    }
  }

  private void publish(String uri) {
    waiting.remove(uri);
    OpenText text = texts.get(uri);
    if (text != null) {
      List<Diagnostic> diagnostics = findings(text).stream().map(Shown::diagnostic).toList();
      synchronized (texts) {
        if (isCurrent(text)) {
          requireNonNull(client)
              .publishDiagnostics(new PublishDiagnosticsParams(uri, diagnostics, text.version()));
        }
      }
    }
  }

  private List<Shown> findings(OpenText text) {
    Checked known = checked.get(text.uri());
    if (known == null || !known.text().equals(text)) {
      List<Shown> shown = new ArrayList<>();
      guarded(() -> check(Failure.calling(() -> checker.open(text)), text, shown));
      known = new Checked(text, shown);
      checked.put(text.uri(), known);
    }
    return known.shown();
  }

  private void check(EditableDocument document, OpenText text, List<Shown> shown) {
    try {
      OpenText.Ranges ranges = text.ranges();
      for (Misspelling found : document.misspellings()) {
        DiagnosticSeverity severity = severities.of(found);
        boolean room =
            shown.size() < (found.kind() == Misspelling.Kind.UNKNOWN_WORD ? 1 : 2) * MAX_SHOWN;
        if (severity != null && room) {
          Diagnostic diagnostic =
              new Diagnostic(
                  ranges.of(found),
                  found.message(),
                  severity,
                  "bloomspell",
                  found.kind().toString());
          shown.add(new Shown(document, found, diagnostic));
        }
      }
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      // A half-typed document fails in a new way at each key, so one message must do.
      if (unreadable.add(text.uri())) {
        tell(
            e instanceof IOException
                ? String.valueOf(e.getMessage())
                : text.uri() + ": internal error (" + e + ")");
      }
    }
  }
}
