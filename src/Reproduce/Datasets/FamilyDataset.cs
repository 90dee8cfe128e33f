using Reproduce.Results;

namespace Reproduce.Datasets;

/// <summary>A graph's place in its family.</summary>
/// <param name="Sample">The dataset in the results, whose repeats are the draws.</param>
/// <param name="Title">That dataset's name in tables.</param>
/// <param name="Number">From 0.</param>
/// <param name="Family">What the results say of the family.</param>
internal sealed record FamilyDraw(string Sample, string Title, int Number, FamilyRecord Family);

/// <summary>Several draws of a generator, at each of some values of one of its settings.</summary>
/// <param name="Name">The start of its graphs' names.</param>
/// <param name="Setting">Null if none varies.</param>
/// <param name="Variants">The generator at each value.</param>
/// <param name="Draws">For each value.</param>
/// <param name="TuningDraws">Likewise, if it is named by <c>tune-on</c>.</param>
internal sealed record FamilyDataset(
    string Name,
    string? Setting,
    (double? Value, GeneratedDataset Graph)[] Variants,
    int Draws,
    int TuningDraws
) : DatasetSpec(Name, Name)
{
    /// <summary>Tuning has draws of its own, and all values in one sample, as it chooses one parameter for them all.</summary>
    public bool IsForTuning { get; init; }

    public override IEnumerable<string> NamesInResults => Variants.Select(variant => SampleAt(variant.Value));

    public IEnumerable<GeneratedDataset> Graphs()
    {
        var title = Title ?? Name;
        foreach (var (value, graph) in Variants)
        {
            var draw = IsForTuning
                ? new FamilyDraw($"{Name}-tuning", $"other draws of {title}", 0, new($"{Name}-tuning", title, null, null, Draws))
                : new FamilyDraw(SampleAt(value), TitleAt(value), 0, new(Name, title, Setting, value, Draws));
            for (var number = 0; number < Draws; number++)
            {
                var name = $"{SampleAt(value)}-{(IsForTuning ? "tuning" : "draw")}-{number + 1}";
                yield return graph with
                {
                    Name = name,
                    Identity = $"{name} {graph.Identity}",
                    Title = null,
                    Group = Group,
                    Draw = draw with { Number = number },
                };
            }
        }
    }

    private string SampleAt(double? value) => value is null ? Name : $"{Name}-{value}";

    private string TitleAt(double? value) => value is null ? Title ?? Name : $"{Title ?? Name}, {Setting} {value}";
}
