using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Methods.External;
using Reproduce.Results;

namespace Reproduce.Running;

/// <summary>What a unit is for, such as tuning. It has a repeat only where each repeat has units of its own.</summary>
internal sealed record StageName(string Name, int? Repeat = null)
{
    /// <summary>It is part of the names of random streams.</summary>
    public override string ToString() => Repeat is null ? Name : $"{Name} {Repeat}";
}

/// <summary>Where a unit was planned, so that another process can plan it again.</summary>
/// <param name="Experiment">The folder of its manifest in the results.</param>
/// <param name="Seed">The seed under which that manifest runs.</param>
/// <param name="Stage">What it is for.</param>
internal sealed record UnitOrigin(string Experiment, int Seed, StageName Stage);

/// <summary>Why a unit has no result. The stack trace is null where the cause lies outside this program.</summary>
internal sealed record UnitFailure(string Message, string? StackTrace = null);

/// <summary>
/// One matrix and what is measured on it: a pure function of its <see cref="Identity"/>, so that it can be cached, or
/// sent elsewhere.
/// </summary>
internal sealed class WorkUnit(Dataset dataset, GridPoint point, IUnitTask task, UnitOrigin origin, string protocol)
{
    /// <summary>For the fresh memory of a matrix, and the passes over it, whatever the method.</summary>
    public const double SecondsForEachPair = 2e-8;

    private readonly string taskKey = CacheKey.Of(task.Settings(point));

    /// <summary>Dropped once the unit is done, and with it whatever the units of one graph shared.</summary>
    private IUnitTask? pending = task;

    private Measurements? result;

    public Dataset Dataset => dataset;

    public GridPoint Point => point;

    public CostEstimate Cost { get; } = task.Cost(point);

    public UnitOrigin Origin => origin;

    /// <summary>The dataset's name is part of it, as random streams derive from that.</summary>
    public string Identity =>
        $"{dataset.Outline.Hash}\n{dataset.Name}\n{point.Method.Name}\n{point.Parameter}\n{protocol}\n{origin.Stage}\n{taskKey}"
        + $"\n{point.Method.Identity(dataset.Name, point.Parameter)}";

    /// <summary>The same for the units that can use one result of their method.</summary>
    public string SharedIdentity =>
        $"{dataset.Outline.Hash}\n{dataset.Name}\n{origin}\n{protocol}\n{point.Method.CallIdentity(dataset.Name, point)}";

    public string Name => $"{point.Label} on {dataset.Name}";

    /// <summary>The seconds for its method's result, roughly, on one core.</summary>
    public double Effort =>
        Cost.HasMatrix
            ? point.Method.Seconds(dataset.Outline) + OfPairs + OfComponents
            : (3e-7 * dataset.Outline.EdgeCount) + Cost.SolverSeconds;

    private double OfPairs => (Cost.ReadsAllPairs ? 1 : 0.1) * SecondsForEachPair * dataset.Outline.Pairs;

    private double OfComponents => 1e-4 * (dataset.Outline.Parts.Length - 1);

    /// <summary>With numbers, or with a refusal.</summary>
    public bool IsDone => result is not null;

    public bool IsRefused => Result.Refusal is not null;

    public UnitFailure? Failure { get; set; }

    /// <summary>Neither done nor failed.</summary>
    public bool IsOpen => !IsDone && Failure is null;

    public Measurements Result => result ?? throw new InvalidOperationException($"{Name} is not done.");

    /// <summary>The bytes that it needs at most: its matrices, and the edges in the shuffled graph and in the solver.</summary>
    /// <param name="isShared">Whether the method's matrix must stay as it is, for other units.</param>
    public double Memory(bool isShared)
    {
        var graph = dataset.Outline;
        var ofLearner = Math.Max(1, Cost.Matrices) + (isShared ? 1 : 0);
        var matrices = Cost.HasMatrix ? Math.Max(point.Method.Bytes(graph), sizeof(double) * ofLearner * graph.Pairs) : 0;
        return matrices + (sizeof(double) * (Cost.HasMatrix ? 11.0 : 3) * graph.EdgeCount) + Cost.Bytes;
    }

    /// <summary>A refusal is as much a result as numbers are. Any other exception is a failure.</summary>
    public Measurements Compute(ProgramHost host, SharedResult shared)
    {
        try
        {
            var call = new MethodCall(point, dataset, host, ProgramRandom, shared);
            var measured = pending!.Run(call);
            measured.CertifiedGap = call.CertifiedGap;
            measured.Seconds = call.Seconds;
            measured.IsRandom = call.IsRandom;
            return measured;
        }
        catch (Exception refusal) when (refusal is ExternalRefusal or BadInputException { IsLackOfMemory: false })
        {
            return new Measurements { Refusal = refusal.Message };
        }
    }

    /// <summary>Takes a result, computed or cached.</summary>
    public void Finish(Measurements measured)
    {
        result = measured;
        pending = null;
    }

    public Trial ToTrial(string stage, string metric, double value, int repeat = 0, string condition = "") =>
        new(stage, dataset.Name, point.Method.Name, point.Parameter, condition, repeat, metric, value);

    public NodeResult ToNodeResult(int node, string found) =>
        new(dataset.Name, point.Method.Name, point.Parameter, dataset.Outline.NameOf(node), dataset.Outline.LabelOf(node), found);

    /// <summary>The draws of a family count as one dataset.</summary>
    public MethodTime ToTime() =>
        new(dataset.Draw?.Sample ?? dataset.Name, point.Method.Name, point.Parameter, Result.Seconds!.Value);

    public Refusal ToRefusal(string stage) => new(stage, dataset.Name, point.Method.Name, point.Parameter, Result.Refusal!);

    /// <summary>The streams name neither the method nor the value, so all get the same seeds and orders.</summary>
    private SeededRandom ProgramRandom(int repeat) =>
        SeededRandom.For(origin.Seed, dataset.Name, $"{origin.Stage} program", repeat);
}
