using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Analysis;

/// <summary>A method's scores along its grid on the tuning graph.</summary>
internal sealed record TuningCurve(Sample[] Points)
{
    /// <summary>Grid points this close to the best score, times 100, are as good as it.</summary>
    public const double PlateauDepth = 0.5;

    /// <summary>The first of the best.</summary>
    public Sample Best => Points.MaxBy(point => point.Mean)!;

    /// <summary>Null if the method was not tuned. The first metric is the one that tunes.</summary>
    public static TuningCurve? Of(ExperimentResults results, string method)
    {
        var all = results.Where(Trial.Tuning, null, method: method);
        return all.Length > 0 ? new TuningCurve(Array.FindAll(all, point => point.Metric == all[0].Metric)) : null;
    }

    public bool IsOnPlateau(Sample point) => point.ShownMean >= Best.ShownMean - PlateauDepth;

    /// <summary>
    /// The grid point that a published value stands for: the best if it rounds to that, else the nearest that does.
    /// </summary>
    public Sample? PointMeantBy(PrintedNumber published)
    {
        double Distance(Sample point) => Math.Abs(point.Parameter!.Value - published.Value);

        // A value that is itself a grid point stands for that one only.
        var nearest = Points.MinBy(Distance)!;
        if (Distance(nearest) > 0 && Distance(Best) <= published.Rounding)
        {
            return Best;
        }

        return Distance(nearest) <= published.Rounding ? nearest : null;
    }

    /// <summary>The grid point of this method's published value, unless there is none or it is the best.</summary>
    public Sample? PublishedButNotChosen(IReadOnlyDictionary<string, PrintedNumber> publishedValues)
    {
        var meant = publishedValues.TryGetValue(Best.Method, out var published) ? PointMeantBy(published) : null;
        return meant == Best ? null : meant;
    }

    /// <summary>The stretches of neighbouring grid points on the plateau, in words.</summary>
    public string Plateau()
    {
        var stretches = Stretch.Split(Array.ConvertAll(Points, IsOnPlateau)).Where(stretch => IsOnPlateau(Points[stretch.First]));
        return string.Join(", ", stretches.Select(stretch => stretch.Text(i => Points[i].Parameter!.Short(3))));
    }
}
