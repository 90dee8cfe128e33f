using GraphDistances.Distances;
using Reproduce.Datasets;

namespace Reproduce.Methods;

internal static class MethodRegistry
{
    /// <summary>A method's position here fixes its colour and marker, so a new one goes at the end.</summary>
    private static readonly Method[] Listed =
    [
        new Method("rsp", "RSP", "randomized shortest path") { Matrices = 4, Unit = GridUnit.Costs }
            .ComputedBy(x => new RandomizedShortestPath(x), RandomizedShortestPath.Parameter, "log: [1e-4, 20]"),
        new Method("fe", "FE", "free energy") { Unit = GridUnit.Costs }
            .ComputedBy(x => new FreeEnergy(x), FreeEnergy.Parameter, "log: [1e-4, 100]"),
        new Method("log-forest", "logFor", "logarithmic forest") { Unit = GridUnit.Affinities }
            .ComputedBy(x => new LogForest(x), LogForest.Parameter, "log: [1e-2, 500]"),
        new Method("sp-ct", "SP-CT", "shortest path mixed with resistance") { Matrices = 4, SparseMatrices = 3 }
            .ComputedBy(x => new ShortestPathResistanceMix(x), ShortestPathResistanceMix.Parameter, "linear: [0, 1]"),
        new Method("sigmoid-ct", "SigCT", "sigmoid commute-time kernel") { SparseMatrices = 3 }
            .ComputedBy(x => new SigmoidCommuteTime(x), SigmoidCommuteTime.Parameter, "log: [1e-2, 1e3]"),
        new Method("p-resistance", "pRes", "p-resistance") { SparseMatrices = null, SpecialSeconds = FlowSeconds }
            .ComputedBy(x => new PResistance(x), PResistance.Parameter, "linear: [1.25, 2], points: 4"),
        new Method("sp", "SP", "shortest path").ComputedBy(_ => new ShortestPath()),
        new Method("ct", "CT", "commute time").ComputedBy(_ => new CommuteTime()),
        new Method("resistance", "Resistance", "effective resistance").ComputedBy(_ => new Resistance()),
        new Method("hops", "Hops", "fewest edges").ComputedBy(_ => new Hops()),
        new Method("commute-cost", "CC", "commute cost").ComputedBy(_ => new CommuteCost()),
        new Method("surprisal", "Surprisal", "bag-of-paths surprisal") { SparseMatrices = 2, Unit = GridUnit.Costs }
            .ComputedBy(x => new Surprisal(x), Surprisal.Parameter, "log: [1e-4, 100]"),
        new Method("amplified-commute", "AmpCT", "amplified commute") { SparseMatrices = 3 }
            .ComputedBy(_ => new AmplifiedCommute()),
        new Method("walk", "Walk", "walk distance").ComputedBy(x => new Walk(x), Walk.Parameter, "linear: [0.025, 0.975]"),
        Exponential("communicability", "Comm", "communicability", GridUnit.Affinities)
            .ComputedBy(x => new Communicability(x), Communicability.Parameter, "log: [1e-4, 1]"),
        new Method("sigmoid-corrected-ct", "SigCCT", "sigmoid corrected commute-time kernel") { SparseMatrices = 3 }
            .ComputedBy(x => new SigmoidCorrectedCommuteTime(x), SigmoidCommuteTime.Parameter, "log: [1e-2, 1e3]"),
        new Method("katz", "Katz", "Katz kernel").ComputedBy(x => new KatzKernel(x), Walk.Parameter, "linear: [0.025, 0.975]"),
        new Method("forest", "For", "forest kernel") { Unit = GridUnit.Affinities }
            .ComputedBy(x => new ForestKernel(x), LogForest.Parameter, "log: [1e-2, 500]"),
        Exponential("heat", "Heat", "heat kernel", GridUnit.Affinities)
            .ComputedBy(x => new HeatKernel(x), HeatKernel.Parameter, "log: [1e-3, 10]"),
        Exponential("normalised-heat", "NHeat", "normalised heat kernel")
            .ComputedBy(x => new NormalisedHeatKernel(x), HeatKernel.Parameter, "log: [0.03, 30]"),
        new Method("pagerank", "PR", "PageRank kernel")
            .ComputedBy(x => new PageRankKernel(x), LogPageRank.Parameter, "linear: [0.025, 0.975]"),
        Exponential("log-communicability", "logComm", "logarithmic communicability", GridUnit.Affinities)
            .ComputedBy(x => new LogCommunicability(x), LogCommunicability.Parameter, "log: [1e-3, 10]"),
        Exponential("log-heat", "logHeat", "logarithmic heat", GridUnit.Affinities)
            .ComputedBy(x => new LogHeat(x), LogHeat.Parameter, "log: [1e-3, 10]"),
        Exponential("log-normalised-heat", "logNHeat", "logarithmic normalised heat")
            .ComputedBy(x => new LogNormalisedHeat(x), LogNormalisedHeat.Parameter, "log: [0.03, 30]"),
        new Method("log-pagerank", "logPR", "logarithmic PageRank")
            .ComputedBy(x => new LogPageRank(x), LogPageRank.Parameter, "linear: [0.025, 0.975]"),
        Local("common-neighbours", "CN", "common neighbours", new CommonNeighbours()),
        Local("jaccard", "Jaccard", "Jaccard's coefficient", new Jaccard()),
        Local("adamic-adar", "AA", "Adamic–Adar index", new AdamicAdar()),
        Local("resource-allocation", "RA", "resource allocation", new ResourceAllocation()),
        Local("preferential-attachment", "PA", "preferential attachment", new PreferentialAttachment()),
    ];

    public static IReadOnlyList<Method> All { get; } =
        [.. Listed.Select((method, i) => method with { BuiltInName = method.Name, StyleNumber = i })];

    public static KnownName[] KnownNames { get; } = [.. All.Select(method => method.KnownName)];

    /// <summary>What else people type for a method, for suggestions.</summary>
    public static IEnumerable<(string Alias, string Name)> Aliases =>
        All.SelectMany(method => new[] { (method.Label, method.Name), (method.Title, method.Name) });

    /// <summary>Those that have a value each way, and so take a directed graph.</summary>
    public static string OneWayNames => string.Join(", ", All.Where(method => method.TakesDirected).Select(one => one.Name));

    /// <summary>By its name or its label, in any letter case; null if there is none.</summary>
    public static Method? Find(string name) => Named(KnownName.Find(name, KnownNames) ?? name);

    public static Method Get(string name) =>
        Find(name)
        ?? throw new BadInputException($"unknown method '{name}'.{Suggestion.For(name, All.Select(one => one.Name), Aliases)}");

    /// <summary>Null unless this is the very name of a built-in method.</summary>
    public static Method? Named(string name) => All.FirstOrDefault(method => method.Name == name);

    private static double FlowSeconds(GraphOutline graph) => 2e-8 * graph.NodeCount * graph.NodeCount * graph.EdgeCount;

    /// <summary>Link prediction asks it for pairs. To any other kind of experiment it is a kernel.</summary>
    private static Method Local(string name, string label, string title, LocalScore score) =>
        new(name, label, title)
        {
            Local = score,
            IsKernel = true,
            Compute = (graph, _) => score.Compute(graph),
            Matrices = 1,
            SparseMatrices = null,
            SpecialSeconds = graph => 1e-8 * graph.Pairs,
        };

    /// <summary>It has no sparse way, and its series and squarings take about as long as ten inverses.</summary>
    private static Method Exponential(string name, string label, string title, GridUnit? unit = null) =>
        new(name, label, title)
        {
            Unit = unit,
            SparseMatrices = null,
            SpecialSeconds = graph => 5e-10 * Math.Pow(graph.NodeCount, 3),
        };
}
