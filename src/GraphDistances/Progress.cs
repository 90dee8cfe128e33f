namespace GraphDistances;

/// <summary>
/// Watches the calling thread and the tasks that it starts, until it is disposed of. Any thread may look at it.
/// </summary>
internal sealed class Progress : IDisposable
{
    private static readonly AsyncLocal<Progress?> Current = new();

    private readonly Progress? outer = Current.Value;
    private volatile ProgressStep? latest;

    public Progress() => Current.Value = this;

    public ProgressStep? Latest => latest;

    /// <summary>Null between steps.</summary>
    public ProgressStep? Step => Latest is { IsOver: false } step ? step : null;

    /// <summary>A step that is begun within another is part of that one, and is not shown.</summary>
    /// <param name="name">What is being done, as in "inverting".</param>
    /// <param name="work">In any unit that is in proportion to the time.</param>
    public static ProgressStep Begin(string name, double work)
    {
        var step = new ProgressStep(name, work, TimeProvider.System);
        if (Current.Value is { Step: null } watcher)
        {
            watcher.latest = step;
        }

        return step;
    }

    public void Dispose() => Current.Value = outer;
}
