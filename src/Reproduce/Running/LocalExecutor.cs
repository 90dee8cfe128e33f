using System.Runtime.ExceptionServices;
using GraphDistances.LinearAlgebra;
using Reproduce.Methods;
using Reproduce.Methods.External;

namespace Reproduce.Running;

/// <summary>
/// Runs units on this machine, as many at once as there are threads and as fit in memory. Each has its own share of the
/// threads, so the backend's threads and ours never compete.
/// </summary>
internal sealed class LocalExecutor(UnitCache cache, Backend backend, int threads, double memory) : IExecutor
{
    private static readonly TimeSpan TimeToEndPrograms = TimeSpan.FromSeconds(3);

    /// <summary>Is told each external command before it starts.</summary>
    public required Action<string> Announce { get; init; }

    public void Execute(IReadOnlyList<WorkUnit> units, Action<WorkUnit> report, CancellationToken stop)
    {
        // Large graphs go first, and one graph's units stay together, so that what they share is held briefly.
        var byGraph = UnitGroup.Of(units).GroupBy(group => group.Graph).OrderByDescending(graph => graph.Key.NodeCount);
        var queue = new Schedule([.. byGraph.SelectMany(graph => graph)], threads, memory);
        var host = new ProgramHost(Announce, stop);
        var workers = new Task[Math.Min(threads, units.Count)];
        for (var i = 0; i < workers.Length; i++)
        {
            workers[i] = new Task(() => Work(queue, host, report, stop), TaskCreationOptions.LongRunning);
            workers[i].Start(TaskScheduler.Default);
        }

        try
        {
            // On Ctrl-C this returns at once. The units under way are dropped with the process.
            Task.WaitAll(workers, stop);
        }
        catch (OperationCanceledException) when (units.Any(unit => unit.Point.Method is ExternalMethod))
        {
            // Other programs would outlive this one.
            SpinWait.SpinUntil(() => workers.All(worker => worker.IsCompleted), TimeToEndPrograms);
            throw;
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    private static UnitFailure FailureOf(Exception error) =>
        error switch
        {
            ExternalException => new(error.Message),
            OutOfMemoryException or BadInputException { IsLackOfMemory: true } => new(
                "the memory ran out. Use a smaller graph, or lower --memory to run fewer units at once.",
                $"{error}"
            ),
            _ => new($"{error.Message.TrimEnd('.')}. The stack trace is in run.log.", $"{error}"),
        };

    private void Work(Schedule queue, ProgramHost host, Action<WorkUnit> report, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested && queue.Take() is { } taken)
        {
            var (group, share) = taken;
            try
            {
                using var computation = new Computation(backend, share);
                Run(group, host, report, stop);
            }
            catch
            {
                queue.Abandon();
                throw;
            }
            finally
            {
                queue.Release(group, share);
            }
        }
    }

    private void Run(UnitGroup group, ProgramHost host, Action<WorkUnit> report, CancellationToken stop)
    {
        var first = group.Units[0];
        using var shared = new SharedResult { Calls = first.Point.Method.IsProgram ? cache.CallsOf(first) : null };
        foreach (var unit in group.Units.TakeWhile(_ => !stop.IsCancellationRequested))
        {
            shared.IsNeededLater = unit != group.Units[^1];
            Run(unit, host, shared);
            report(unit);
        }

        if (group.Units.All(unit => unit.IsDone))
        {
            shared.Calls?.Remove();
        }
    }

    private void Run(WorkUnit unit, ProgramHost host, SharedResult shared)
    {
        Measurements result;
        try
        {
            result = unit.Compute(host, shared);
        }
        catch (Exception error)
        {
            unit.Failure = FailureOf(error);
            return;
        }

        // A full disk is no fault of the unit, and stops the run.
        cache.Store(unit, result);
        unit.Finish(result);
    }
}
