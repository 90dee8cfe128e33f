using System.Text.RegularExpressions;
using Reproduce.Machine;
using Reproduce.Methods.External;
using Reproduce.Running;

namespace Reproduce.Commands.Archive;

/// <summary>
/// Puts what commands, <c>matrix</c> and <c>depends-on</c> name into one folder of an archive. The files keep their places
/// among each other, so that scripts find theirs. A folder keeps its name only where a program may need that.
/// </summary>
internal sealed class PackedMethods
{
    private readonly string home;
    private readonly List<ExternalMethod> methods;
    private readonly SortedSet<string> files = new(Folders.PathComparer);

    /// <summary>They must exist, even if they are empty.</summary>
    private readonly SortedSet<string> folders = new(Folders.PathComparer);

    /// <summary>Programs find their own way under these, so no name there may change.</summary>
    private readonly HashSet<string> searchedFolders = new(Folders.PathComparer);

    /// <summary>By the full path. The innermost folder that holds all the others is the new home.</summary>
    private readonly Dictionary<string, string> newFolders = new(Folders.PathComparer);

    private int renamedCount;

    /// <param name="runs">None is a sweep.</param>
    /// <param name="areStored">Whether it is for the stored results, or for the programs.</param>
    /// <param name="home">The folder to fill.</param>
    public PackedMethods(List<ExperimentRun> runs, bool areStored, string home)
    {
        this.home = home;
        methods = [.. runs.SelectMany(run => run.Manifest.Resolved.Externals).Where(method => method.IsStored == areStored)];
        methods.ForEach(AddFolders);
        foreach (var run in runs)
        {
            foreach (var method in run.Manifest.Externals.Where(method => method.IsStored == areStored))
            {
                var read = run.Record.MethodFiles.Where(file => file.Method == method.Name).Select(file => file.File);
                var paths = read.Select(file => Folders.FullPath(file, method.Folder));
                files.UnionWith(paths.Where(path => File.Exists(path) && !IsDevice(path) && !Installed.Is(path, method)));
            }
        }

        folders.UnionWith(files.Select(file => Path.GetDirectoryName(file)!));
        var common = folders.FirstOrDefault();
        while (common is not null && !folders.All(folder => Folders.Holds(common, folder)))
        {
            common = Path.GetDirectoryName(common);
        }

        if (common is not null)
        {
            newFolders[common] = home;
        }
    }

    public void Copy(CancellationToken stop)
    {
        foreach (var folder in folders)
        {
            Directory.CreateDirectory(NewFolder(folder));
        }

        foreach (var file in files)
        {
            stop.ThrowIfCancellationRequested();
            ArchiveFiles.Copy(file, PathOf(file)!);
        }
    }

    /// <summary>Null for what is not packed.</summary>
    public string? PathOf(string path)
    {
        if (folders.Contains(path))
        {
            return NewFolder(path);
        }

        return files.Contains(path) ? Path.Combine(NewFolder(Path.GetDirectoryName(path)!), Path.GetFileName(path)) : null;
    }

    /// <summary>A method's words, with each path leading to its copy, and each installed program taken from the PATH.</summary>
    public string[] WordsOf(ExternalMethod method)
    {
        string Moved(string word)
        {
            if (Installed.ProgramIn(word, method) is not null)
            {
                return Path.GetFileName(word);
            }

            if (PathIn(word, method) is not var (before, folder, rest))
            {
                return word;
            }

            var newWay = Path.GetRelativePath(NewFolder(method.Folder), NewFolder(folder));
            var isUnchanged = !Path.IsPathRooted(word[before.Length..]) && newWay == Path.GetRelativePath(method.Folder, folder);
            var start = newWay.StartsWith('.') ? newWay : $"./{newWay}";

            // Only a batch file needs its backslashes. Any other command should run on Linux too.
            var isOnlyForWindows = OperatingSystem.IsWindows() && word.Contains('\\') && !StartsBatchFile(method);
            return isUnchanged && !word.Contains("..") && !isOnlyForWindows ? word : $"{before}{start}{rest}".Replace('\\', '/');
        }

        return Array.ConvertAll(method.Words, Moved);
    }

    private static bool StartsBatchFile(ExternalMethod method) =>
        ExternalProgram.Find(method.Words[0], method.Folder) is { IsBatchFile: true };

    private static bool IsDevice(string path) => path.StartsWith("/dev/", StringComparison.Ordinal);

    /// <summary>
    /// Splits a word such as <c>--in=../data/{dataset}.csv</c> around the last folder in it that has no placeholder. Null
    /// unless that folder exists, as the word is then no path.
    /// </summary>
    private static (string Before, string Folder, string After)? PathIn(string word, ExternalMethod method)
    {
        var path = Path.IsPathRooted(word) || method.IsStored ? word : InputFiles.AfterEqualsSign(word);
        var end = path.Split('{')[0].LastIndexOfAny(['/', Path.DirectorySeparatorChar]);
        end = path != "" && Directory.Exists(Folders.FullPath(path, method.Folder)) ? path.TrimEnd('/').Length : end;
        var folder = end <= 0 ? null : Folders.FullPath(path[..end], method.Folder);
        return Directory.Exists(folder) && !IsDevice(path) ? (word[..^path.Length], folder, path[end..]) : null;
    }

    private void AddFolders(ExternalMethod method)
    {
        string[] declared = [.. (method.DependsOn ?? []).Where(path => Directory.Exists(path) && !Installed.Is(path, method))];
        folders.UnionWith([method.Folder, .. declared]);
        searchedFolders.UnionWith(method.IsStored ? declared : [method.Folder, .. declared]);
        foreach (var word in method.Words.Where(word => Installed.ProgramIn(word, method) is null))
        {
            // What a placeholder stands for cannot be renamed.
            var (_, folder, rest) = PathIn(word, method) ?? ("", method.Folder, word);
            folders.Add(folder);
            searchedFolders.UnionWith(rest.TrimStart('/').Contains('/') && rest.Contains('{') ? [folder] : []);
        }
    }

    private string NewFolder(string folder)
    {
        if (!newFolders.TryGetValue(folder, out var moved))
        {
            var parent = Path.GetDirectoryName(folder) is { } above ? NewFolder(above) : home;
            moved = Path.Combine(parent, KeepsName(folder) ? Path.GetFileName(folder) : $"folder-{++renamedCount}");
            newFolders[folder] = moved;
        }

        return moved;
    }

    /// <summary>A script may also lead to a folder beside its own. If it has the name, the archive shows that anyway.</summary>
    private bool KeepsName(string folder)
    {
        if (searchedFolders.Any(searched => searched != folder && Folders.Holds(searched, folder)))
        {
            return true;
        }

        var name = new Regex($@"(?<!\w){Regex.Escape(Path.GetFileName(folder))}(?!\w)");
        var isAboveAMethod = methods.Exists(method => Folders.Holds(folder, method.Folder));
        return !isAboveAMethod && files.Any(file => ArchiveFiles.LinesOfText(file).Any(name.IsMatch));
    }
}
