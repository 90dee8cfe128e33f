namespace Reproduce.Running;

internal interface IExecutor
{
    /// <summary>
    /// Returns when every unit is finished and cached, or has its error set. It reports each one as that happens.
    /// </summary>
    void Execute(IReadOnlyList<WorkUnit> units, Action<WorkUnit> report, CancellationToken stop);
}
