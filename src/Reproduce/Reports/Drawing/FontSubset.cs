using System.Runtime.InteropServices;
using SkiaSharp;
using SkiaSharp.HarfBuzz;

namespace Reproduce.Reports.Drawing;

/// <summary>
/// Skia embeds a whole font in a PDF, which is hundreds of kilobytes. HarfBuzz, which comes with ScottPlot, can cut a font
/// down to some letters, though its C# wrapper does not offer that.
/// </summary>
internal static class FontSubset
{
    private const string HarfBuzz = "libHarfBuzzSharp";

    /// <summary>Keeps the box that stands for a missing letter, and drops the hints for screens and the ligatures.</summary>
    private const uint Flags = 0x40 | 0x1 | 0x200;

    /// <summary>The file of a font with only these letters; or the whole font, if HarfBuzz cannot cut it.</summary>
    public static byte[] Of(SKTypeface whole, string letters)
    {
        using var file = whole.OpenStream(out var index).ToHarfBuzzBlob();
        using var face = new HarfBuzzSharp.Face(file, index);
        var input = hb_subset_input_create_or_fail();
        hb_subset_input_set_flags(input, Flags);
        foreach (var letter in letters.EnumerateRunes().Distinct())
        {
            hb_set_add(hb_subset_input_unicode_set(input), letter.Value);
        }

        var subset = hb_subset_or_fail(face.Handle, input);
        hb_subset_input_destroy(input);
        var blob = hb_face_reference_blob(subset == 0 ? face.Handle : subset);
        var start = hb_blob_get_data(blob, out var length);
        var bytes = new byte[length];
        Marshal.Copy(start, bytes, 0, length);
        hb_blob_destroy(blob);
        hb_face_destroy(subset);
        return bytes;
    }

    [DllImport(HarfBuzz)]
    private static extern nint hb_subset_input_create_or_fail();

    [DllImport(HarfBuzz)]
    private static extern void hb_subset_input_set_flags(nint input, uint flags);

    [DllImport(HarfBuzz)]
    private static extern nint hb_subset_input_unicode_set(nint input);

    [DllImport(HarfBuzz)]
    private static extern void hb_set_add(nint set, int letter);

    [DllImport(HarfBuzz)]
    private static extern nint hb_subset_or_fail(nint face, nint input);

    [DllImport(HarfBuzz)]
    private static extern void hb_subset_input_destroy(nint input);

    [DllImport(HarfBuzz)]
    private static extern nint hb_face_reference_blob(nint face);

    [DllImport(HarfBuzz)]
    private static extern nint hb_blob_get_data(nint blob, out int length);

    [DllImport(HarfBuzz)]
    private static extern void hb_blob_destroy(nint blob);

    [DllImport(HarfBuzz)]
    private static extern void hb_face_destroy(nint face);
}
