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
internal sealed class ClusteringExperiment : Experiment
{
    private readonly ClusteringSettings settings;
    private readonly MethodGrid[] gridsToTune;

    /// <summary>Empty if no method has a choice of values; several if they are the draws of a family.</summary>
    private readonly Dataset[] tuningGraph;
    private readonly Dataset[] datasets;

    public ClusteringExperiment(ClusteringSettings settings, ExperimentContext context)
        : base(context)
    {
        var loader = context.Loader;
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

    public override IEnumerable<Stage> Stages()
    {
        var tuning = Plan(Trial.Tuning, tuningGraph, _ => MethodGrid.AllPoints(gridsToTune));
        yield return tuning;
        Recorded.Trials.AddRange(Trials(Trial.Tuning, tuning.Measured));
        Recorded.Refusals.AddRange(tuning.Refusals);

        var curves = Recorded.Pooled();
        var chosen = new List<GridPoint>();
        var published = new List<GridPoint>();
        var untuned = new List<Refusal>();
        foreach (var grid in settings.Methods)
        {
            var curve = TuningCurve.Of(curves, grid.Method.Name);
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

        var evaluation = Plan(Trial.Evaluation, datasets, _ => [.. chosen, .. published]);
        yield return evaluation;
        IEnumerable<WorkUnit> At(List<GridPoint> points) => evaluation.Measured.Where(unit => points.Contains(unit.Point));
        Recorded.Trials.AddRange([.. Trials(Trial.Evaluation, At(chosen)), .. Trials(Trial.Published, At(published))]);
        Recorded.Refusals.AddRange([.. evaluation.Refusals, .. untuned]);
        Recorded.Nodes = [.. BestPartitions.Nodes(At(chosen))];
        var asPublished = published.Count == 0 ? [] : published.UnionBy(chosen, point => point.Method).ToList();
        Recorded.Partitions.AddRange(BestPartitions.Facts(Trial.Evaluation, At(chosen)));
        Recorded.Partitions.AddRange(BestPartitions.Facts(Trial.Published, At(asPublished)));
    }

    /// <summary>Which value tuning will choose hardly matters to the time.</summary>
    public override Workload Forecast(Stage first)
    {
        var evaluation = Plan(Trial.Evaluation, datasets, _ => settings.Methods.Select(grid => grid.Points[0]));
        return Workload.Of(first.Name == Trial.Tuning ? [.. first.Units, .. evaluation.Units] : first.Units);
    }

    protected override IUnitTask TaskOf(string stage, Dataset dataset) => new ClusteringTask(settings, stage, dataset);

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
