package org.nestbench.ui.views.runs;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.nestbench.geometry.Point;
import org.nestbench.ui.runs.LogTail;
import org.nestbench.ui.runs.RunEntry;
import org.nestbench.ui.runs.RunSummary;
import org.nestbench.ui.runs.Runs;
import org.nestbench.ui.runs.Sample;
import org.nestbench.ui.shared.Actions;
import org.nestbench.ui.views.chart.Axis;
import org.nestbench.ui.views.chart.StepChart;

/** The current run's log, and a chart of its length and bound over time. */
public final class RunLogView extends ViewPart {
  private static final double LEAST_SECONDS = 0.001;

  private @Nullable StyledText text;
  private @Nullable StepChart chart;
  private @Nullable LogTail shownLog;
  private long position;

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    StyledText lines =
        new StyledText(sash, SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    lines.setFont(JFaceResources.getTextFont());
    lines.setMargins(4, 2, 4, 2);

    lines.addListener(SWT.Resize, event -> lines.setTopIndex(lines.getLineCount() - 1));
    text = lines;
    chart = new StepChart(sash);
    sash.setWeights(62, 38);
    IActionBars bars = getViewSite().getActionBars();
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), Actions.of("Copy", lines::copy));
    bars.setGlobalActionHandler(
        ActionFactory.SELECT_ALL.getId(), Actions.of("Select All", lines::selectAll));
    Runs.onChange(sash, this::refresh);
    refresh();
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(text).setFocus();
  }

  private void refresh() {
    Optional<RunEntry> run = Runs.current();
    Optional<RunEntry.Details> details = run.flatMap(RunEntry::details);
    showLog(details.map(RunEntry.Details::log).orElseGet(LogTail::new));
    showChart(
        details.map(found -> List.copyOf(found.samples())).orElse(List.of()),
        run.map(entry -> entry.summary().figures()).orElse(RunSummary.Figures.NONE));
  }

  private void showLog(LogTail log) {
    StyledText lines = Objects.requireNonNull(text);
    if (log != shownLog) {
      shownLog = log;
      position = 0;
      lines.setText("");
    }
    LogTail.Chunk chunk = log.since(position);
    if (chunk.lines().isEmpty()) {
      return;
    }
    // Whoever has scrolled up to read is left in peace.
    boolean following =
        lines.getLineIndex(lines.getClientArea().height) >= lines.getLineCount() - 2;
    lines.append((position == 0 ? "" : "\n") + String.join("\n", chunk.lines()));
    position = chunk.position();
    int surplus = lines.getLineCount() - LogTail.MOST_LINES;
    if (surplus > 0) {
      lines.replaceTextRange(0, lines.getOffsetAtLine(surplus), "");
    }
    if (following && lines.getClientArea().height > 0) {
      lines.setTopIndex(lines.getLineCount() - 1);
    }
  }

  private void showChart(List<Sample> samples, RunSummary.Figures figures) {
    StepChart canvas = Objects.requireNonNull(chart);
    List<Point> lengths = known(samples, Sample::length);
    List<Point> bounds = known(samples, Sample::bound);
    DoubleSummaryStatistics values =
        Stream.concat(lengths.stream(), bounds.stream()).mapToDouble(Point::y).summaryStatistics();
    if (values.getCount() == 0) {
      canvas.showMessage(
          "Length and bound over time appear here\nfor runs that you start with Solve.");
      return;
    }
    double end = samples.stream().mapToDouble(Sample::seconds).reduce(figures.seconds(), Math::max);
    canvas.show(
        new Axis("seconds", 0, 1.03 * Math.max(LEAST_SECONDS, end), false),
        Axis.around("", values.getMin(), values.getMax()),
        List.of(
            new StepChart.Series(figures.measure(), lengths),
            new StepChart.Series("bound", bounds)));
  }

  private static List<Point> known(List<Sample> samples, ToDoubleFunction<Sample> figure) {
    return samples.stream()
        .map(sample -> new Point(sample.seconds(), figure.applyAsDouble(sample)))
        .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
        .toList();
  }
}
