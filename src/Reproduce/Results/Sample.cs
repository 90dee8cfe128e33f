using MathNet.Numerics.Statistics;

namespace Reproduce.Results;

/// <summary>The repeats of one measurement: a row of <c>summary.csv</c>, and a cell to <c>compare</c>.</summary>
internal sealed record Sample(
    string Stage,
    string Dataset,
    string Method,
    ParameterValues? Parameter,
    string Condition,
    string Metric,
    double[] Values
)
{
    public double Mean => Values.Mean();

    public double Deviation => Values.Length > 1 ? Values.StandardDeviation() : 0;

    /// <summary>Tables, figures and claims show a metric's scores times 100.</summary>
    public double Scale => Metrics.Has(Metric) ? 100 : 1;

    public double ShownMean => Scale * Mean;

    public double ShownDeviation => Scale * Deviation;

    /// <summary>The variance of the shown mean.</summary>
    public double ShownSquaredError => ShownDeviation * ShownDeviation / Values.Length;

    /// <summary>Whether it is a finding, and not a coordinate, an error bound or a record of tuning or of the splits.</summary>
    public bool IsResult => Stage is not (Trial.Layout or Trial.Certificate or Trial.Selection or Trial.Splits);

    public static List<Sample> Of(IEnumerable<Trial> trials)
    {
        static Sample Gathered(Trial cell, IEnumerable<double> values) =>
            new(cell.Stage, cell.Dataset, cell.Method, cell.Parameter, cell.Condition, cell.Metric, [.. values]);

        return [.. trials.GroupBy(trial => trial with { Repeat = 0, Value = 0 }, trial => trial.Value, Gathered)];
    }

    public static string ToCsv(IEnumerable<Sample> samples)
    {
        string[] header = ["stage", "dataset", "method", "parameter", "condition", "metric", "repeats", "mean", "sd"];
        return Csv.Text([header, .. samples.Select(sample => sample.Fields())]);
    }

    private string[] Fields() =>
        [Stage, Dataset, Method, $"{Parameter}", Condition, Metric, $"{Values.Length}", $"{Mean}", $"{Deviation}"];
}
