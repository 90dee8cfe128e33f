using GraphDistances.Distances;
using GraphDistances.Learning;
using Reproduce.Datasets;

namespace Reproduce.Methods;

internal static class MethodRegistry
{
    /// <summary>A method's position here fixes its colour and marker, so a new one goes at the end.</summary>
    private static readonly BuiltInMethod[] Listed =
    [
        new DistanceMethod("rsp", "RSP", "randomized shortest path", x => new RandomizedShortestPath(x)) { Matrices = 4 }
            .Over(RandomizedShortestPath.Parameter, "log: [1e-4, 20]", GridUnit.Costs),
        new DistanceMethod("fe", "FE", "free energy", x => new FreeEnergy(x))
            .Over(FreeEnergy.Parameter, "log: [1e-4, 100]", GridUnit.Costs),
        new DistanceMethod("log-forest", "logFor", "logarithmic forest", x => new LogForest(x))
            .Over(LogForest.Parameter, "log: [1e-2, 500]", GridUnit.Affinities),
        new DistanceMethod("sp-ct", "SP-CT", "shortest path mixed with resistance", x => new ShortestPathResistanceMix(x))
            .Over(ShortestPathResistanceMix.Parameter, "linear: [0, 1]") with { Matrices = 4, SparseMatrices = 3 },
        new KernelMethod("sigmoid-ct", "SigCT", "sigmoid commute-time kernel", x => new SigmoidCommuteTime(x))
            .Over(SigmoidCommuteTime.Parameter, "log: [1e-2, 1e3]") with { SparseMatrices = 3 },
        new DistanceMethod("p-resistance", "pRes", "p-resistance", x => new PResistance(x)) { SparseMatrices = null }
            .Over(PResistance.Parameter, "linear: [1.25, 2], points: 4") with { SpecialSeconds = FlowSeconds },
        new DistanceMethod("sp", "SP", "shortest path", _ => new ShortestPath()),
        new DistanceMethod("ct", "CT", "commute time", _ => new CommuteTime()),
        new DistanceMethod("resistance", "Resistance", "effective resistance", _ => new Resistance()),
        new DistanceMethod("hops", "Hops", "fewest edges", _ => new Hops()),
        new DistanceMethod("commute-cost", "CC", "commute cost", _ => new CommuteCost()),
        new DistanceMethod("surprisal", "Surprisal", "bag-of-paths surprisal", x => new Surprisal(x)) { SparseMatrices = 2 }
            .Over(Surprisal.Parameter, "log: [1e-4, 100]", GridUnit.Costs),
        new DistanceMethod("amplified-commute", "AmpCT", "amplified commute", _ => new AmplifiedCommute()) { SparseMatrices = 3 },
        new DistanceMethod("walk", "Walk", "walk distance", x => new Walk(x)).Over(Walk.Parameter, "linear: [0.025, 0.975]"),
        new DistanceMethod("communicability", "Comm", "communicability", x => new Communicability(x))
            .Over(Communicability.Parameter, "log: [1e-4, 1]", GridUnit.Affinities)
            .Exponential(),
        new KernelMethod("sigmoid-corrected-ct", "SigCCT", "sigmoid corrected commute-time kernel", SigmoidCorrected)
            .Over(SigmoidCommuteTime.Parameter, "log: [1e-2, 1e3]") with { SparseMatrices = 3 },
        new KernelMethod("katz", "Katz", "Katz kernel", x => new KatzKernel(x)).Over(Walk.Parameter, "linear: [0.025, 0.975]"),
        new KernelMethod("forest", "For", "forest kernel", x => new ForestKernel(x))
            .Over(LogForest.Parameter, "log: [1e-2, 500]", GridUnit.Affinities),
        new KernelMethod("heat", "Heat", "heat kernel", x => new HeatKernel(x))
            .Over(HeatKernel.Parameter, "log: [1e-3, 10]", GridUnit.Affinities)
            .Exponential(),
        new KernelMethod("normalised-heat", "NHeat", "normalised heat kernel", x => new NormalisedHeatKernel(x))
            .Over(HeatKernel.Parameter, "log: [0.03, 30]")
            .Exponential(),
        new KernelMethod("pagerank", "PR", "PageRank kernel", x => new PageRankKernel(x))
            .Over(LogPageRank.Parameter, "linear: [0.025, 0.975]"),
        new DistanceMethod("log-communicability", "logComm", "logarithmic communicability", x => new LogCommunicability(x))
            .Over(LogCommunicability.Parameter, "log: [1e-3, 10]", GridUnit.Affinities)
            .Exponential(),
        new DistanceMethod("log-heat", "logHeat", "logarithmic heat", x => new LogHeat(x))
            .Over(LogHeat.Parameter, "log: [1e-3, 10]", GridUnit.Affinities)
            .Exponential(),
        new DistanceMethod("log-normalised-heat", "logNHeat", "logarithmic normalised heat", x => new LogNormalisedHeat(x))
            .Over(LogNormalisedHeat.Parameter, "log: [0.03, 30]")
            .Exponential(),
        new DistanceMethod("log-pagerank", "logPR", "logarithmic PageRank", x => new LogPageRank(x))
            .Over(LogPageRank.Parameter, "linear: [0.025, 0.975]"),
        new LocalMethod("common-neighbours", "CN", "common neighbours", new CommonNeighbours()),
        new LocalMethod("jaccard", "Jaccard", "Jaccard's coefficient", new Jaccard()),
        new LocalMethod("adamic-adar", "AA", "Adamic–Adar index", new AdamicAdar()),
        new LocalMethod("resource-allocation", "RA", "resource allocation", new ResourceAllocation()),
        new LocalMethod("preferential-attachment", "PA", "preferential attachment", new PreferentialAttachment()),
        new KernelMethod("label-spreading", "Label spreading", "label spreading kernel", x => new LabelSpreadingKernel(x))
            .Over(LogPageRank.Parameter, "linear: [0.025, 0.975]"),
        new SpectralMethod { SparseMatrices = 2 }.Over(SpectralKernel.Parameter, defaultGrid: null),
        new LeidenMethod().Over(Leiden.Parameter, "1"),
    ];

    public static IReadOnlyList<BuiltInMethod> All { get; } = [.. Listed.Select((method, i) => method with { StyleNumber = i })];

    public static KnownName[] KnownNames { get; } = [.. All.Select(method => method.KnownName)];

    /// <summary>What else people type for a method, for suggestions.</summary>
    public static IEnumerable<(string Alias, string Name)> Aliases =>
        All.SelectMany(method => new[] { (method.Label, method.Name), (method.Title, method.Name) });

    /// <summary>Those that have a value each way, and so take a directed graph.</summary>
    public static string OneWayNames => string.Join(", ", All.Where(method => method.TakesDirected).Select(one => one.Name));

    /// <summary>By its name or its label, in any letter case; null if there is none.</summary>
    public static BuiltInMethod? Find(string name) => Named(KnownName.Find(name, KnownNames) ?? name);

    public static BuiltInMethod Get(string name) =>
        Find(name)
        ?? throw new BadInputException($"unknown method '{name}'.{Suggestion.For(name, All.Select(one => one.Name), Aliases)}");

    /// <summary>Null unless this is the very name of a built-in method.</summary>
    public static BuiltInMethod? Named(string name) => All.FirstOrDefault(method => method.Name == name);

    private static double FlowSeconds(GraphOutline graph) => 2e-8 * graph.NodeCount * graph.NodeCount * graph.EdgeCount;

    private static SigmoidCorrectedCommuteTime SigmoidCorrected(double value) => new(value);

    /// <summary>It has no sparse way, and its series and squarings take about as long as seven inverses.</summary>
    private static BuiltInMethod Exponential(this BuiltInMethod method) =>
        method with { SparseMatrices = null, SpecialSeconds = graph => 7 * Method.SecondsOfDenseInverse(graph) };
}
