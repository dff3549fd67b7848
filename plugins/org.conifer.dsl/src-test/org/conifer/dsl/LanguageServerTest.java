package org.conifer.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.conifer.dsl.internal.ide.LanguageServerMain;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Speaks the protocol over pipes, byte for byte as an editor would. */
@Timeout(120)
class LanguageServerTest {
  private static final String URI = "file:///feeders/small.feeder";
  private static final String DOCUMENT = "textDocument:{uri:'" + URI + "'}";

  private OutputStream toServer;
  private InputStream fromServer;
  private CompletableFuture<Integer> exitCode;
  private int id;

  @BeforeEach
  void start() throws IOException {
    Pipe requests = Pipe.open();
    Pipe replies = Pipe.open();
    toServer = Channels.newOutputStream(requests.sink());
    fromServer = Channels.newInputStream(replies.source());
    exitCode =
        CompletableFuture.supplyAsync(
            () ->
                LanguageServerMain.run(
                    Channels.newInputStream(requests.source()),
                    Channels.newOutputStream(replies.sink())),
            task -> new Thread(task).start());
    JsonElement offered = ask("initialize", "processId:null,rootUri:null,capabilities:{}");
    assertEquals("2", at(offered, "result", "capabilities", "textDocumentSync").toString());
    assertEquals(
        json("[keyword,property,class,variable,number,string,comment]"),
        at(offered, "result", "capabilities", "semanticTokensProvider", "legend", "tokenTypes"));
    tell("initialized", "");
    String text =
        new JsonPrimitive(Samples.SMALL.replace("Mill", "Müll").replace("\n", "\r\n")).toString();
    tell(
        "textDocument/didOpen",
        "textDocument:{uri:'" + URI + "',languageId:feeder,version:1,text:" + text + "}");
    assertEquals(0, diagnostics(1).size());
  }

  @AfterEach
  void closePipes() throws IOException {
    toServer.close();
    exitCode.join();
    fromServer.close();
  }

  @Test
  void aTypedLimitRaisesAWarningThatItsQuickFixClears() throws IOException {
    change(2, range(15, 47, 48), "0.1");
    JsonElement warning = diagnostics(2).get(0);
    assertEquals("angle-condition", at(warning, "code").getAsString());
    assertEquals(2, at(warning, "severity").getAsInt());
    JsonElement actions =
        ask(
            "textDocument/codeAction",
            DOCUMENT + ",context:{diagnostics:[]},range:" + at(warning, "range"));
    JsonElement edit = at(actions, "result", 0, "edit", "changes", URI, 0);
    change(3, at(edit, "range").toString(), at(edit, "newText").getAsString());
    assertEquals(0, diagnostics(3).size());
    ask("shutdown", null);
    tell("exit", null);
    assertEquals(0, exitCode.join());
  }

  @Test
  void answersQuestionsAboutTheText() throws IOException {
    String mill = DOCUMENT + ",position:{line:17,character:13}";
    assertEquals(
        json(range(9, 4, 8)), at(ask("textDocument/definition", mill), "result", 0, "range"));
    assertEquals(
        3,
        at(ask("textDocument/references", mill + ",context:{includeDeclaration:false}"), "result")
            .getAsJsonArray()
            .size());
    assertEquals(
        "Müll",
        at(ask("textDocument/completion", mill), "result", "items", 0, "label").getAsString());
    assertTrue(
        at(ask("textDocument/hover", mill), "result", "contents", "value")
            .getAsString()
            .startsWith("bus Müll"));
    assertEquals(
        "Müll", at(ask("textDocument/prepareRename", mill), "result", "placeholder").getAsString());
    assertEquals(
        4,
        at(ask("textDocument/rename", mill + ",newName:Kiln"), "result", "changes", URI)
            .getAsJsonArray()
            .size());
    assertTrue(
        at(ask("textDocument/rename", mill + ",newName:Station"), "error", "message")
            .getAsString()
            .contains("already"));
    assertEquals(
        "Wire",
        at(ask("textDocument/documentSymbol", DOCUMENT), "result", 1, "name").getAsString());
    JsonArray colours =
        at(ask("textDocument/semanticTokens/full", DOCUMENT), "result", "data").getAsJsonArray();
    assertTrue(
        colours.toString().startsWith("[0,0,12,6,0,1,0,6,0,0,0,7,5,2,0,"), colours::toString);

    change(2, range(9, 3, 3), "  ");
    JsonElement edits =
        ask("textDocument/formatting", DOCUMENT + ",options:{tabSize:4,insertSpaces:true}");
    assertEquals(json("[{newText:'',range:" + range(9, 4, 6) + "}]"), at(edits, "result"));
  }

  @Test
  void clearsTheDiagnosticsOfAClosedTextAndEndsWithItsInput() throws IOException {
    change(2, range(99, 0, 0), "bus {");
    assertEquals(18, at(diagnostics(2), 0, "range", "start", "line").getAsInt());
    tell("textDocument/didClose", DOCUMENT);
    assertEquals(
        0,
        at(await(message -> message.has("method")), "params", "diagnostics")
            .getAsJsonArray()
            .size());
    toServer.close();
    assertEquals(1, exitCode.join());
  }

  private void change(int version, String range, String text) throws IOException {
    tell(
        "textDocument/didChange",
        "textDocument:{uri:'"
            + URI
            + "',version:"
            + version
            + "},contentChanges:[{range:"
            + range
            + ",text:"
            + new JsonPrimitive(text)
            + "}]");
  }

  private JsonArray diagnostics(int version) throws IOException {
    JsonObject published =
        await(
            message ->
                message.has("method") && at(message, "params", "version").getAsInt() == version);
    return at(published, "params", "diagnostics").getAsJsonArray();
  }

  private JsonObject ask(String method, String params) throws IOException {
    send("id:" + ++id + ",", method, params);
    return await(message -> message.has("id") && message.get("id").getAsInt() == id);
  }

  private void tell(String method, String params) throws IOException {
    send("", method, params);
  }

  private void send(String head, String method, String params) throws IOException {
    String tail = params == null ? "" : ",params:{" + params + "}";
    byte[] body =
        json("{jsonrpc:'2.0'," + head + "method:'" + method + "'" + tail + "}")
            .toString()
            .getBytes(UTF_8);
    toServer.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    toServer.write(body);
  }

  private JsonObject await(Predicate<JsonObject> wanted) throws IOException {
    while (true) {
      StringBuilder header = new StringBuilder();
      while (header.indexOf("\r\n\r\n") < 0) {
        int next = fromServer.read();
        if (next < 0) {
          throw new EOFException();
        }
        header.append((char) next);
      }
      int length =
          Integer.parseInt(header.toString().replaceAll("(?s).*Content-Length: (\\d+).*", "$1"));
      JsonObject message = json(new String(fromServer.readNBytes(length), UTF_8)).getAsJsonObject();
      if (wanted.test(message)) {
        return message;
      }
    }
  }

  private static String range(int line, int from, int to) {
    return "{start:{line:"
        + line
        + ",character:"
        + from
        + "},end:{line:"
        + line
        + ",character:"
        + to
        + "}}";
  }

  /** Gson's lenient reading spares the quotes here; what it writes is strict JSON. */
  private static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }

  private static JsonElement at(JsonElement root, Object... path) {
    JsonElement element = root;
    for (Object step : path) {
      element =
          step instanceof Integer index
              ? element.getAsJsonArray().get(index)
              : element.getAsJsonObject().get((String) step);
      assertTrue(element != null, () -> "no " + step + " in " + root);
    }
    return element;
  }
}
