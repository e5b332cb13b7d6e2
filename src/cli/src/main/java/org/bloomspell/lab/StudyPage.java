package org.bloomspell.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.spell.edit.Outputs;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;

/** Writes each study's CSV and charts, and one page that holds them all. */
public final class StudyPage {
  private static final String STYLE =
      "body{font:17px/1.5 system-ui,sans-serif;max-width:70rem;margin:2rem auto;padding:0"
          + " 1rem;color:#222}p{max-width:48rem}h2{margin-top:2.5rem;border-top:1px solid"
          + " #ddd;padding-top:1rem}nav"
          + " a{margin-right:1rem;white-space:nowrap;display:inline-block}"
          + "div{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,30rem),1fr));gap:1rem}img{width:100%}";

  private static final String TITLE = "Bloom filter experiments";
  private static final String INDEX = "index.html";

  private final Path folder;
  private final StudyInputs setting;
  private final Document page = Document.createShell("");
  private final Element links;

  public StudyPage(Path folder, String listName, StudyInputs setting) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IOException("a file, not a folder; name a folder to write to");
    }
    this.folder = Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    this.setting = setting;
    page.prependChild(new DocumentType("html", "", ""));
    page.charset(UTF_8);
    page.title(TITLE);
    page.expectFirst("html").attr("lang", "en");
    page.head()
        .appendElement("meta")
        .attr("name", "viewport")
        .attr("content", "width=device-width");
    page.head().appendElement("style").text(STYLE);
    page.body().appendElement("h1").text(page.title());
    page.body()
        .appendElement("p")
        .text(
            String.format(
                Locale.ROOT,
                "Bloomspell's filters on %s (%,d words), with seed %d. Points are means over"
                    + " repeats, bars are one standard deviation, and lines are theory. On a log"
                    + " scale a measured rate of zero is left out, and a bar stops at nine tenths"
                    + " of its mean.",
                listName,
                setting.words().size(),
                setting.seed()));
    links = page.body().appendElement("nav");
  }

  /** Refuses to replace files that no earlier run wrote, unless forced. */
  public void checkRoomFor(List<Study> studies, boolean force) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> taken =
          files
              .filter(
                  file ->
                      studies.stream()
                          .anyMatch(
                              study ->
                                  String.valueOf(file.getFileName())
                                      .matches(study + "(\\.csv|-.*\\.png)")))
              .toList();
      Outputs.byPage(folder.resolve(INDEX), "<title>" + TITLE, taken, force);
    }
  }

  /** Runs a study, and writes its files. */
  public void add(Study study) throws IOException {
    Study.Result result = study.run(setting);
    AtomicFile.write(folder.resolve(study + ".csv"), csv(result.plots()).getBytes(UTF_8));
    links.appendElement("a").attr("href", "#" + study).text(study.toString());
    page.body().appendElement("h2").id(study.toString()).text(study.toString());
    page.body().appendElement("p").text(result.finding());
    Element charts = page.body().appendElement("div");
    for (Plot plot : result.plots()) {
      byte[] png = draw(plot);
      AtomicFile.write(folder.resolve(study + "-" + plot.name() + ".png"), png);
      charts
          .appendElement("img")
          .attr("alt", plot.title())
          .attr("src", "data:image/png;base64," + Base64.getEncoder().encodeToString(png));
    }
  }

  private static byte[] draw(Plot plot) throws IOException {
    try {
      return Charts.png(plot);
    } catch (LinkageError | InternalError e) {
      throw new IOException(
          "this Java cannot draw text; install fontconfig, FreeType and a font such as DejaVu", e);
    }
  }

  public Path finish() throws IOException {
    Path index = folder.resolve(INDEX);
    AtomicFile.write(index, page.outerHtml().getBytes(UTF_8));
    return index;
  }

  private static String csv(List<Plot> plots) throws IOException {
    StringBuilder text = new StringBuilder();
    CSVFormat csv = CSVFormat.RFC4180;
    csv.printRecord(
        text,
        "chart",
        "series",
        "x_name",
        "x",
        "y_name",
        "mean",
        "standard_deviation",
        "repeats",
        "theory");
    for (Plot plot : plots) {
      for (Plot.Point point : plot.points()) {
        String x =
            plot.x().categories().isEmpty()
                ? cell(point.x())
                : plot.x().categories().get((int) point.x());
        Measure measured = point.measured();
        csv.printRecord(
            text,
            plot.name(),
            point.series(),
            plot.x().label(),
            x,
            plot.y().label(),
            cell(measured.mean()),
            cell(measured.deviation()),
            measured.repeats(),
            cell(point.theory()));
      }
    }
    return text.toString();
  }

  private static String cell(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(8)).stripTrailingZeros().toPlainString()
        : "";
  }
}
