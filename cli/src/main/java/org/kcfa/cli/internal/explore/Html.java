package org.kcfa.cli.internal.explore;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.hash.Hashing;
import com.google.common.html.HtmlEscapers;
import com.google.common.io.Resources;
import com.google.gson.Gson;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.kcfa.cli.internal.terminal.Text;

/** Joins the template, the style sheets, the script's modules and a page's data into one file. */
final class Html {
  private static final ImmutableList<String> SHEETS =
      ImmutableList.of("theme.css", "frame.css", "code.css", "panel.css", "graph.css");

  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import [^;]*\"\\./([^\"]+)\";\\R");
  private static final Pattern EXPORT = Pattern.compile("(?m)^export ");

  private Html() {}

  static String of(Page page) {
    StringBuilder script = new StringBuilder();
    link("main.js", new HashSet<>(), script);
    String style = SHEETS.stream().map(Html::resource).collect(Collectors.joining("\n"));
    String title = Text.safeLine(page.files().get(0).name());
    Map<String, String> slots =
        Map.of(
            "policy",
            "default-src 'none'; img-src data:; script-src "
                + hash(script)
                + "; style-src "
                + hash(style),
            "title",
            HtmlEscapers.htmlEscaper().escape(title.substring(title.lastIndexOf('/') + 1)),
            "style",
            "<style>" + style + "</style>",
            "script",
            "<script type=\"module\">" + script + "</script>",
            "data",
            packed(page));
    return SLOT.matcher(resource("page.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
  }

  /** Appends a module after those that it imports. They share one scope, so no names may clash. */
  private static void link(String name, Set<String> linked, StringBuilder script) {
    if (linked.add(name)) {
      String module = resource("script/" + name);
      IMPORT.matcher(module).results().forEach(needed -> link(needed.group(1), linked, script));
      script.append(EXPORT.matcher(IMPORT.matcher(module).replaceAll("")).replaceAll(""));
    }
  }

  /**
   * Returns JSON, gzipped, in Base64: a tenth of the size, and with no character that is markup.
   */
  private static String packed(Page page) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer json =
        new BufferedWriter(
            new OutputStreamWriter(new GZIPOutputStream(bytes), StandardCharsets.UTF_8))) {
      new Gson().toJson(page, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static String hash(CharSequence inline) {
    byte[] digest = Hashing.sha256().hashString(inline, StandardCharsets.UTF_8).asBytes();
    return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
  }

  private static String resource(String name) {
    try {
      // A browser turns CRLF into LF before it checks a hash.
      return Resources.toString(Resources.getResource(Html.class, name), StandardCharsets.UTF_8)
          .replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
