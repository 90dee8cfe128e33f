using GraphDistances.Formats;
using GraphDistances.Formats.Text;
using Reproduce.Formatting;

namespace Reproduce.Results;

/// <summary>One measured number: a row of <c>trials.csv</c>.</summary>
internal sealed record Trial(
    string Stage,
    string Dataset,
    string Method,
    double? Parameter,
    string Condition,
    int Repeat,
    string Metric,
    double Value
)
{
    public const string Tuning = "tuning";
    public const string Evaluation = "evaluation";

    /// <summary>The stage of evaluations at a published value that tuning did not choose.</summary>
    public const string Published = "published";

    /// <summary>The stage that says which values inner folds chose, over all repeats.</summary>
    public const string Selection = "selection";

    /// <summary>The stage of coordinates, whose condition is the node.</summary>
    public const string Layout = "layout";

    /// <summary>The stage of an iterative solver's error bounds.</summary>
    public const string Certificate = "certificate";

    private static readonly string[] Header =
    [
        "stage",
        "dataset",
        "method",
        "parameter",
        "condition",
        "repeat",
        "metric",
        "value",
    ];

    public static string ToCsv(IEnumerable<Trial> trials) =>
        Csv.Text(
            Header,
            trials.Select(trial =>
                new[]
                {
                    trial.Stage,
                    trial.Dataset,
                    trial.Method,
                    $"{trial.Parameter}",
                    trial.Condition,
                    $"{trial.Repeat}",
                    trial.Metric,
                    $"{trial.Value}",
                }
            )
        );

    public static List<Trial> FromCsv(SourceFile file) =>
        [
            .. file.Lines()
                .Skip(1)
                .Select(line =>
                    Csv.Fields(line.Text)
                        is [var stage, var dataset, var method, var parameter, var condition, var repeat, var metric, var value]
                    && int.TryParse(repeat, out var count)
                    && NumberReader.Parse(value) is { } number
                    && (parameter == "" || NumberReader.Parse(parameter) is not null)
                        ? new Trial(stage, dataset, method, NumberReader.Parse(parameter), condition, count, metric, number)
                        : throw file.Error(
                            line.Number,
                            $"this is not a row of {string.Join(',', Header)}. Restore the file, or run the experiment again."
                        )
                ),
        ];
}
