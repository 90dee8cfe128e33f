using System.Text;
using Reproduce.Machine;
using Serilog;

namespace Reproduce.Results;

/// <summary>
/// The files that the tool wrote in a folder, and the only ones that it replaces or removes there. Each is put on a list
/// with its SHA-256 before it is written, so the list is complete whenever the process dies. Names are relative to the
/// folder, with / between their parts.
/// </summary>
internal sealed class GeneratedFiles
{
    private const string Heading = "# The files that reproduce wrote here, by SHA-256. It replaces or removes no others.";

    /// <summary>Stands for the hash of a log, which grows.</summary>
    private const string AnyContent = "-";

    private readonly Lock gate = new();
    private readonly string folder;
    private readonly string listPath;
    private readonly ILogger log;

    /// <summary>A file has several hashes from when a new version is announced until the list is tidied.</summary>
    private readonly SortedDictionary<string, List<string>> hashes = new(Folders.PathComparer);

    public GeneratedFiles(string folder, string listName, ILogger log)
    {
        this.folder = folder;
        this.log = log;
        listPath = Path.Combine(folder, listName);
        if (!HasList)
        {
            return;
        }

        var lines = File.ReadAllLines(listPath);
        if (lines.FirstOrDefault() != Heading)
        {
            throw InTheWay(listPath);
        }

        foreach (var line in lines.Skip(1))
        {
            // A list may come from anyone, and must not lead out of its folder.
            if (line.Split("  ", 2) is [var hash, var name] && !Path.IsPathRooted(name) && !name.Split('/', '\\').Contains(".."))
            {
                Remember(name, hash);
            }
        }
    }

    public bool HasList => File.Exists(listPath);

    public string[] Listed => [.. hashes.Keys];

    /// <summary>For a file that is about to be replaced, and is not as the tool would have it.</summary>
    public static void KeepCopy(string path, ILogger log)
    {
        var extension = Path.GetExtension(path);
        var copy = Path.ChangeExtension(path, $".edited{extension}");
        for (var count = 2; Path.Exists(copy); count++)
        {
            copy = Path.ChangeExtension(path, $".edited-{count}{extension}");
        }

        File.Copy(path, copy);
        log.Warning("{File} has been changed, so it is kept as {Copy}", path, Path.GetFileName(copy));
    }

    /// <summary>Git and editors change line ends, which changes no number.</summary>
    public static string HashOfText(string path) =>
        Names.Hash(stream =>
        {
            using var writer = new StreamWriter(stream, leaveOpen: true);
            foreach (var line in File.ReadLines(path))
            {
                writer.Write(line);
                writer.Write('\n');
            }
        });

    public string At(string name) => Path.Combine([folder, .. name.Split('/')]);

    /// <summary>Whether it is listed, and there.</summary>
    public bool Has(string name) => hashes.ContainsKey(name) && File.Exists(At(name));

    public bool IsLog(string name) => hashes[name].Contains(AnyContent);

    /// <summary>"deleted" or "changed". Null if it is as it was written, a log, or not listed.</summary>
    public string? ChangeIn(string name)
    {
        if (!hashes.TryGetValue(name, out var written) || IsLog(name))
        {
            return null;
        }

        if (!File.Exists(At(name)))
        {
            return "deleted";
        }

        return written.Contains(HashOf(name)) || written.Contains(HashOfText(At(name))) ? null : "changed";
    }

    /// <summary>Such as "e/scores.tex was changed"; null if all is as written. A manifest may be edited.</summary>
    public string? FirstChange()
    {
        var watched = hashes.Keys.Where(name => Path.GetFileName(name) != ResultsFolder.ManifestFile || !Has(name));
        var changed = watched.FirstOrDefault(name => ChangeIn(name) is not null);
        return changed is null ? null : $"{changed} was {ChangeIn(changed)}";
    }

    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public void Write(string name, byte[] bytes) => WriteBytes(name, stream => stream.Write(bytes));

    /// <summary>For text that may be too long to hold. It is written twice: for its hash, and to the file.</summary>
    public void Write(string name, Action<TextWriter> write) =>
        WriteBytes(name, stream =>
        {
            using var writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
            write(writer);
        });

    /// <summary>For a file that something else will write, such as a log. Returns its path.</summary>
    public string Reserve(string name)
    {
        RequireWay(name);
        Record(name, AnyContent);
        return At(name);
    }

    /// <summary>Starts the list with those of these files and logs that exist, as they are now.</summary>
    public void Adopt(string[] names, string[] logs)
    {
        foreach (var name in names.Concat(logs).Where(name => File.Exists(At(name))))
        {
            Remember(name, logs.Contains(name) ? AnyContent : HashOf(name));
        }

        WriteList();
    }

    /// <summary>Refuses if anything of the user's stands where this file, or a folder for it, would.</summary>
    public void RequireWay(string name)
    {
        if (Directory.Exists(At(name)) || (Path.Exists(At(name)) && !hashes.ContainsKey(name)))
        {
            throw InTheWay(At(name));
        }

        if (FoldersAbove(name).FirstOrDefault(File.Exists) is { } file)
        {
            throw InTheWay(file);
        }
    }

    /// <summary>After this, replacing or removing the file loses nothing: one that was edited is first copied.</summary>
    public void MakeWay(string name)
    {
        RequireWay(name);
        if (!File.Exists(At(name)) || ChangeIn(name) is null)
        {
            return;
        }

        KeepCopy(At(name), log);
        Record(name, HashOf(name));
    }

    public void Remove(string name)
    {
        if (Has(name))
        {
            MakeWay(name);
            HeldFiles.Delete(At(name));
        }
    }

    /// <summary>Writes the list anew without what is gone, and removes the folders that this left empty.</summary>
    public void Tidy()
    {
        Folders.RemoveTemporaries(folder);
        RemoveEmptyFolders();
        foreach (var name in Listed.Where(name => !File.Exists(At(name))))
        {
            hashes.Remove(name);
        }

        WriteList();
    }

    public void WriteList() => WriteListTo(listPath);

    /// <summary>For when all the files have been moved to the other folder, in the place of its own.</summary>
    public void HandOverTo(GeneratedFiles other)
    {
        other.RemoveEmptyFolders();
        RemoveEmptyFolders();
        WriteListTo(other.listPath);
    }

    private static BadInputException InTheWay(string path) =>
        new($"{path}: reproduce has something to write under this name, and did not write what is there. Move it away.");

    private void WriteBytes(string name, Action<Stream> write)
    {
        var hash = Names.Hash(write);
        var isThere = File.Exists(At(name)) && HashOf(name) == hash;
        lock (gate)
        {
            if (!isThere)
            {
                MakeWay(name);
            }

            Record(name, hash);
        }

        if (!isThere)
        {
            AtomicFile.Write(At(name), write);
        }
    }

    private string HashOf(string name)
    {
        using var stream = new FileStream(At(name), FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return Names.Hash(stream);
    }

    private void Remember(string name, string hash)
    {
        hashes.TryAdd(name, []);
        hashes[name].Add(hash);
    }

    private void Record(string name, string hash)
    {
        if (!HasList)
        {
            WriteList();
        }

        if (hashes.GetValueOrDefault(name)?[^1] != hash)
        {
            File.AppendAllText(listPath, $"{hash}  {name}\n");
            Remember(name, hash);
        }
    }

    private void WriteListTo(string path) =>
        AtomicFile.Write(path, $"{Heading}\n{string.Concat(hashes.Select(file => $"{file.Value[^1]}  {file.Key}\n"))}");

    /// <summary>The innermost first.</summary>
    private IEnumerable<string> FoldersAbove(string name)
    {
        for (var end = name.LastIndexOf('/'); end > 0; end = name.LastIndexOf('/', end - 1))
        {
            yield return At(name[..end]);
        }
    }

    private void RemoveEmptyFolders()
    {
        foreach (var inner in hashes.Keys.SelectMany(FoldersAbove).Distinct().OrderByDescending(path => path.Length))
        {
            Folders.RemoveIfEmpty(inner);
        }
    }
}
