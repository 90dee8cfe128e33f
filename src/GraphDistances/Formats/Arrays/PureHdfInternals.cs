using System.Reflection;
using System.Runtime.CompilerServices;
using PureHDF;
using PureHDF.VOL.Native;

namespace GraphDistances.Formats.Arrays;

/// <summary>Three things that PureHDF knows but has no public way to ask. Tests fail if a later version moves them.</summary>
internal static class PureHdfInternals
{
    /// <summary>What to do when the file that this thread is reading names another. Null outside our own reading.</summary>
    [field: ThreadStatic]
    public static Action? OnOtherFile { get; set; }

    // Links and external storage both ask this before they open a file. Other users of PureHDF get their usual answer.
    static PureHdfInternals() =>
        FileExists(null) = path =>
        {
            OnOtherFile?.Invoke();
            return OnOtherFile is null && File.Exists(path);
        };

    /// <summary>What a cell refers to. PureHDF's own way lists all cells again for each.</summary>
    public static object? Target(NativeFile root, NativeObjectReference1 reference)
    {
        var type = typeof(NativeFile).Assembly.GetType("PureHDF.VOL.Native.NativeNamedReference")!;
        var address = Unsafe.BitCast<NativeObjectReference1, ulong>(reference);
        return type.GetMethod("Dereference")!.Invoke(Activator.CreateInstance(type, "", address, root), null);
    }

    public static bool IsBigEndian(IH5Dataset dataset)
    {
        static object Property(object owner, string name) => owner.GetType().GetProperty(name)!.GetValue(owner)!;
        var message = dataset.Type.GetType().GetField("_dataType", BindingFlags.Instance | BindingFlags.NonPublic)!;
        return Property(Property(message.GetValue(dataset.Type)!, "BitField"), "ByteOrder").ToString() == "BigEndian";
    }

    [UnsafeAccessor(UnsafeAccessorKind.StaticField, Name = "_fileExists")]
    private static extern ref Func<string, bool> FileExists([UnsafeAccessorType("PureHDF.FilePathUtils, PureHDF")] object? type);
}
