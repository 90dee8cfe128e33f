using Reproduce.Machine;
using Reproduce.Methods.External;
using Reproduce.Running;

namespace Reproduce.Commands.Archive;

/// <summary>The user's files that a run needs. They keep their places among each other, so that scripts find theirs.</summary>
internal sealed class ArchiveInputs
{
    private static readonly string[] MarksOfEnvironments = ["pyvenv.cfg", "conda-meta"];

    private readonly SortedSet<string> files = new(Folders.PathComparer);
    private readonly SortedSet<string> folders = new(Folders.PathComparer);

    public ArchiveInputs(IEnumerable<ExperimentRun> runs)
    {
        foreach (var run in runs)
        {
            foreach (var path in run.Manifest.Resolved.Inputs)
            {
                (Directory.Exists(path) ? folders : files).Add(path);
            }

            foreach (var method in run.Manifest.AllMethods.Where(method => method.External is not null))
            {
                var read = run.Record.MethodFiles.Where(file => file.Method == method.Name).Select(file => file.File);
                AddMethod(method.Name, method.External!, read);
            }
        }
    }

    public IReadOnlySet<string> Files => files;

    /// <summary>They must exist, even if they are empty.</summary>
    public IReadOnlySet<string> NeededFolders => folders;

    /// <summary>The innermost folder that holds them all; null if they lie on several drives.</summary>
    private string? Common
    {
        get
        {
            var all = folders.Concat(files.Select(file => Path.GetDirectoryName(file)!)).ToList();
            var common = all.FirstOrDefault();
            while (common is not null && !all.TrueForAll(folder => Folders.Holds(common, folder)))
            {
                common = Path.GetDirectoryName(common);
            }

            return common;
        }
    }

    /// <summary>Whether the program belongs to the system or to an environment, and so is to be installed, not copied.</summary>
    public static bool IsInstalled(ExternalMethod method)
    {
        if (method.Files.Program is not { Name: var path } || Path.GetFileName(method.Words[0]) == method.Words[0])
        {
            return !method.IsStored;
        }

        var folder = Path.GetDirectoryName(path)!;
        bool Marks(string mark) => Path.Exists(Path.Combine(folder, mark)) || Path.Exists(Path.Combine(folder, "..", mark));
        var isOfSystem = Path.IsPathRooted(method.Words[0]) && Path.GetFileName(folder) == "bin";
        return MarksOfEnvironments.Any(Marks) || (isOfSystem && !Folders.Holds(method.Folder, path));
    }

    /// <summary>Gives each path its name among the inputs, which starts with that of their common folder.</summary>
    public Func<string, string> Namer()
    {
        var above = Path.GetDirectoryName(Common) ?? Common;
        return path =>
        {
            var name = above is null ? path.Replace(":", "") : Path.GetRelativePath(above, path);
            name = name.Replace(Path.DirectorySeparatorChar, '/').TrimStart('/');

            // Windows would take a backslash for the end of a folder's name, and so might follow ..\ out of the archive.
            BadInputException.ThrowUnless(
                !name.Contains('\\') && !name.Split('/').Contains(".."),
                $"{path}: this name is not safe to unpack on every system. Rename the file, and run again."
            );
            return name;
        };
    }

    /// <summary>A method's words, without the paths that lead to its files only on this machine.</summary>
    public string[] PortableWords(ExternalMethod method)
    {
        string Portable(string word)
        {
            var path = Path.IsPathRooted(word) ? word : InputFiles.AfterEqualsSign(word);
            var start = Path.IsPathRooted(path) ? Path.GetFullPath(path.Split('{')[0]) : null;
            var isPacked = start is not null && files.Concat(folders).Any(one => one.StartsWith(start, StringComparison.Ordinal));
            return isPacked ? $"{word[..^path.Length]}./{Path.GetRelativePath(method.Folder, path).Replace('\\', '/')}" : word;
        }

        var words = Array.ConvertAll(method.Words, Portable);
        if (IsInstalled(method))
        {
            // An environment inside the project stays behind, so its program must come from the PATH.
            var staysBehind = !Path.IsPathRooted(method.Words[0]) || Folders.Holds(method.Folder, method.Words[0]);
            words[0] = staysBehind ? Path.GetFileName(method.Words[0]) : method.Words[0];
        }

        return words;
    }

    private void AddMethod(string name, ExternalMethod method, IEnumerable<string> read)
    {
        var installed = IsInstalled(method) ? method.Files.Program?.Name : null;
        bool IsUsers(string path) =>
            File.Exists(path) && path != installed && !path.StartsWith("/dev/", StringComparison.Ordinal);
        files.UnionWith(read.Select(file => Path.GetFullPath(file, method.Folder)).Where(IsUsers));

        var named = method.Words.Skip(1).Select(InputFiles.AfterEqualsSign).Where(word => word != "");
        foreach (var folder in named.Select(word => Path.GetFullPath(word, method.Folder)).Where(Directory.Exists))
        {
            AddNamedFolder(name, method, Path.TrimEndingDirectorySeparator(folder));
        }
    }

    /// <summary>A folder in a command, as in <c>--model weights</c>. One that holds the project is not packed.</summary>
    private void AddNamedFolder(string name, ExternalMethod method, string folder)
    {
        if (Folders.Holds(folder, method.Folder) || Folders.Holds(folder, Path.GetTempPath()))
        {
            return;
        }

        BadInputException.ThrowUnless(
            Folders.Holds(method.Folder, folder) || (method.DependsOn ?? []).Any(path => Folders.Holds(folder, path)),
            $"The command of {name} names the folder {folder}. Say in `depends-on` what it needs from there, and run again."
        );
        folders.Add(folder);
        files.UnionWith(Folders.Holds(method.Folder, folder) ? FolderSearch.AllFiles(folder) : []);
    }
}
