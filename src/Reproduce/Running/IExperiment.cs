using Reproduce.Results;

namespace Reproduce.Running;

/// <summary>One manifest's work. Making it loads its graphs, and refuses all that can be refused.</summary>
internal interface IExperiment
{
    /// <summary>In order. Each plans its units from the trials of those before it.</summary>
    IReadOnlyList<Func<ExperimentResults, Stage>> Stages { get; }

    /// <summary>Those of the manifests that it runs, if it is a sweep.</summary>
    IEnumerable<MethodFileRecord> MethodFilesOfParts => [];

    /// <summary>What all its stages will take. One that has several must guess at the later ones.</summary>
    Workload Forecast(Stage first) => Workload.Of(first.Units);
}
