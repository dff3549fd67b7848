package org.conifer.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One finished run of the command line, in this JVM. */
record Cli(int code, String out, String err) {

  static Cli run(Object... arguments) {
    return feed(InputStream.nullInputStream(), arguments);
  }

  static Cli feed(InputStream in, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Main.run(
            new Terminal(in, out, err, StandardCharsets.UTF_8, false),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Cli(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** The JSON of a solve that must be optimal. */
  static Fields optimum(Object file) {
    return run("solve", file, "--json").verdict("optimal", 0);
  }

  Cli exits(int expected) {
    assertEquals(expected, code, () -> err + out.substring(0, Math.min(out.length(), 1500)));
    return this;
  }

  /** Standard output, which must be strict JSON. */
  Fields json() {
    return new Fields(
        new GsonBuilder()
            .setStrictness(Strictness.STRICT)
            .create()
            .fromJson(out, JsonObject.class));
  }

  Fields verdict(String status, int expectedCode) {
    Fields json = exits(expectedCode).json();
    assertEquals(status, json.text("status"), () -> out.substring(0, Math.min(out.length(), 500)));
    return json;
  }

  Cli prints(String text) {
    assertTrue(out.replaceAll("\\s+", " ").contains(text), () -> text + " is not in:\n" + out);
    return this;
  }

  Cli warns(String text) {
    assertTrue(err.contains(text), () -> text + " is not in:\n" + err);
    return this;
  }

  /** Exit code 2, no results and no stack trace. */
  Cli refuses(String text) {
    exits(2).warns(text);
    assertEquals("", out);
    assertFalse(err.contains("Exception") || err.contains("\tat "), err);
    return this;
  }
}
