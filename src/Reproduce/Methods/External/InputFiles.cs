using GraphDistances.Formats.Arrays;
using Reproduce.Machine;
using Reproduce.Results;

namespace Reproduce.Methods.External;

/// <summary>
/// The files that an external method's results may depend on, and so its part of a cache key. They are named by their paths
/// from the method's folder.
/// </summary>
internal sealed class InputFiles
{
    /// <summary>Starts the name of a program that was found there.</summary>
    public const string OnPath = "the PATH's ";

    private readonly ExternalMethod method;
    private readonly FileHashes hashes = new();
    private readonly Lazy<List<InputFile>> shared;
    private readonly Lazy<string> hashOfShared;
    private readonly Lazy<InputFile?> programOnPath;

    public InputFiles(ExternalMethod method)
    {
        this.method = method;
        Logs = new LogFiles(method);
        shared = new(() => Hashed(FindShared().Select(path => Path.GetRelativePath(method.Folder, path).Replace('\\', '/'))));
        hashOfShared = new(() => Names.Hash(string.Join('\0', shared.Value)));
        programOnPath = new(FindProgram);
    }

    public LogFiles Logs { get; }

    /// <summary>Those of all its calls: what <c>depends-on</c> names, or else the sources around it.</summary>
    public List<InputFile> Shared => shared.Value;

    /// <summary>Its hash covers the path too, as each environment of Python has a link to the same program.</summary>
    public InputFile? ProgramOnPath => programOnPath.Value;

    /// <summary>By its full path, wherever it was found. Null if there is none.</summary>
    public InputFile? Program
    {
        get
        {
            var path = method.IsStored ? null : ExternalProgram.Find(method.Words[0], method.Folder)?.FullPath;
            return path is not null && hashes.Of(path) is { } hash ? new InputFile(path, hash) : null;
        }
    }

    public IEnumerable<string> FoldersOfScripts
    {
        get
        {
            var scripts = method.Words.Select(AfterEqualsSign).Select(PathOf).Where(FolderSearch.IsScript).Where(File.Exists);
            return scripts.Select(script => Path.GetDirectoryName(script)!);
        }
    }

    /// <summary>False once it is known that its folder had too many sources to read.</summary>
    public bool HasAllSources { get; private set; } = true;

    /// <summary>
    /// Tells one project's <c>python -m mine</c> from another's. A Slurm task is given that of its run, as a node may
    /// have other paths.
    /// </summary>
    public string Surroundings
    {
        get => field ??= method.IsStored ? "stored" : Names.Hash($"{Folders.RealPath(method.Folder)}\0{ProgramOnPath}");
        set;
    }

    public static string AfterEqualsSign(string word) => word[(word.IndexOf('=', StringComparison.Ordinal) + 1)..];

    /// <summary>Each word of one call that is a file, or that ends in one as <c>--script=v.py</c> does.</summary>
    public List<InputFile> Named(string dataset, ParameterValues? parameter) => Hashed(NamesIn(dataset, parameter));

    /// <summary>All that the method's result on one graph at one value depends on, but for its words.</summary>
    public string Identity(string dataset, ParameterValues? parameter) =>
        string.Join('\0', [Surroundings, hashOfShared.Value, .. Named(dataset, parameter).Select(file => $"{file}")]);

    /// <summary>The files that may turn out to be a call's logs, whether or not they exist yet.</summary>
    public List<string> PossibleLogs(string dataset, ParameterValues? parameter)
    {
        var paths = NamesIn(dataset, parameter).Union(Shared.Select(file => file.Name)).Select(PathOf).Distinct();
        return [.. paths.Where(path => !IsDeclared(path) && !Logs.Has(path) && !FolderSearch.IsSource(path))];
    }

    /// <summary>Otherwise a result would be cached under the hash of another content.</summary>
    public void RequireUnchanged(string dataset, ParameterValues? parameter)
    {
        var named = Named(dataset, parameter);
        bool HasChanged(InputFile file) => !Logs.HasLearned(PathOf(file.Name)) && hashes.HasChanged(PathOf(file.Name));
        if (named.Concat(Shared).FirstOrDefault(HasChanged) is { } changed)
        {
            var isGuessed = method.DependsOn is null && !named.Contains(changed);
            throw new ExternalException(
                $"{changed.Name} changed during the run, so the result is not kept. Start the run again."
                    + (isGuessed ? " If the method does not use that file, list those that it does in `depends-on`." : "")
            );
        }
    }

    private string PathOf(string name) => Path.GetFullPath(name, method.Folder);

    private bool IsDeclared(string path) => method.DependsOn?.Contains(path) == true;

    private bool IsInput(string name) => method.IsStored || IsDeclared(PathOf(name)) || !Logs.Has(PathOf(name));

    private IEnumerable<string> NamesIn(string dataset, ParameterValues? parameter)
    {
        var words = method.Fill(method.ValuesFor(dataset, parameter));
        var more = method.IsStored ? [NpyFormat.NamesFileOf(words[0])] : words.Select(AfterEqualsSign);
        return words.Union(more);
    }

    private List<InputFile> Hashed(IEnumerable<string> names)
    {
        var files = new List<InputFile>();
        foreach (var name in names.Distinct())
        {
            if (IsInput(name) && hashes.Of(PathOf(name)) is { } hash)
            {
                files.Add(new InputFile(name, hash));
            }
        }

        return files;
    }

    private List<string> FindShared()
    {
        if (method.DependsOn is not null || method.IsStored)
        {
            var declared = method.DependsOn ?? [];
            return [.. declared.SelectMany(path => Directory.Exists(path) ? FolderSearch.AllFiles(path) : [path])];
        }

        // A script imports from its own folder too.
        var sources = new List<string>();
        foreach (var folder in FoldersOfScripts.Prepend(method.Folder).Distinct())
        {
            sources.AddRange(FolderSearch.Sources(folder, out var isComplete));
            HasAllSources &= isComplete;
        }

        return sources;
    }

    private InputFile? FindProgram()
    {
        var name = method.Words[0];
        if (method.IsStored || Path.GetFileName(name) != name || ExternalProgram.Find(name) is not { } program)
        {
            return null;
        }

        return new InputFile(OnPath + name, Names.Hash($"{program.FullPath}\0{hashes.Of(program.FullPath)}"));
    }
}

internal sealed record InputFile(string Name, string Sha256);
