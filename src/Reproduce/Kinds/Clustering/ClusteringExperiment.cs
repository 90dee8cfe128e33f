using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using GraphDistances.Statistics;
using Reproduce.Analysis;
using Reproduce.Datasets;
using Reproduce.Formatting;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Settings;
using Reproduce.Stages;

namespace Reproduce.Kinds.Clustering;

/// <param name="Seed">The source of the random starts.</param>
/// <param name="Methods">The methods, each with the grid of its parameter.</param>
/// <param name="TuneOn">The graph on which each grid's best value is found.</param>
/// <param name="Datasets">The graphs on which those values are then evaluated.</param>
/// <param name="Clusters">How many to find; null for as many as a graph has classes.</param>
/// <param name="ClustersPlace">Where the manifest says so.</param>
/// <param name="Restarts">The starts in one trial, of which the least inertia counts.</param>
/// <param name="Repeats">The trials for each mean.</param>
/// <param name="Metrics">"nmi", "ari" or both. The first one tunes.</param>
/// <param name="Test">What decides which scores are set in bold.</param>
/// <param name="PublishedValues">By method, the parameter that the paper's own tuning found.</param>
internal sealed record ClusteringSettings(
    int Seed,
    MethodGrid[] Methods,
    DatasetSpec? TuneOn,
    DatasetSpec[] Datasets,
    int? Clusters,
    Place ClustersPlace,
    int Restarts,
    int Repeats,
    string[] Metrics,
    TestSettings Test,
    IReadOnlyDictionary<string, PrintedNumber> PublishedValues
) : IKindSettings
{
    public string Metric => Metrics[0];
}

/// <summary>
/// The paper's section "Graph node clustering": kernel k-means against known classes. Each parameter is tuned on one
/// graph (Table 1), and then held fixed on the others (Table 2).
/// </summary>
internal sealed class ClusteringExperiment : IExperiment
{
    public const string Nmi = "nmi";
    public const string Ari = "ari";

    private readonly ClusteringSettings settings;
    private readonly MethodGrid[] gridsToTune;

    /// <summary>Empty if no method has a choice of values.</summary>
    private readonly Dataset[] tuningGraph;
    private readonly Dataset[] datasets;

    public ClusteringExperiment(ClusteringSettings settings, DatasetLoader loader)
    {
        this.settings = settings;
        gridsToTune = Array.FindAll(settings.Methods, grid => grid.Points.Count > 1);
        tuningGraph = gridsToTune.Length > 0 ? loader.Load([settings.TuneOn!]) : [];
        datasets = loader.Load(settings.Datasets);

        loader.RequireClasses([.. tuningGraph, .. datasets]);
        var small = datasets.Concat(tuningGraph).FirstOrDefault(dataset => Clusters(dataset) > dataset.Graph.NodeCount);
        if (small is not null)
        {
            throw settings.ClustersPlace.Error($"{small.Name} has only {small.Graph.NodeCount} nodes. Ask for fewer clusters.");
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
            var curve = TuningCurve.Of(tuning, settings.Metric, grid.Method.Name);
            if (grid.Points is [var only])
            {
                chosen.Add(only);
                continue;
            }

            if (curve is null)
            {
                var reason = $"Every value of its grid was refused on {tuningGraph[0].Title}, so none could be chosen.";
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

        IEnumerable<Trial> TrialsOfBoth(IReadOnlyList<WorkUnit> done)
        {
            var atChosen = Trials(Trial.Evaluation, done.Where(unit => chosen.Contains(unit.Point)));
            var atPublished = Trials(Trial.Published, done.Where(unit => published.Contains(unit.Point)));
            return atChosen.Concat(atPublished);
        }

        return new Stage(Trial.Evaluation, Units(Trial.Evaluation, datasets, [.. chosen, .. published]), TrialsOfBoth)
        {
            Refusals = refused => refused.Select(unit => unit.ToRefusal(Trial.Evaluation)).Concat(untuned),
        };
    }

    /// <summary>A unit turns one method's distances Δ into the kernel K = −½·H·Δ·H, and clusters that.</summary>
    private List<WorkUnit> Units(string stage, Dataset[] graphs, GridPoint[] points)
    {
        var units = new List<WorkUnit>();
        foreach (var dataset in graphs)
        {
            var secondsForAStart = 5e-6 + (3e-10 * Math.Pow(dataset.Graph.NodeCount, 2));
            var measuring = new Measuring(
                Seconds: secondsForAStart * settings.Restarts * settings.Repeats,
                Numbers: 2 * settings.Repeats,
                Trials: settings.Metrics.Length * settings.Repeats
            );
            Measurements Measure(SquareMatrix kernel) => Cluster(stage, dataset, kernel);
            foreach (var point in points)
            {
                // A program that returns clusters runs once for each repeat.
                var findsClusters = point.Method.Outside is { Returns: Returns.Clusters };
                var calls = measuring with { Seconds = settings.Repeats * point.Method.Effort(dataset.Graph) };
                units.Add(
                    new WorkUnit(dataset, point, Measure)
                    {
                        Form = MatrixForm.ShuffledKernel,
                        Measuring = findsClusters ? calls : measuring,
                        Clustering = new ClusterScoring(Clusters(dataset), settings.Repeats, found => Score(dataset, found)),
                    }
                );
            }
        }

        return units;
    }

    /// <summary>
    /// Each repeat keeps the least inertia of several random starts, and scores that partition against the classes.
    /// </summary>
    private Measurements Cluster(string stage, Dataset dataset, SquareMatrix kernel)
    {
        var places = ShuffledGraph.Of(dataset.Graph).Places;
        var partitions = new int[settings.Repeats][];
        var hasFailed = new bool[settings.Repeats];
        void Repeat(int repeat, KernelKMeans kMeans)
        {
            // The stream names no method, so all methods get the same starts.
            var random = SeededRandom.For(settings.Seed, dataset.Name, $"{stage} starts", repeat);
            int[] Prototypes() => Array.ConvertAll(random.Distinct(Clusters(dataset), places.Length), node => places[node]);
            var best = kMeans.BestOf(settings.Restarts, Prototypes);
            partitions[repeat] = Array.ConvertAll(places, place => best.Clusters[place]);
            hasFailed[repeat] = double.IsInfinity(best.Inertia);
        }

        // The repeats run side by side, with one k-means for each thread.
        Computation.For(settings.Repeats, () => new KernelKMeans(kernel, Clusters(dataset)), Repeat);
        if (hasFailed.Contains(true))
        {
            FarNode.RefuseIfItHidesTheRest(kernel.ToDistances(1), ShuffledGraph.Of(dataset.Graph).Graph);
            throw new BadInputException(
                $"In {hasFailed.Count(failed => failed)} of {Numbers.Count(settings.Repeats, "repeat")}, "
                    + "no start of k-means ended with "
                    + $"{Clusters(dataset)} distinct clusters. Raise `restarts`, or ask for fewer `clusters`."
            );
        }

        return Score(dataset, partitions);
    }

    private static Measurements Score(Dataset dataset, int[][] partitions) =>
        new()
        {
            [Nmi] = Array.ConvertAll(partitions, clusters => Agreement.NormalizedMutualInformation(clusters, dataset.Graph.Classes)),
            [Ari] = Array.ConvertAll(partitions, clusters => Agreement.AdjustedRandIndex(clusters, dataset.Graph.Classes)),
        };

    private int Clusters(Dataset dataset) => settings.Clusters ?? dataset.Graph.ClassNames.Count;

    private IEnumerable<Trial> Trials(string stage, IEnumerable<WorkUnit> done)
    {
        foreach (var unit in done)
        {
            foreach (var metric in settings.Metrics)
            {
                foreach (var (repeat, score) in unit.Result[metric].Index())
                {
                    yield return unit.ToTrial(stage, metric, score, repeat);
                }
            }
        }
    }
}
