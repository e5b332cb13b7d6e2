package org.bloomspell.cli.lsp;

import com.google.gson.JsonNull;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.bloomspell.check.Checker;
import org.bloomspell.check.CheckerBuilder;
import org.bloomspell.cli.io.OptionWording;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.failure.Failure;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The protocol's life cycle over a command's streams. No faulty message ends it. */
public final class Connection {
  private static final int LARGEST_MESSAGE = 64 << 20;
  private static final String LENGTH = "Content-Length";

  /**
   * LSP4J would log each fault with a stack trace. A logger that nobody holds forgets its level.
   */
  private static final Logger LIBRARY = Logger.getLogger("org.eclipse.lsp4j");

  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final MessageJsonHandler json;
  private final MessageConsumer out;
  private final RemoteEndpoint remote;
  private final Session session;
  private final Server server;

  private Connection(UnaryOperator<CheckerBuilder> chosen, Streams streams) {
    Map<String, JsonRpcMethod> methods =
        new LinkedHashMap<>(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    methods.putAll(ServiceEndpoints.getSupportedMethods(Server.class));
    json = new MessageJsonHandler(methods);
    out = new StreamMessageConsumer(new Sink(streams.out()), json);
    session =
        new Session(
            () ->
                chosen
                    .apply(Checker.builder())
                    .wording(OptionWording.INSTANCE)
                    .userEnvironment(streams.environment()));
    server = new Server(session, status);
    remote = new RemoteEndpoint(out, ServiceEndpoints.toEndpoint(server), Connection::error);
    remote.setJsonHandler(json);
    json.setMethodProvider(remote);
    session.connect(ServiceEndpoints.toServiceObject(remote, LanguageClient.class));
  }

  /** Serves until the client leaves. Returns 0 if it had asked for a shutdown, and else 1. */
  public static int serve(UnaryOperator<CheckerBuilder> chosen, Streams streams) {
    LIBRARY.setLevel(Level.OFF);
    Connection connection = new Connection(chosen, streams);
    Thread reader = new Thread(() -> connection.listen(streams.in()));
    reader.setDaemon(true);
    reader.start();
    int status = connection.status.join();
    connection.session.close();
    return status;
  }

  private void listen(InputStream in) {
    try {
      MessageConsumer validator = new ReflectiveMessageValidator(this::admit);
      new Frames(in)
          .listen(
              message -> {
                // Null settings are how a client says that they have changed, and must be asked
                // for.
                if (message instanceof NotificationMessage notification
                    && notification.getParams() instanceof DidChangeConfigurationParams params
                    && params.getSettings() == null) {
                  params.setSettings(JsonNull.INSTANCE);
                }
                validator.consume(message);
              });
    } finally {
      server.exit();
    }
  }

  /** The protocol wants initialize first and once, and nothing but exit after shutdown. */
  private void admit(Message message) {
    boolean running = server.isStarted() && !server.isShutDown();
    if (message instanceof RequestMessage request
        && !(request.getMethod().equals("initialize") ? !server.isStarted() : running)) {
      refuse(
          request,
          server.isStarted()
              ? ResponseErrorCode.InvalidRequest
              : ResponseErrorCode.ServerNotInitialized,
          "initialize comes first and once, and only exit follows shutdown");
      return;
    }
    boolean dropped =
        !running
            && message instanceof NotificationMessage notification
            && !notification.getMethod().equals("exit");
    if (!dropped) {
      remote.consume(message);
    }
  }

  private void refuse(RequestMessage request, ResponseErrorCode code, String why) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(request.getRawId());
    response.setError(new ResponseError(code, why, null));
    out.consume(response);
  }

  private void malformed(@Nullable Message message, List<MessageIssue> issues) {
    if (message instanceof RequestMessage request && request.getRawId() != null) {
      remote.handle(message, issues);
    } else {
      malformed(issues.get(0).getText());
    }
  }

  private void malformed(@Nullable String cause) {
    session.tell("a malformed message from the editor was ignored (" + cause + ")");
  }

  private static ResponseError error(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null && !(cause instanceof Failure)) {
      cause = cause.getCause();
    }
    if (cause instanceof ResponseErrorException refusal) {
      return refusal.getResponseError();
    }
    return cause instanceof UnsupportedOperationException
        ? new ResponseError(ResponseErrorCode.MethodNotFound, "not supported", null)
        : new ResponseError(
            ResponseErrorCode.RequestFailed,
            cause instanceof Failure ? cause.getMessage() : cause.toString(),
            null);
  }

  /** LSP4J's reader, made to find its place again after a faulty frame. */
  private final class Frames extends StreamMessageProducer {
    private long length;

    Frames(InputStream in) {
      super(new BufferedInputStream(in), json, Connection.this::malformed);
    }

    @Override
    protected void parseHeader(String line, Headers headers) {
      // The body of a message with no length runs into the next header.
      String header = line.substring(Math.max(0, line.lastIndexOf(LENGTH)));
      super.parseHeader(header, headers);
      if (header.matches(LENGTH + ": *\\d{1,10}\\s*")) {
        length = Long.parseLong(header.replaceAll("\\D", ""));
      }
    }

    @Override
    protected boolean handleMessage(InputStream in, Headers headers) {
      if (length <= LARGEST_MESSAGE) {
        return super.handleMessage(in, headers);
      }
      malformed("over the limit of 64 MiB");
      try {
        in.skipNBytes(length);
        return true;
      } catch (IOException ended) {
        return false;
      }
    }

    @Override
    protected void fireError(Throwable error) {
      malformed(String.valueOf(error.getMessage()).lines().findFirst().orElse(""));
    }
  }

  /** Passes each message to standard output, and ends the session if nobody reads it. */
  private final class Sink extends ByteArrayOutputStream {
    private final Output output;

    Sink(Output output) {
      this.output = output;
    }

    @Override
    public void flush() {
      try {
        output.print(toByteArray());
        output.flush();
      } catch (Output.Closed | Failure gone) {
        server.exit();
      }
      reset();
    }
  }
}
