using Reproduce.Machine;

namespace Reproduce.Tests.Machine;

public class PeakMemoryTests
{
    [Fact]
    public void The_way_that_macOS_needs_gives_at_least_what_is_in_use_now()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no getrusage.");
        var now = Environment.WorkingSet;
        Assert.InRange(PeakMemory.FromSystem(), 0.9 * now, 100.0 * now);
    }
}
