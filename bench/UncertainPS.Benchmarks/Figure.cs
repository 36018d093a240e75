using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace UncertainPS.Benchmarks;

internal sealed record Panel(
    string Across,
    string Up,
    double[] Values,
    bool IsLogarithmic,
    (string Name, double[] Results)[] Lines
);

/// <summary>Plots side by side as one SVG file in docs/images, and their numbers as tables.</summary>
internal static class Figure
{
    private const int Width = 300;
    private const int Height = 250;
    private const int MostColumns = 3;

    private static readonly (OxyColor Color, MarkerType Marker)[] Styles =
    [
        (OxyColor.Parse("#0072B2"), MarkerType.Circle),
        (OxyColor.Parse("#E69F00"), MarkerType.Triangle),
        (OxyColor.Parse("#009E73"), MarkerType.Square),
    ];

    public static void Save(string name, Panel[] panels)
    {
        foreach (Panel panel in panels)
        {
            Bench.Table([$"{panel.Up}, by {panel.Across}", .. panel.Values.Select(value => $"{value}")]);
            Array.ForEach(panel.Lines, line =>
                Bench.Row([line.Name, .. line.Results.Select(result => $"{result:0.##}")])
            );
        }

        string path = Path.Combine(
            Directory.CreateDirectory(Path.Combine(Bench.Repository, "docs", "images")).FullName,
            $"{name}.svg"
        );
        IEnumerable<string> plots = panels.Select(
            (panel, i) =>
                $"<g transform=\"translate({i % MostColumns * Width} {i / MostColumns * Height})\">{Svg(panel, i)}</g>"
        );
        (int width, int height) = (
            Math.Min(panels.Length, MostColumns) * Width,
            (panels.Length + MostColumns - 1) / MostColumns * Height
        );
        File.WriteAllText(
            path,
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\"><rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{string.Join('\n', plots)}\n</svg>\n"
        );
    }

    // Each plot numbers its clip paths from 1, and in one file they must differ.
    private static string Svg(Panel panel, int number) =>
        XElement
            .Parse(SvgExporter.ExportToString(Plot(panel), Width, Height, isDocument: false).TrimStart('\uFEFF'))
            .ToString(SaveOptions.DisableFormatting)
            .Replace("\"clipPath", $"\"clip{number}-", StringComparison.Ordinal)
            .Replace("#clipPath", $"#clip{number}-", StringComparison.Ordinal);

    private static PlotModel Plot(Panel panel)
    {
        static LogarithmicAxis Logarithmic() =>
            new() { LabelFormatter = value => value >= 1000 ? $"{value / 1000}k" : $"{value:0.###}" };

        var plot = new PlotModel
        {
            DefaultFont = "sans-serif",
            DefaultFontSize = 11,
            Padding = new OxyThickness(12),
        };
        plot.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopCenter,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendItemSpacing = 14,
            }
        );
        Axis across = panel.IsLogarithmic ? Logarithmic() : new LinearAxis();
        (across.Position, across.Title, across.MinimumPadding, across.MaximumPadding) = (
            AxisPosition.Bottom,
            panel.Across,
            0.04,
            0.04
        );
        Axis up = Logarithmic();
        double[] results = [.. panel.Lines.SelectMany(line => line.Results)];
        (up.Title, up.AxisTitleDistance, up.MajorGridlineStyle) = (panel.Up, 12, LineStyle.Solid);
        (up.Minimum, up.Maximum) = (
            0.99 * Math.Pow(10, Math.Floor(Math.Log10(results.Min()))),
            1.01 * Math.Pow(10, Math.Ceiling(Math.Log10(results.Max())))
        );
        plot.Axes.Add(across);
        plot.Axes.Add(up);
        foreach (((string title, double[] values), (OxyColor color, MarkerType marker)) in panel.Lines.Zip(Styles))
        {
            // The spaces are room for a browser's font, which may be wider than the one that the layout measures.
            plot.Series.Add(
                new LineSeries
                {
                    Title = $"{title}      ",
                    Color = color,
                    MarkerFill = color,
                    MarkerType = marker,
                    ItemsSource = panel.Values.Zip(values, (x, y) => new DataPoint(x, y)).ToList(),
                }
            );
        }

        return plot;
    }
}
