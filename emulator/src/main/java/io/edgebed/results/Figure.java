package io.edgebed.results;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/**
 * Something for the report to draw, described as data.
 *
 * <p>Runs' figures of one title are shown together: curves on shared axes, tables as one with a
 * column for the scheme, bars and timelines side by side. So a title should not name the scheme.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Figure.Table.class, name = "table"),
  @JsonSubTypes.Type(value = Figure.Curves.class, name = "curves"),
  @JsonSubTypes.Type(value = Figure.Bars.class, name = "bars"),
  @JsonSubTypes.Type(value = Figure.Timeline.class, name = "timeline")
})
public sealed interface Figure {
  String title();

  /** A sentence or two under the title; may be empty. */
  String caption();

  /** What an axis or a column shows. Units are those of {@link Metric#unit}. */
  record Axis(String label, String unit, boolean logarithmic) {
    public Axis(String label, String unit) {
      this(label, unit, false);
    }
  }

  /** Rows of cells, each a number or a text; NaN is shown as a dash. */
  record Table(String title, String caption, List<Axis> columns, List<List<Object>> rows)
      implements Figure {
    public Table {
      rows.forEach(row -> requireSize(title, row, columns.size()));
    }
  }

  /** How a curve is drawn. */
  enum Stroke {
    LINE,
    /** Each value holds until the next. */
    STEPS,
    POINTS,
    /** A dashed line for a bound or a claim; drawn once however many runs give the same. */
    REFERENCE
  }

  /** One curve. A run's only curve needs no name: it gets its scheme's. */
  record Curve(String name, Stroke stroke, List<Double> x, List<Double> y) {
    public Curve {
      requireSize(name, y, x.size());
    }
  }

  /** Curves on one pair of axes. */
  record Curves(String title, String caption, Axis x, Axis y, List<Curve> curves)
      implements Figure {}

  /** A value for each category. */
  record Series(String name, List<Double> values) {}

  /** A bar for each category and series, side by side or stacked. */
  record Bars(
      String title,
      String caption,
      Axis y,
      List<String> categories,
      List<Series> series,
      boolean stacked)
      implements Figure {
    public Bars {
      series.forEach(each -> requireSize(title, each.values(), categories.size()));
    }
  }

  /** Something that lasted, in seconds from the start of play. Equal labels share a colour. */
  record Span(String lane, String label, double fromSeconds, double toSeconds) {}

  /** Spans in lanes, such as the titles on each server. Lanes come in order of first use. */
  record Timeline(String title, String caption, List<Span> spans) implements Figure {}

  private static void requireSize(String name, List<?> values, int size) {
    if (values.size() != size) {
      throw new IllegalArgumentException(
          "'" + name + "' has " + values.size() + " values where " + size + " belong");
    }
  }
}
