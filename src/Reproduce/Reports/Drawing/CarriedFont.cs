using System.Runtime.Loader;
using SkiaSharp;

namespace Reproduce.Reports.Drawing;

/// <summary>Inter, by Rasmus Andersson under the SIL Open Font License, as the package Avalonia.Fonts.Inter holds it.</summary>
internal static class CarriedFont
{
    public static SKTypeface Load()
    {
        using var package = typeof(CarriedFont).Assembly.GetManifestResourceStream("fonts.dll")!;
        var archive = new AssemblyLoadContext("fonts").LoadFromStream(package).GetManifestResourceStream("!AvaloniaResources")!;

        // The archive is the length of an index; the index, with a version and then each file's name and place; and the files.
        using var reader = new BinaryReader(archive);
        var start = sizeof(int) + reader.ReadInt32();
        reader.ReadInt32();
        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            var name = reader.ReadString();
            var offset = reader.ReadInt32();
            var length = reader.ReadInt32();
            if (name == "/Assets/Inter-Regular.ttf")
            {
                archive.Position = start + offset;
                return SKTypeface.FromData(SKData.CreateCopy(reader.ReadBytes(length)));
            }
        }

        throw new InvalidOperationException("The font package has no Inter Regular.");
    }
}
