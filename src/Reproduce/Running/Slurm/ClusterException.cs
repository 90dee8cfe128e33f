namespace Reproduce.Running.Slurm;

/// <summary>The cluster does not answer, through no fault of the run. The message says what to do.</summary>
internal sealed class ClusterException(string message) : Exception(message);
