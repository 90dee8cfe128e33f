using System.Runtime.InteropServices;

namespace GraphDistances.LinearAlgebra;

/// <summary>
/// <c>mkl_rt</c> picks the size of its indices and its threads from the environment, unless it is told before its first
/// call. A wrong pick ends the process.
/// </summary>
internal static unsafe class MklLayers
{
    private const int Indices32Bit = 0;
    private const int IntelThreads = 0;
    private const int Sequential = 1;

    /// <summary>False if there is no OpenMP runtime, so that MKL has to do without threads.</summary>
    public static bool Set(nint handle, string library)
    {
        var setInterface = (delegate* unmanaged<int, int>)NativeLibrary.GetExport(handle, "MKL_Set_Interface_Layer");
        var setThreading = (delegate* unmanaged<int, int>)NativeLibrary.GetExport(handle, "MKL_Set_Threading_Layer");

        // Each returns the layer in force, which an earlier user of MKL in this process may have fixed.
        BadInputException.ThrowUnless(
            (setInterface(Indices32Bit) & 1) == 0,
            $"{library} is already in use with 64-bit indices; the usual 32-bit ones are needed"
        );
        return setThreading(HasOpenMp(library) ? IntelThreads : Sequential) != Sequential;
    }

    /// <summary>MKL looks beside itself, and then among the system's libraries.</summary>
    private static bool HasOpenMp(string library)
    {
        var onUnix = OperatingSystem.IsMacOS() ? "libiomp5.dylib" : "libiomp5.so";
        var name = OperatingSystem.IsWindows() ? "libiomp5md.dll" : onUnix;
        var beside = Path.Combine(Path.GetDirectoryName(library) ?? "", name);
        return NativeLibrary.TryLoad(beside, out _) || NativeLibrary.TryLoad(name, out _);
    }
}
