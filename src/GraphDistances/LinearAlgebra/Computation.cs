using System.Runtime.ExceptionServices;

namespace GraphDistances.LinearAlgebra;

/// <summary>
/// The backend and the threads that distances use, until this object is disposed of. By default: managed, on all cores.
/// </summary>
public sealed class Computation : IDisposable
{
    private static readonly AsyncLocal<Computation?> Current = new();

    private readonly Computation? outer = Current.Value;
    private readonly Backend backend;
    private readonly int threads;

    /// <summary>Applies to the calling thread and to the tasks that it starts.</summary>
    public Computation(Backend backend, int threads)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threads, 1);
        this.backend = backend;
        this.threads = threads;
        Current.Value = this;
    }

    internal static Backend Backend => Current.Value?.backend ?? Backend.Managed;

    internal static int Threads => Current.Value?.threads ?? Environment.ProcessorCount;

    /// <inheritdoc/>
    public void Dispose() => Current.Value = outer;

    /// <summary>Runs independent steps on this computation's threads.</summary>
    internal static void For(int count, Action<int> step) => For(count, () => 0, (i, _) => step(i));

    /// <summary>Runs independent steps, with one workspace for each thread, which is disposed of afterwards.</summary>
    internal static void For<TWorkspace>(int count, Func<TWorkspace> workspace, Action<int, TWorkspace> step)
    {
        var workers = Math.Min(Threads, count);
        var stride = Math.Max(1, count / (64 * Math.Max(1, workers)));
        var taken = 0;
        int Take() => Interlocked.Add(ref taken, stride) - stride;
        void Work()
        {
            var own = workspace();
            using var used = own as IDisposable;
            for (var first = Take(); first < count; first = Take())
            {
                for (var i = first; i < Math.Min(count, first + stride); i++)
                {
                    step(i, own);
                }
            }
        }

        if (workers <= 1)
        {
            Work();
            return;
        }

        try
        {
            Parallel.For(0, workers, _ =>
            {
                // The cores are taken, so whatever a step calls stays on its thread.
                using var alone = new Computation(Backend, 1);
                Work();
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
