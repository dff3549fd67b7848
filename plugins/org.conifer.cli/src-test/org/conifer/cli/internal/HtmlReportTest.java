package org.conifer.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page of {@code solve --report}, as headless Chromium shows it. */
class HtmlReportTest {
  private static final String NAME = "<b>&\"</script>é";
  private static final String QUOTED = '"' + NAME.replace("\"", "\\\"") + '"';

  /** Opens the report in a frame, sorts the buses by voltage, and prints what it then sees. */
  private static final String PROBE =
      """
      <!DOCTYPE html><meta charset="utf-8"><pre></pre><script>
      function probe(page) {
        const texts = (query) => Array.from(page.querySelectorAll(query), (e) => e.textContent);
        const voltage = Array.from(page.querySelectorAll("th"))
            .find((heading) => heading.textContent.startsWith("Voltage"));
        voltage?.click();
        const seen = {
          ready: page.body.dataset.ready === "yes",
          title: texts("h1").join(),
          verdict: texts("#verdict").join(),
          sections: texts("h2").join(),
          drawn: texts("svg text").join(),
          pictures: Array.from(page.querySelectorAll("svg")).filter((e) => e.clientHeight > 50).length,
          lowest: voltage?.closest("table").tBodies[0].rows[0].cells[0].textContent,
          injected: page.querySelectorAll("b").length + page.scripts.length - 1,
          outside: page.querySelectorAll("[src], [href]").length,
          overflows: page.documentElement.scrollWidth > page.documentElement.clientWidth,
        };
        const bytes = new TextEncoder().encode(JSON.stringify(seen));
        document.querySelector("pre").textContent = btoa(String.fromCharCode(...bytes));
      }
      </script>
      <iframe src="report.html" width="900" height="700" onload="probe(this.contentDocument)"></iframe>
      """;

  @TempDir Path folder;

  private Fields open(int code, double vmin) throws Exception {
    Path file =
        Fixtures.write(
            folder.resolve("t.feeder"),
            Fixtures.T,
            "feeder T",
            "feeder " + QUOTED,
            " 2",
            " " + QUOTED,
            "line L",
            "line " + QUOTED,
            "cost " + QUOTED + "0",
            "cost 20");
    Cli.run("solve", file, "--vmin", vmin, "--report", folder.resolve("report.html")).exits(code);
    Path probe = Files.writeString(folder.resolve("probe.html"), PROBE);
    List<Object> command = new ArrayList<>();
    command.add(System.getenv().getOrDefault("CHROMIUM", "chromium"));
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--allow-file-access-from-files",
            "--user-data-dir=" + folder.resolve("profile"),
            "--dump-dom",
            probe.toUri()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    String page = new Peers(folder).run("", command.toArray()).exits(0).out();
    byte[] json = Base64.getDecoder().decode(page.replaceAll("(?s).*?<pre>(.*?)</pre>.*", "$1"));
    Fields seen = new Cli(0, new String(json, StandardCharsets.UTF_8), "").json();
    assertTrue(seen.flag("ready"), "the page's script did not run");
    assertEquals(NAME, seen.text("title"));
    assertTrue(seen.text("drawn").contains(NAME), seen.text("drawn"));
    assertEquals(0, seen.number("injected"));
    assertEquals(0, seen.number("outside"));
    assertFalse(seen.flag("overflows"));
    return seen;
  }

  @Test
  void anOptimumHasEveryPartAndNamesStayText() throws Exception {
    Fields seen = open(0, 0.9);
    assertTrue(seen.text("verdict").startsWith("Optimal: the least cost is 10.3123"));
    assertEquals(
        "Evidence,Diagram,Voltage profile,Prices,Angle margins,Tables", seen.text("sections"));
    assertEquals(4, seen.number("pictures"));
    assertEquals(NAME, seen.text("lowest"));
  }

  @Test
  void anInfeasibleFeederShowsItsConflictsAndNoFigures() throws Exception {
    Fields seen = open(1, 0.99);
    assertTrue(seen.text("verdict").contains("Bus " + NAME + " cannot get above 0.964 pu"));
    assertEquals("Evidence,Diagram,Angle margins", seen.text("sections"));
  }
}
