using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Reproduce.Machine;

/// <summary>The most bytes that this process has had in memory.</summary>
internal static class PeakMemory
{
    public static long Bytes()
    {
        using var process = Process.GetCurrentProcess();

        // .NET reports 0 on macOS.
        return process.PeakWorkingSet64 > 0 || OperatingSystem.IsWindows() ? process.PeakWorkingSet64 : FromSystem();
    }

    /// <summary>In struct rusage, ru_maxrss follows two times of 16 bytes each. Only macOS counts it in bytes.</summary>
    public static long FromSystem()
    {
        const int OfThisProcess = 0;
        var usage = new long[18];
        var unit = OperatingSystem.IsMacOS() ? 1 : 1024;
        return GetResourceUsage(OfThisProcess, usage) == 0 ? unit * usage[4] : 0;
    }

    [DllImport("libc", EntryPoint = "getrusage")]
    private static extern int GetResourceUsage(int who, [Out] long[] usage);
}
