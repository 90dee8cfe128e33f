using System.Security.Cryptography;
using System.Text;
using GraphDistances.LinearAlgebra;
using Reproduce.Formatting;
using Reproduce.Machine;
using Reproduce.Stages;

namespace Reproduce.Running;

/// <summary>Finished units, a file each, named by all that their numbers depend on. Any number of runs can share one.</summary>
internal sealed class UnitCache(string folder, Backend backend)
{
    /// <summary>The identity of the compiled code that computes. Any change to it makes every key new.</summary>
    public static string Code { get; } = IdentifyCode();

    public string Folder => folder;

    public string Key(WorkUnit unit) => Names.Hash($"{Code}\n{backend.Name}\n{backend.Version}\n{unit.Identity}");

    /// <summary>Finishes the unit from its entry. One that is missing or damaged is simply not there.</summary>
    public bool TryFinish(WorkUnit unit)
    {
        var key = Key(unit);
        try
        {
            var bytes = File.Exists(PathOf(key)) ? File.ReadAllBytes(PathOf(key)) : [];
            if (
                bytes.Length > SHA256.HashSizeInBytes
                && bytes.AsSpan().StartsWith(Seal(key, bytes.AsSpan(SHA256.HashSizeInBytes)))
            )
            {
                unit.Finish(Measurements.FromBytes(bytes[SHA256.HashSizeInBytes..]));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }

        return unit.IsDone;
    }

    public void Store(WorkUnit unit, Measurements result)
    {
        var key = Key(unit);
        var bytes = result.ToBytes();
        try
        {
            AtomicFile.Write(PathOf(key), stream => stream.Write([.. Seal(key, bytes), .. bytes]), durable: false);
        }
        catch (IOException) when (TryFinish(unit))
        {
            // Another run stored the same entry first, and is reading it.
        }
    }

    /// <summary>The entries, and what killed writers left. Nothing else in the folder is ours.</summary>
    public FileInfo[] Files()
    {
        var units = new DirectoryInfo(Path.Combine(folder, "units"));
        var files = units.Exists ? units.GetFiles("*", SearchOption.AllDirectories) : [];
        return Array.FindAll(files, file => file.Extension is ".unit" or AtomicFile.TemporaryExtension);
    }

    private static string IdentifyCode()
    {
        Type[] oneOfEachAssembly =
        [
            typeof(UnitCache),
            typeof(Backend),
            typeof(System.Numerics.Tensors.TensorPrimitives),
            typeof(MathNet.Numerics.Control),
        ];
        var builds = oneOfEachAssembly.Select(type => type.Module.ModuleVersionId);
        return Names.Hash($"{string.Join(' ', builds)} {Environment.Version}")[..16];
    }

    /// <summary>It covers the key too, so an entry under another's name is found out.</summary>
    private static byte[] Seal(string key, ReadOnlySpan<byte> bytes) =>
        SHA256.HashData([.. Encoding.ASCII.GetBytes(key), .. bytes]);

    private string PathOf(string key) => Path.Combine(folder, "units", key[..2], key + ".unit");
}
