using System.Runtime.InteropServices;
using SkiaSharp;

namespace Reproduce.Reports.Drawing;

/// <summary>The native library that draws all figures. The tool has it only for the usual systems.</summary>
internal static class Skia
{
    public static bool IsThere { get; } = NativeLibrary.TryLoad("libSkiaSharp", typeof(SKCanvas).Assembly, null, out _);

    public static string Missing =>
        $"The figures are left out, as the drawing library Skia does not load on {RuntimeInformation.RuntimeIdentifier}. "
        + "`reproduce report` on another machine draws them from the results folder.";
}
