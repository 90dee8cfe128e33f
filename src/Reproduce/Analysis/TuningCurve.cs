using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Analysis;

/// <summary>A method's scores along its grid on one graph.</summary>
internal sealed record TuningCurve(Sample[] Points, Sample Best)
{
    /// <summary>Grid points this close to the best score, times 100, are as good as it.</summary>
    public const double PlateauDepth = 0.5;

    /// <summary>Whether several values score best.</summary>
    public bool IsTied => Selection.AllBest(Candidates(Points)).Count > 1;

    /// <summary>Null if the method was not tuned.</summary>
    /// <param name="samples">The tuning stage's, on one graph.</param>
    /// <param name="method">The method's name.</param>
    /// <param name="ties">Which of several best values counts.</param>
    /// <param name="metric">By default the first that was recorded, which is the one that tunes.</param>
    public static TuningCurve? Of(IEnumerable<Sample> samples, string method, Ties ties, string? metric = null)
    {
        var all = samples.Where(sample => sample.Method == method && sample.Metric == (metric ?? sample.Metric)).ToArray();
        var points = Array.FindAll(all, point => point.Metric == all[0].Metric);
        return points.Length > 0 ? new TuningCurve(points, points[Selection.Best(Candidates(points), ties)]) : null;
    }

    /// <summary>The value on the grid that a method's `tuned` claim stands for, unless tuning chose it too.</summary>
    public static ParameterValues? PublishedButNotChosen(
        IEnumerable<Sample> samples,
        string method,
        Ties ties,
        PublishedResult[] claims
    )
    {
        var tuned = Of(samples, method, ties);
        if (tuned is null || PublishedTuning.Of(method, tuned.Best.Dataset, claims) is not { } published)
        {
            return null;
        }

        var asPublished = Of(samples, method, ties, published.Scope.Metric) ?? tuned;
        var meant = asPublished.PointMeantBy(published.Value)?.Parameter;
        return meant == tuned.Best.Parameter ? null : meant;
    }

    /// <summary>The points that differ from the best one only along these axes of the grid.</summary>
    public TuningCurve Along(params int[] axes)
    {
        var best = Best.Parameter!.All;
        var others = Enumerable.Range(0, best.Length).Except(axes).ToList();
        bool IsAlong(Sample point) => others.TrueForAll(axis => point.Parameter!.All[axis].Value == best[axis].Value);
        return this with { Points = Array.FindAll(Points, IsAlong) };
    }

    public bool IsOnPlateau(Sample point) => point.ShownMean >= Best.ShownMean - PlateauDepth;

    /// <summary>
    /// The grid point that a published value stands for: the best if it rounds to that, else the nearest that does. It is
    /// a value of the first parameter, and any others are at their best.
    /// </summary>
    public Sample? PointMeantBy(PrintedNumber published)
    {
        double Distance(Sample point) => Math.Abs(point.Parameter!.All[0].Value - published.Value);

        // A value that is itself a grid point stands for that one only.
        var nearest = Along(0).Points.MinBy(Distance)!;
        if (Distance(nearest) > 0 && Distance(Best) <= published.Rounding)
        {
            return Best;
        }

        return Distance(nearest) <= published.Rounding ? nearest : null;
    }

    /// <summary>The stretches of neighbouring grid points on the plateau, in words. With several axes, their count.</summary>
    public string Plateau()
    {
        if (Best.Parameter!.All.Length > 1)
        {
            return $"{Points.Count(IsOnPlateau)} of {Points.Length} points";
        }

        var stretches = Stretch.Split(Array.ConvertAll(Points, IsOnPlateau)).Where(stretch => IsOnPlateau(Points[stretch.First]));
        return string.Join(", ", stretches.Select(stretch => stretch.Text(i => Points[i].Parameter!.Short(3))));
    }

    private static Candidate[] Candidates(Sample[] points) =>
        Array.ConvertAll(points, point => new Candidate(point.Parameter, point.Mean));
}
