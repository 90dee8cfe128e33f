using GraphDistances.LinearAlgebra;
using Reproduce.Methods;
using Reproduce.Running;

namespace Reproduce.Experiments;

/// <summary>Measures a method's distances, with the rows in the order of the dataset's nodes.</summary>
internal sealed class DistancesTask(Func<SquareMatrix, Measurements> measure, CostEstimate? cost = null) : IUnitTask
{
    /// <summary>Putting a matrix back in order takes a second one, and what is measured on it may take a third.</summary>
    public CostEstimate Cost(Method method) => (cost ?? new()) with { Matrices = 3 };

    public Measurements Run(MethodCall call)
    {
        using var distances = call.DistancesByNode();
        return measure(distances);
    }
}
