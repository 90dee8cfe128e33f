using System.Text.RegularExpressions;
using Reproduce.Datasets;
using Reproduce.Results;

namespace Reproduce.Methods.External;

/// <summary>A method that is not built in: a program to start, or files that hold its results.</summary>
/// <param name="Name">As the manifest names it.</param>
/// <param name="Label">As tables print it.</param>
/// <param name="Words">The command; or, if it is stored, the one path. They may have placeholders.</param>
/// <param name="IsStored">Whether it is read, and nothing is started.</param>
/// <param name="Returns">What it gives.</param>
/// <param name="Folder">Where the command starts, and its paths do.</param>
/// <param name="DependsOn">The files and folders that its results depend on. Null if the manifest does not say.</param>
/// <param name="Timeout">The seconds that one call may take.</param>
internal sealed partial record ExternalMethod(
    string Name,
    string Label,
    string[] Words,
    bool IsStored,
    Returns Returns,
    string Folder,
    string[]? DependsOn,
    double Timeout
) : Method(Name, Label, Returns)
{
    public const string Graph = "{graph}";
    public const string Costs = "{costs}";
    public const string Parameter = "{parameter}";
    public const string Dataset = "{dataset}";
    public const string Clusters = "{clusters}";
    public const string Seed = "{seed}";
    public const string Out = "{out}";

    /// <summary>Only for a program that returns classes. In any other, it may be a parameter's name.</summary>
    public const string Labels = "{labels}";

    /// <summary>The flag that lets a results folder start its programs.</summary>
    public const string AllowOption = "--allow-commands";

    /// <summary>The placeholders of its parameters, in the order of its grid's axes.</summary>
    public string[] ParameterPlaceholders { get; init; } = [];

    public InputFiles Files => LazyInitializer.EnsureInitialized(ref field, () => new InputFiles(this));

    /// <summary>Whether it is a program that may depend on anything, so that its results serve only their own run.</summary>
    public bool IsUndeclared => !IsStored && DependsOn is null;

    public override bool ChoosesNumberOfClusters => Returns == Returns.Clusters && !Mentions(Clusters);

    /// <summary>A program gets the directed matrix, and is trusted to know what to do with it.</summary>
    public override bool TakesDirected => true;

    public override bool IsProgram => !IsStored;

    public override string CacheGroup => Names.Hash(string.Join('\0', Words))[..16];

    public bool TakesSeed => Mentions(Seed);

    [GeneratedRegex(@"\{[a-z]+\}")]
    public static partial Regex Placeholder();

    /// <summary>A parameter's name may have more than small letters.</summary>
    [GeneratedRegex(@"\{[^{}]+\}")]
    private static partial Regex InBraces();

    public bool Mentions(string placeholder) => Words.Any(word => word.Contains(placeholder, StringComparison.Ordinal));

    public override bool AsksForClusters(GridPoint point) => Mentions(Clusters);

    public override string ToString() => $"{Names.CommandLine(Words)}, in {Names.Shown(Folder)}";

    /// <summary>The words with some placeholders filled in. What is filled in is not searched again.</summary>
    public string[] Fill(IReadOnlyDictionary<string, string> values)
    {
        string Filled(Match found) => values.GetValueOrDefault(found.Value, found.Value);
        return Array.ConvertAll(Words, word => InBraces().Replace(word, Filled));
    }

    /// <summary>The placeholders that are known before a call.</summary>
    public Dictionary<string, string> ValuesFor(string dataset, ParameterValues? parameter)
    {
        var values = new Dictionary<string, string> { [Dataset] = dataset };
        foreach (var (placeholder, one) in ParameterPlaceholders.Zip(parameter?.All ?? []))
        {
            values[placeholder] = $"{one.Value}".ToLowerInvariant();
        }

        return values;
    }

    /// <summary>A program gets the whole graph. Its interpreter's start and its imports take about 0.3 s.</summary>
    public override double Seconds(GraphOutline graph) => IsStored ? 0 : 0.3 + SecondsOfInverse(graph, sparse: null);

    public override double SecondsOfFurtherCalls(GraphOutline graph, int repeats) =>
        (Returns == Returns.Clusters || TakesSeed ? repeats - 1 : 1) * Seconds(graph);

    /// <summary>Our matrices while it is read and reordered, and a few of the program's own.</summary>
    public override double Bytes(GraphOutline graph) => 6 * BytesOfMatrix(graph);

    public override string Identity(string dataset, ParameterValues? parameter) =>
        string.Join('\0', [$"{Returns}", $"{IsStored}", .. Words, Files.Identity(dataset, parameter)]);

    public override string CallIdentity(string dataset, GridPoint point)
    {
        var clusters = Mentions(Clusters) ? point.OfLearner : null;
        var command = Names.CommandLine(Fill(ValuesFor(dataset, point.Parameter)));
        return $"{Identity(dataset, point.Parameter)}\n{Folder}\n{command}\n{clusters}";
    }
}
