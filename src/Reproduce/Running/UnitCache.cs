using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using GraphDistances.LinearAlgebra;
using Reproduce.Machine;
using Reproduce.Methods;
using Reproduce.Methods.External;

namespace Reproduce.Running;

/// <summary>Finished units, a file each, named by all that their numbers depend on.</summary>
/// <param name="folder">Any number of runs can share it.</param>
/// <param name="folderOfRun">For what must serve only one run and its resuming: the results of undeclared programs.</param>
/// <param name="backend">What computes.</param>
internal sealed partial class UnitCache(string folder, string folderOfRun, Backend backend)
{
    private const string Calls = "calls";

    /// <summary>The identity of the compiled code that computes. Any change to it makes every key new.</summary>
    public static string Code { get; } = IdentifyCode();

    public string Folder => folder;

    public string FolderOfRun => folderOfRun;

    public string Key(WorkUnit unit) => Names.Hash($"{Code}\n{backend.Name}\n{backend.Version}\n{unit.Identity}");

    /// <summary>Finishes the unit from its entry. One that is missing or damaged is simply not there.</summary>
    public bool TryFinish(WorkUnit unit)
    {
        var key = Key(unit);
        var path = PathOf(unit, key);
        try
        {
            var bytes = File.Exists(path) ? File.ReadAllBytes(path) : [];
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
            AtomicFile.Write(PathOf(unit, key), stream => stream.Write([.. Seal(key, bytes), .. bytes]), durable: false);
        }
        catch (IOException) when (TryFinish(unit))
        {
            // Another run stored the same entry first, and is reading it.
        }
    }

    public KeptCalls CallsOf(WorkUnit unit) =>
        new(Path.Combine(folderOfRun, Calls, unit.Point.Method.CacheGroup, Names.Hash($"{Code}\n{unit.SharedIdentity}")));

    /// <summary>The entries, and what killed writers left. Nothing else in the folder is ours.</summary>
    public static FileInfo[] Files(string folder, Method? method = null)
    {
        var units = new DirectoryInfo(Path.Combine(folder, "units", method is null ? "" : method.CacheGroup));
        var files = units.Exists ? units.GetFiles("*", SearchOption.AllDirectories) : [];
        return Array.FindAll(files, file => EntryName().IsMatch(file.Name) || AtomicFile.IsTemporary(file.Name));
    }

    /// <summary>All entries; or those of one method and its variants, on any graph and at any value.</summary>
    public static void Clear(string folder, Method? method = null)
    {
        foreach (var file in Files(folder, method))
        {
            HeldFiles.Delete(file.FullName);
        }
    }

    /// <summary>The same for the calls of unfinished units, which only a run's own folder has.</summary>
    public static void ClearCalls(string folderOfRun, Method? method = null) =>
        new KeptCalls(Path.Combine(folderOfRun, Calls, method is null ? "" : method.CacheGroup)).Remove();

    /// <summary>For a cache that no other run shares, and so none is about to write to.</summary>
    public static void Remove(string folder)
    {
        Clear(folder);
        var units = Path.Combine(folder, "units");
        string[] inner = Directory.Exists(units) ? Directory.GetDirectories(units, "*", SearchOption.AllDirectories) : [];
        Array.ForEach([.. inner.OrderByDescending(path => path.Length), units, folder], Folders.RemoveIfEmpty);
    }

    private static string IdentifyCode()
    {
        Type[] oneOfEachAssembly =
        [
            typeof(UnitCache),
            typeof(Backend),
            typeof(System.Numerics.Tensors.TensorPrimitives),
            typeof(MathNet.Numerics.Control),
            typeof(CSparse.ColumnOrdering),
        ];
        var builds = oneOfEachAssembly.Select(type => type.Module.ModuleVersionId);
        return Names.Hash($"{string.Join(' ', builds)} {Environment.Version}")[..16];
    }

    /// <summary>It covers the key too, so an entry under another's name is found out.</summary>
    private static byte[] Seal(string key, ReadOnlySpan<byte> bytes) =>
        SHA256.HashData([.. Encoding.ASCII.GetBytes(key), .. bytes]);

    [GeneratedRegex(@"^[0-9a-f]{64}\.unit\z")]
    private static partial Regex EntryName();

    private string PathOf(WorkUnit unit, string key)
    {
        var method = unit.Point.Method;
        var home = method is ExternalMethod { IsUndeclared: true } ? folderOfRun : folder;
        return Path.Combine(home, "units", method.CacheGroup, key[..1], key + ".unit");
    }
}
