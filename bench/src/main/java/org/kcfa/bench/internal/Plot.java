package org.kcfa.bench.internal;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** Draws lines on a logarithmic vertical axis, as one panel of an SVG picture. */
final class Plot {
  static final int WIDTH = 460;
  static final int HEIGHT = 300;
  private static final int LEFT = 60;
  private static final int RIGHT = WIDTH - 70;
  private static final int TOP = 40;
  private static final int BOTTOM = HEIGHT - 50;
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73");

  private final String title;
  private final String across;
  private final List<Integer> sizes;
  private final Map<String, List<Double>> lines = new LinkedHashMap<>();

  /** Starts a panel whose sizes are evenly spaced, be they a sum's or a product's steps. */
  Plot(String title, String across, List<Integer> sizes) {
    this.title = title;
    this.across = across;
    this.sizes = sizes;
  }

  /** Adds a line's value at its next size. A run that gave no answer has none. */
  void add(String line, double value) {
    if (Double.isFinite(value) && value > 0) {
      lines.computeIfAbsent(line, unused -> new ArrayList<>()).add(Math.log10(value));
    }
  }

  static String picture(List<Plot> panels) {
    StringBuilder svg = new StringBuilder();
    svg.append(
        format(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d'",
            WIDTH * panels.size(), HEIGHT));
    svg.append(" font-family='sans-serif' font-size='12'>\n");
    svg.append("<rect width='100%' height='100%' fill='white'/>\n");
    for (int i = 0; i < panels.size(); i++) {
      svg.append(
          format("<g transform='translate(%d)'>%n%s</g>%n", i * WIDTH, panels.get(i).panel()));
    }
    return svg.append("</svg>\n").toString();
  }

  private String panel() {
    DoubleSummaryStatistics range =
        lines.values().stream().flatMap(List::stream).mapToDouble(log -> log).summaryStatistics();
    int low = (int) Math.floor(range.getMin());
    int high = (int) Math.floor(range.getMax()) + 1;
    DoubleUnaryOperator y = log -> BOTTOM - (log - low) * (BOTTOM - TOP) / (high - low);
    StringBuilder svg = new StringBuilder(text(LEFT, TOP - 18, "start", "black", title));
    svg.append(text((LEFT + RIGHT) / 2.0, BOTTOM + 38, "middle", "black", across));
    for (int power = low; power <= high; power++) {
      svg.append(
          format("<path d='M%d %.1fH%d' stroke='#ddd'/>%n", LEFT, y.applyAsDouble(power), RIGHT));
      String label = BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString();
      svg.append(text(LEFT - 6, y.applyAsDouble(power) + 4, "end", "#555", label));
    }
    for (int i = 0; i < sizes.size(); i++) {
      svg.append(text(x(i), BOTTOM + 18, "middle", "#555", format("%,d", sizes.get(i))));
    }
    List<String> names = new ArrayList<>(lines.keySet());
    for (int line = 0; line < names.size(); line++) {
      List<Double> logs = requireNonNull(lines.get(names.get(line)));
      String colour = COLOURS.get(line);
      svg.append(format("<polyline fill='none' stroke='%s' stroke-width='2'", colour));
      svg.append(format(" stroke-dasharray='%d %d' points='", 10 - 4 * line, 2 * line));
      for (int i = 0; i < logs.size(); i++) {
        svg.append(format("%.1f,%.1f ", x(i), y.applyAsDouble(logs.get(i))));
      }
      svg.append("'/>\n");
      String sample = List.of("— ", "-- ", "·· ").get(line);
      svg.append(text(RIGHT + 6, TOP + 12 + 16 * line, "start", colour, sample + names.get(line)));
    }
    return svg.toString();
  }

  private double x(int index) {
    return LEFT + index * (RIGHT - LEFT) / (sizes.size() - 1.0);
  }

  private static String text(double x, double y, String anchor, String colour, String text) {
    return format(
        "<text x='%.1f' y='%.1f' text-anchor='%s' fill='%s'>%s</text>%n",
        x, y, anchor, colour, text);
  }

  @FormatMethod
  private static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }
}
