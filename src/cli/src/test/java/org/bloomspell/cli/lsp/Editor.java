package org.bloomspell.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bloomspell.cli.Main;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;

/** A client that talks to a server in this process. */
final class Editor implements AutoCloseable {
  static final ObjectMapper JSON = new ObjectMapper();

  /** The capability of taking code actions that hold edits. */
  static final String LITERALS =
      "`textDocument`:{`codeAction`:{`codeActionLiteralSupport`:{`codeActionKind`:{`valueSet`:[]}}}}";

  final List<String> messages = new CopyOnWriteArrayList<>();
  final CompletableFuture<Integer> status;
  private final OutputStream toServer;
  private final BlockingQueue<JsonNode> received = new LinkedBlockingQueue<>();
  private int lastId;

  Editor(Path home, String... options) throws IOException {
    java.nio.channels.Pipe in = java.nio.channels.Pipe.open();
    java.nio.channels.Pipe out = java.nio.channels.Pipe.open();
    toServer = Channels.newOutputStream(in.sink());
    Streams streams =
        new Streams(
            Channels.newInputStream(in.source()),
            new Output(Channels.newOutputStream(out.sink()), false, false),
            new Output(System.err, false, false),
            false,
            Map.of("HOME", home.toString()));
    String[] args = Stream.concat(Stream.of("lsp"), Stream.of(options)).toArray(String[]::new);
    status = CompletableFuture.supplyAsync(() -> Main.run(args, streams), Editor::inBackground);
    inBackground(
        () ->
            read(
                new DataInputStream(
                    new BufferedInputStream(Channels.newInputStream(out.source())))));
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }

  @SuppressWarnings("deprecation")
  private void read(DataInputStream in) {
    try {
      for (String header = in.readLine(); header != null; header = in.readLine()) {
        in.readLine();
        JsonNode message =
            JSON.readTree(in.readNBytes(Integer.parseInt(header.replace("Content-Length: ", ""))));
        if (message.path("method").asText().equals("window/showMessage")) {
          messages.add(message.at("/params/message").asText());
        }
        received.add(message);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads JSON in which quotes are backticks, and each %s is a value to encode. */
  static JsonNode json(String template, Object... values) throws IOException {
    Object[] encoded = Stream.of(values).map(JSON::valueToTree).toArray();
    return JSON.readTree(template.replace('`', '"').formatted(encoded));
  }

  void sendBytes(String text) throws IOException {
    toServer.write(text.getBytes(UTF_8));
  }

  void send(String body) throws IOException {
    sendBytes("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  void tell(String method, String params, Object... values) throws IOException {
    send(
        json("{`jsonrpc`:`2.0`,`method`:%s,`params`:%s}", method, json(params, values)).toString());
  }

  JsonNode ask(String method, String params, Object... values) throws Exception {
    int id = ++lastId;
    send(
        json("{`jsonrpc`:`2.0`,`id`:%s,`method`:%s,`params`:%s}", id, method, json(params, values))
            .toString());
    return await(message -> message.path("id").asInt() == id && !message.has("method"));
  }

  JsonNode await(Predicate<JsonNode> wanted) throws InterruptedException {
    while (true) {
      JsonNode message = received.poll(30, TimeUnit.SECONDS);
      assertThat(message).as("a message, after " + messages).isNotNull();
      if (wanted.test(message)) {
        return message;
      }
    }
  }

  Editor start(String params, Object... values) throws Exception {
    assertThat(ask("initialize", params, values).has("result")).isTrue();
    tell("initialized", "{}");
    return this;
  }

  void open(String uri, String language, String text) throws IOException {
    tell(
        "textDocument/didOpen",
        "{`textDocument`:{`uri`:%s,`languageId`:%s,`version`:1,`text`:%s}}",
        uri,
        language,
        text);
  }

  /** Returns the next diagnostics of a version, each as line:start-end, severity and word. */
  List<String> shown(String uri, int version) throws InterruptedException {
    return brief(
        await(
            message ->
                message.at("/params/uri").asText().equals(uri)
                    && message.at("/params/version").asInt() == version));
  }

  /** Waits until a document shows just these. */
  void awaitShown(String uri, String... expected) throws InterruptedException {
    await(
        message ->
            message.at("/params/uri").asText().equals(uri)
                && brief(message).equals(List.of(expected)));
  }

  private static List<String> brief(JsonNode message) {
    List<String> all = new ArrayList<>();
    for (JsonNode each : message.at("/params/diagnostics")) {
      all.add(
          "%s:%s-%s %s %s"
              .formatted(
                  each.at("/range/start/line"),
                  each.at("/range/start/character"),
                  each.at("/range/end/character"),
                  each.get("severity"),
                  each.get("message").asText().split("\"")[1]));
    }
    return all;
  }

  JsonNode actions(String uri, int line, int character, String... only) throws Exception {
    JsonNode at = json("{`line`:%s,`character`:%s}", line, character);
    return ask(
            "textDocument/codeAction",
            "{`textDocument`:{`uri`:%s},`range`:{`start`:%s,`end`:%s},`context`:{`diagnostics`:[],`only`:%s}}",
            uri,
            at,
            at,
            only.length == 0 ? JSON.nullNode() : only)
        .get("result");
  }

  @Override
  public void close() throws IOException {
    toServer.close();
  }
}
