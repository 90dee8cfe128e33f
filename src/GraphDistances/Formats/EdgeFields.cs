using GraphDistances.Formats.Matrices;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats;

/// <summary>Which of an edge's columns or attributes hold its weight and its cost.</summary>
internal sealed record EdgeFields(string? Weight, string? Cost)
{
    private const int SampleSize = 1000;

    private static readonly string[] WeightNames = "weight weights edgeweight affinity value w strength similarity".Split(' ');

    private static readonly string[] CostNames = ["cost", "costs"];

    private static readonly string[] LengthNames = ["length", "distance", "dist", "traveltime"];

    private static readonly string[] Bookkeeping = "id key networkxkey index edgeid unnamed0".Split(' ');

    /// <summary>Numbers under these names are no weights, though they may mark the edges.</summary>
    private static readonly string[] Descriptions = ["name", "type", "timestamp"];

    public static bool AreIgnored(ReadOptions options) => "none".Equals(options.WeightFrom, StringComparison.OrdinalIgnoreCase);

    public static bool IsKnown(string name) => WeightNames.Contains(Words.Plain(name)) || CostNames.Contains(Words.Plain(name));

    /// <summary>Those that are neither are named in the summary.</summary>
    /// <param name="raw">The graph being read.</param>
    /// <param name="names">All the fields that edges have.</param>
    /// <param name="valuesOf">What the edges have in a field.</param>
    /// <param name="line">The line to name in an error.</param>
    /// <param name="wanted">The field of the weights, if that is known.</param>
    public static EdgeFields Choose(
        RawGraph raw,
        IReadOnlyCollection<string> names,
        Func<string, IEnumerable<string>> valuesOf,
        int line,
        string? wanted
    )
    {
        string? First(string[] known) => known.SelectMany(one => names.Where(name => Words.Plain(name) == one)).FirstOrDefault();
        var weight = First(WeightNames);
        var cost = First(CostNames);
        var others = names.Where(name => name != weight && name != cost && !IsBookkeeping(name)).ToList();
        var numeric = others.FindAll(name => CouldBeWeights(name, valuesOf(name)));
        if (AreIgnored(raw.Options))
        {
            (weight, cost) = (null, null);
        }
        else if (wanted is not null)
        {
            var choices =
                names.Count == 0 ? "They have no named fields: leave weight-from out" : $"Choose from: {Wording.Choices(names)}";
            weight = First([Words.Plain(wanted)]) ?? throw raw.File.Error(line, $"the edges have no '{wanted}'. {choices}.");
        }
        else if (weight is null && cost is null && numeric.Count > 0)
        {
            // Stating what the weights mean says that there are some.
            var isMeant = raw.Options.Weights is not null && numeric.Count == 1;
            weight = isMeant ? numeric[0] : throw raw.File.Error(line, NoWeights(numeric));
        }
        else
        {
            others.ForEach(name => RefuseIfItMatters(raw, name, valuesOf(name), weight ?? cost, line));
        }

        raw.Note(names.Where(name => name != weight && name != cost).Select(Shown), list => $"ignored {list}");
        return new(weight == cost ? null : weight, cost);
    }

    private static bool IsBookkeeping(string name) => name is "" or "#" || Bookkeeping.Contains(Words.Plain(name));

    /// <summary>A label may be the weight as a drawing shows it, but one word among the labels shows that it is not.</summary>
    private static bool CouldBeWeights(string name, IEnumerable<string> values)
    {
        var sample = values.Where(value => value != "").Take(SampleSize).ToList();
        var hasWords = Words.Plain(name) == "label" && !sample.TrueForAll(NumberReader.IsNumber);
        return sample.Exists(NumberReader.IsNumber) && !hasWords && !Descriptions.Contains(Words.Plain(name));
    }

    /// <summary>A field that would go unused, though it may take edges away, or give them other weights.</summary>
    private static void RefuseIfItMatters(RawGraph raw, string name, IEnumerable<string> values, string? used, int line)
    {
        var ignoring = Wording.Option("weight-from", used is null ? "none" : Wording.Typed(used));
        var choices = $"Take it as the weights with --weight-from {Wording.Typed(name)}, or ignore it with {ignoring}.";
        var filled = values.Where(value => value != "");
        if (filled.All(value => Mark(value) is 0 or 1 or -1) && filled.Select(Mark).Distinct().Count() > 1)
        {
            throw raw.File.Error(line, $"{Shown(name)} may mark which rows are edges, as it is like 1 or 0 in each. {choices}");
        }

        var plain = Words.Plain(name);
        if ((plain.Contains("cost") || plain.Contains("weight")) && filled.Any(NumberReader.IsNumber))
        {
            var ifReverse = plain.Contains("rev") ? " If it is for the way back, give that a row of its own." : "";
            throw raw.File.Error(line, $"{Shown(name)} would go unused, though it holds weights or costs.{ifReverse} {choices}");
        }
    }

    private static double? Mark(string value) => Cells.Truth(value) is null ? NumberReader.Parse(value) : Cells.Roughly(value);

    /// <summary>No field is proposed over another, and a length is not proposed as an affinity.</summary>
    private static string NoWeights(List<string> numeric)
    {
        var length = numeric.Find(name => LengthNames.Contains(Words.Plain(name)));
        var held = $"{Wording.Choices(numeric.Select(Shown))} {(numeric.Count == 1 ? "holds" : "hold")} numbers";
        var remedy = Wording.Option("weight-from", numeric.Count == 1 ? Wording.Typed(numeric[0]) : "NAME");
        if (length is not null)
        {
            remedy = $"--weight-from {length} --weights costs (`weight-from` and `weights` in a manifest)";
        }

        return $"the edges have no weight or cost, but {held}. Use {remedy}, or --weight-from none.";
    }

    /// <summary>A column without a name goes by its number.</summary>
    private static string Shown(string name) => name.All(char.IsAsciiDigit) ? $"column {name}" : Wording.Quote(name);
}
