using GraphDistances.Formats;
using GraphDistances.Formats.Text;

namespace Reproduce.Results;

/// <summary>One measured number: a row of <c>trials.csv</c>.</summary>
internal sealed record Trial(
    string Stage,
    string Dataset,
    string Method,
    ParameterValues? Parameter,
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

    /// <summary>The stage that says which values were chosen, where each split or each draw of a family has its own.</summary>
    public const string Selection = "selection";

    /// <summary>That stage's metric for the share of splits or draws in which a value was chosen.</summary>
    public const string Chosen = "chosen";

    /// <summary>Its metric for the share of splits in which several values were best.</summary>
    public const string Tied = "tied";

    /// <summary>The stage of facts about a graph's splits, which have no method.</summary>
    public const string Splits = "splits";

    /// <summary>The stage that lists a graph's likeliest new edges. It has no trials, but may have refusals.</summary>
    public const string Pairs = "pairs";

    /// <summary>The stage of a sweep's scores, for a manifest that has no claim to judge.</summary>
    public const string AcrossSeeds = "seeds";

    /// <summary>The stage of coordinates, whose condition is the node.</summary>
    public const string Layout = "layout";

    /// <summary>The stage of an iterative solver's error bounds.</summary>
    public const string Certificate = "certificate";

    private static readonly string[] Header = "stage,dataset,method,parameter,condition,repeat,metric,value".Split(',');

    public static string ToCsv(IEnumerable<Trial> trials) => Csv.Text(Header, trials.Select(trial => trial.Fields()));

    public static List<Trial> FromCsv(SourceFile file)
    {
        var trials = new List<Trial>();
        foreach (var (number, line) in file.Lines().Skip(1))
        {
            if (Parse(Csv.Fields(line)) is not { } trial)
            {
                throw file.Error(number, NotARowOf(Header));
            }

            trials.Add(trial);
        }

        return trials;
    }

    public static string NotARowOf(string[] header) =>
        $"this is not a row of {string.Join(',', header)}. Restore the file, or run the experiment again.";

    private static Trial? Parse(string[] fields)
    {
        if (fields.Length != Header.Length || !int.TryParse(fields[5], out var repeat))
        {
            return null;
        }

        var parameter = ParameterValues.Parse(fields[3]);
        var value = NumberReader.Parse(fields[7]);
        if (value is null || (parameter is null && fields[3] != ""))
        {
            return null;
        }

        return new Trial(fields[0], fields[1], fields[2], parameter, fields[4], repeat, fields[6], value.Value);
    }

    private string[] Fields() => [Stage, Dataset, Method, $"{Parameter}", Condition, $"{Repeat}", Metric, $"{Value}"];
}
