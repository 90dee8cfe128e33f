using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace Reproduce.Methods;

internal static class MethodRegistry
{
    /// <summary>A method's place here fixes its colour and marker, so a new one goes at the end.</summary>
    private static readonly Method[] Listed =
    [
        WithParameter(
            "rsp",
            "RSP",
            "randomized shortest path",
            RandomizedShortestPath.Parameter,
            "log: [1e-4, 20]",
            x => new RandomizedShortestPath(x),
            matrices: 4
        ),
        WithParameter("fe", "FE", "free energy", FreeEnergy.Parameter, "log: [1e-4, 100]", x => new FreeEnergy(x)),
        WithParameter(
            "log-forest",
            "logFor",
            "logarithmic forest",
            LogForest.Parameter,
            "log: [1e-2, 500]",
            x => new LogForest(x)
        ),
        WithParameter(
            "sp-ct",
            "SP-CT",
            "shortest path mixed with resistance",
            ShortestPathResistanceMix.Parameter,
            "linear: [0, 1]",
            x => new ShortestPathResistanceMix(x),
            matrices: 4,
            sparseMatrices: 3
        ),
        SigmoidKernel(
            "sigmoid-ct",
            "SigCT",
            "sigmoid commute-time kernel",
            (graph, a) => new SigmoidCommuteTime(a).Compute(graph)
        ),
        PResistanceMethod(),
        WithoutParameter("sp", "SP", "shortest path", new ShortestPath()),
        WithoutParameter("ct", "CT", "commute time", new CommuteTime()),
        WithoutParameter("resistance", "Resistance", "effective resistance", new Resistance()),
        WithoutParameter("hops", "Hops", "fewest edges", new Hops()),
        WithoutParameter("commute-cost", "CC", "commute cost", new CommuteCost()),
        WithParameter(
            "surprisal",
            "Surprisal",
            "bag-of-paths surprisal",
            Surprisal.Parameter,
            "log: [1e-4, 100]",
            x => new Surprisal(x),
            sparseMatrices: 2
        ),
        WithoutParameter("amplified-commute", "AmpCT", "amplified commute", new AmplifiedCommute()) with { SparseMatrices = 3 },
        WithParameter("walk", "Walk", "walk distance", Walk.Parameter, "linear: [0.025, 0.975]", x => new Walk(x)),
        WithParameter(
            "communicability",
            "Comm",
            "communicability",
            Communicability.Parameter,
            "log: [1e-4, 1]",
            x => new Communicability(x),
            sparseMatrices: null
        ),
        SigmoidKernel(
            "sigmoid-corrected-ct",
            "SigCCT",
            "sigmoid corrected commute-time kernel",
            (graph, a) => new SigmoidCorrectedCommuteTime(a).Compute(graph)
        ),
    ];

    public static IReadOnlyList<Method> All { get; } = [.. Listed.Select((method, place) => method with { StyleNumber = place })];

    /// <summary>What else people type for a method, for suggestions.</summary>
    public static IEnumerable<(string Alias, string Name)> Aliases =>
        All.SelectMany(method => new[] { (method.Label, method.Name), (method.Title, method.Name) });

    /// <summary>By its name or its label, in any letter case.</summary>
    public static Method Get(string name)
    {
        bool IsName(string text) => text.Equals(name, StringComparison.OrdinalIgnoreCase);
        var found = All.FirstOrDefault(method => IsName(method.Name) || IsName(method.Label));
        if (found is not null)
        {
            return found;
        }

        throw new BadInputException(
            $"unknown method '{name}'.{Suggestion.For(name, All.Select(method => method.Name), Aliases)}"
        );
    }

    /// <summary>Null unless this is the very name of a built-in method.</summary>
    public static Method? Named(string name) => All.FirstOrDefault(method => method.Name == name);

    private static Method WithoutParameter(string name, string label, string title, IDistance distance) =>
        new(name, label, title, null, null, (graph, _) => distance.Compute(graph))
        {
            Distance = _ => distance,
            SparseMatrices = 1,
        };

    private static Method WithParameter(
        string name,
        string label,
        string title,
        Parameter parameter,
        string grid,
        Func<double, IDistance> at,
        int matrices = Method.UsualMatrices,
        int? sparseMatrices = 1
    ) =>
        new(name, label, title, parameter, grid, (graph, value) => at(value).Compute(graph))
        {
            Distance = at,
            Matrices = matrices,
            SparseMatrices = sparseMatrices,
        };

    private static Method SigmoidKernel(string name, string label, string title, Func<Graph, double, SquareMatrix> compute) =>
        new(name, label, title, SigmoidCommuteTime.Parameter, "log: [1e-2, 1e3]", compute)
        {
            IsKernel = true,
            SparseMatrices = 3,
        };

    private static Method PResistanceMethod()
    {
        var method = WithParameter(
            "p-resistance",
            "pRes",
            "p-resistance",
            PResistance.Parameter,
            "linear: [1.25, 2], points: 4",
            x => new PResistance(x),
            sparseMatrices: null
        );
        return method with { SpecialSeconds = graph => 2e-8 * graph.NodeCount * graph.NodeCount * graph.EdgeCount };
    }
}
