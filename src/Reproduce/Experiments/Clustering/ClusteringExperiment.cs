using Reproduce.Analysis;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Clustering;

/// <summary>
/// The paper's section "Graph node clustering": kernel k-means against known classes. Each parameter is tuned on one
/// graph (Table 1), and then held fixed on the others (Table 2).
/// </summary>
internal sealed class ClusteringExperiment : IExperiment
{
    private readonly ClusteringSettings settings;
    private readonly MethodGrid[] gridsToTune;

    /// <summary>Empty if no method has a choice of values; several if they are the draws of a family.</summary>
    private readonly Dataset[] tuningGraph;
    private readonly Dataset[] datasets;

    public ClusteringExperiment(ClusteringSettings settings, DatasetLoader loader)
    {
        this.settings = settings;
        gridsToTune = Array.FindAll(settings.Methods, grid => grid.Points.Count > 1);
        tuningGraph = gridsToTune.Length > 0 ? loader.Load([settings.TuneOn!]) : [];
        datasets = loader.Load(settings.Datasets);

        if (settings.Clusters is null)
        {
            loader.RequireClasses([.. tuningGraph, .. datasets], "Or give `clusters`, to score by modularity.");
        }

        var small = datasets.Concat(tuningGraph).FirstOrDefault(one => settings.ClustersIn(one.Graph) > one.Graph.NodeCount);
        if (small is not null)
        {
            throw settings.ClustersLocation.Error(
                $"{small.Name} has only {small.Graph.NodeCount} nodes. Ask for fewer clusters."
            );
        }
    }

    public IReadOnlyList<Func<ExperimentResults, Stage>> Stages => [_ => Tuning(), Evaluation];

    /// <summary>Which value tuning will choose hardly matters to the time.</summary>
    public Workload Forecast(Stage first)
    {
        var evaluation = Units(Trial.Evaluation, datasets, Array.ConvertAll(settings.Methods, grid => grid.Points[0]));
        return Workload.Of([.. Tuning().Units, .. evaluation]);
    }

    /// <summary>Every value of every grid, on the tuning graph.</summary>
    private Stage Tuning()
    {
        var units = Units(Trial.Tuning, tuningGraph, MethodGrid.AllPoints(gridsToTune));
        return new Stage(Trial.Tuning, units, done => Trials(Trial.Tuning, done));
    }

    /// <summary>Each method on the other graphs, at the value with the highest mean score in tuning.</summary>
    private Stage Evaluation(ExperimentResults tuning)
    {
        var chosen = new List<GridPoint>();
        var published = new List<GridPoint>();
        var untuned = new List<Refusal>();
        foreach (var grid in settings.Methods)
        {
            var curve = TuningCurve.Of(tuning, grid.Method.Name);
            if (grid.Points is [var only])
            {
                chosen.Add(only);
                continue;
            }

            if (curve is null)
            {
                var where = tuningGraph[0].Draw?.Title ?? tuningGraph[0].Title;
                var reason = $"Every value of its grid was refused on {where}, so none could be chosen.";
                untuned.AddRange(
                    datasets.Select(dataset => new Refusal(Trial.Evaluation, dataset.Name, grid.Method.Name, null, reason))
                );
                continue;
            }

            chosen.Add(new GridPoint(grid.Method, curve.Best.Parameter));

            // The published table was computed at the published value. If tuning chose another, claims need both.
            var atPublishedValue = curve.PublishedButNotChosen(settings.PublishedValues);
            if (atPublishedValue is not null)
            {
                published.Add(new GridPoint(grid.Method, atPublishedValue.Parameter));
            }
        }

        IEnumerable<WorkUnit> At(List<GridPoint> points, IReadOnlyList<WorkUnit> done) =>
            done.Where(unit => points.Contains(unit.Point));
        IEnumerable<Trial> TrialsOfBoth(IReadOnlyList<WorkUnit> done) =>
            Trials(Trial.Evaluation, At(chosen, done)).Concat(Trials(Trial.Published, At(published, done)));

        // Partitions are compared among all methods, so those whose choice was the published one count there too.
        var asPublished = published.Count == 0 ? [] : published.UnionBy(chosen, point => point.Method).ToList();
        IEnumerable<Trial> FactsOfBoth(IReadOnlyList<WorkUnit> done) =>
            BestPartitions
                .Facts(Trial.Evaluation, At(chosen, done))
                .Concat(BestPartitions.Facts(Trial.Published, At(asPublished, done)));

        return new Stage(Trial.Evaluation, Units(Trial.Evaluation, datasets, [.. chosen, .. published]), TrialsOfBoth)
        {
            Refusals = refused => refused.Select(unit => unit.ToRefusal(Trial.Evaluation)).Concat(untuned),
            Nodes = done => BestPartitions.Nodes(At(chosen, done)),
            Partitions = FactsOfBoth,
        };
    }

    private List<WorkUnit> Units(string stage, Dataset[] graphs, GridPoint[] points) =>
        [.. graphs.SelectMany(one => points.Select(point => new WorkUnit(one, point, new ClusteringTask(settings, stage, one))))];

    private IEnumerable<Trial> Trials(string stage, IEnumerable<WorkUnit> done)
    {
        foreach (var unit in done)
        {
            foreach (var metric in settings.MetricsFor(unit.Dataset.Graph.HasClasses))
            {
                foreach (var (repeat, score) in unit.Result[metric.Name].Index())
                {
                    yield return unit.ToTrial(stage, metric.Name, score, repeat);
                }
            }
        }
    }
}
