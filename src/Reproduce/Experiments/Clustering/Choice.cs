using Reproduce.Analysis;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Experiments.Clustering;

/// <summary>The values at which one graph is evaluated.</summary>
internal sealed class Choice
{
    /// <param name="settings">The grids, and the rule for ties.</param>
    /// <param name="tuning">The scores that decide.</param>
    /// <param name="claims">They may name published values.</param>
    /// <param name="from">The weights of the graph on which those scores were measured.</param>
    /// <param name="to">The weights of the graph to evaluate.</param>
    public Choice(KindSettings settings, IReadOnlyList<Sample> tuning, PublishedResult[] claims, WeightScale from, WeightScale to)
    {
        foreach (var grid in settings.Methods)
        {
            if (grid.Points.Count == 1)
            {
                Best.Add(grid.Points[0]);
            }
            else if (TuningCurve.Of(tuning, grid.Method.Name, settings.Ties) is { } curve)
            {
                Best.Add(grid.Carried(curve.Best.Parameter!, from, to));
            }
            else
            {
                Untuned.Add(grid.Method);
            }

            if (TuningCurve.PublishedButNotChosen(tuning, grid.Method.Name, settings.Ties, claims) is { } published)
            {
                Published.Add(grid.Carried(published, from, to));
            }
        }
    }

    /// <summary>For each method, the value of the highest mean score.</summary>
    public List<GridPoint> Best { get; } = [];

    /// <summary>
    /// A published table was computed at the published values. Where tuning chose another value, the published one is
    /// evaluated too, so that the claims compare like with like.
    /// </summary>
    public List<GridPoint> Published { get; } = [];

    /// <summary>The methods of which every value was refused.</summary>
    public List<Method> Untuned { get; } = [];

    /// <summary>Whether the point is its method's published one, or the only one that is evaluated.</summary>
    public bool IsAsPublished(GridPoint point) => point == (Published.Find(one => one.Method == point.Method) ?? point);
}
