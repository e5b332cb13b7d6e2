package org.bloomspell.cli.lsp;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bloomspell.check.Misspelling;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The code actions of one version of a document. */
record CodeActions(OpenText text, List<Session.Shown> shown, boolean versioned) {
  static final String FIX_ALL = CodeActionKind.SourceFixAll + ".bloomspell";
  static final String ADD_WORD = "bloomspell.addWord";

  /** Applies an edit, for a client that takes only commands as code actions. */
  static final String APPLY = "bloomspell.applyEdits";

  static final String PROJECT = "project";
  static final String USER = "user";

  /** A selection may hold any number of findings, and each costs a search. */
  private static final int MAX_FINDINGS = 5;

  List<Either<Command, CodeAction>> at(
      CodeActionParams params, boolean literals, Supplier<Map<Integer, String>> safeFixes) {
    List<String> only = requireNonNullElse(params.getContext().getOnly(), List.of());
    int from = text.offset(params.getRange().getStart());
    int to = text.offset(params.getRange().getEnd());

    List<CodeAction> actions = new ArrayList<>();
    if (only.isEmpty() || only.contains(CodeActionKind.QuickFix)) {
      shown.stream()
          .filter(each -> each.found().start() <= to && each.found().end() >= from)
          .limit(MAX_FINDINGS)
          .forEach(each -> addQuickFixes(each, actions));
    }
    // Editors show source actions only when asked, so beside a finding it is a quick fix too.
    boolean asked = only.stream().anyMatch(kind -> (FIX_ALL + ".").startsWith(kind + "."));
    if ((asked || !actions.isEmpty())
        && shown.stream().anyMatch(each -> each.found().kind() != Misspelling.Kind.UNKNOWN_WORD)) {
      Map<Integer, String> fixes = safeFixes.get();
      List<TextEdit> edits = new ArrayList<>();
      for (Session.Shown each : shown) {
        String fix = fixes.get(each.found().start());
        if (fix != null) {
          edits.add(new TextEdit(each.diagnostic().getRange(), fix));
        }
      }
      if (!edits.isEmpty()) {
        CodeAction all = new CodeAction("Make every safe fix in this file (" + edits.size() + ")");
        all.setKind(asked ? FIX_ALL : CodeActionKind.QuickFix);
        all.setEdit(edit(edits));
        actions.add(all);
      }
    }
    return actions.stream()
        .map(
            action ->
                literals
                    ? Either.<Command, CodeAction>forRight(action)
                    : Either.<Command, CodeAction>forLeft(asCommand(action)))
        .toList();
  }

  private Command asCommand(CodeAction action) {
    WorkspaceEdit edit = action.getEdit();
    if (edit == null) {
      return action.getCommand();
    }
    List<TextEdit> edits =
        versioned
            ? edit.getDocumentChanges().get(0).getLeft().getEdits().stream()
                .map(Either::getLeft)
                .toList()
            : requireNonNull(edit.getChanges().get(text.uri()));
    return new Command(action.getTitle(), APPLY, List.of(text.uri(), text.version(), edits));
  }

  /** Returns the edit that the arguments of {@link #APPLY} hold, unless its text has changed. */
  static WorkspaceEdit editOf(
      @Nullable List<Object> arguments,
      Function<String, @Nullable OpenText> texts,
      boolean versioned) {
    if (arguments != null
        && arguments.size() == 3
        && arguments.get(0) instanceof JsonPrimitive uri
        && arguments.get(2) instanceof JsonArray edits) {
      OpenText text = texts.apply(uri.getAsString());
      if (text != null && String.valueOf(arguments.get(1)).equals(String.valueOf(text.version()))) {
        return new CodeActions(text, List.of(), versioned)
            .edit(List.of(new Gson().fromJson(edits, TextEdit[].class)));
      }
    }
    throw new ResponseErrorException(
        new ResponseError(ResponseErrorCode.ContentModified, "the text has changed", null));
  }

  private void addQuickFixes(Session.Shown each, List<CodeAction> actions) {
    Misspelling found = each.found();
    boolean known =
        found.kind() == Misspelling.Kind.REPEATED_WORD
            || found.kind() == Misspelling.Kind.REAL_WORD;
    boolean first = true;
    Misspelling both = found.joined().orElse(null);
    if (both != null && each.document().refusal(both, both.suggestions().get(0)).isEmpty()) {
      CodeAction action = quickFix("Join to \"" + both.suggestions().get(0) + "\"", each);
      action.setEdit(
          edit(List.of(new TextEdit(text.ranges().of(both), both.suggestions().get(0)))));
      actions.add(action);
    }
    for (String word : each.document().suggestions(found)) {
      if (each.document().refusal(found, word).isEmpty()) {
        CodeAction action = quickFix("Change to \"" + word + "\"", each);
        action.setEdit(edit(List.of(new TextEdit(each.diagnostic().getRange(), word))));
        action.setIsPreferred(first);
        actions.add(action);
      }
      first = false;
    }
    for (String list : known ? List.<String>of() : List.of(PROJECT, USER)) {
      String whose = list.equals(PROJECT) ? "the project's" : "your own";
      CodeAction action = quickFix("Add \"" + found.word() + "\" to " + whose + " words", each);
      action.setCommand(
          new Command(action.getTitle(), ADD_WORD, List.of(found.word(), list, text.uri())));
      actions.add(action);
    }
  }

  private static CodeAction quickFix(String title, Session.Shown each) {
    CodeAction action = new CodeAction(title);
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(each.diagnostic()));
    return action;
  }

  /** A client that is told the version can refuse an edit that comes too late. */
  private WorkspaceEdit edit(List<TextEdit> edits) {
    if (!versioned) {
      return new WorkspaceEdit(Map.of(text.uri(), edits));
    }
    TextDocumentEdit change =
        new TextDocumentEdit(
            new VersionedTextDocumentIdentifier(text.uri(), text.version()),
            edits.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList());
    return new WorkspaceEdit(List.of(Either.forLeft(change)));
  }
}
