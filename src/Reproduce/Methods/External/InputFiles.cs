using GraphDistances.Formats.Arrays;
using Reproduce.Machine;
using Reproduce.Results;

namespace Reproduce.Methods.External;

/// <summary>
/// The files that an external method's command and its <c>depends-on</c> name, and so its part of a cache key. They go by
/// their paths from the method's folder.
/// </summary>
internal sealed class InputFiles
{
    /// <summary>Starts the name of a program that was found there.</summary>
    public const string OnPath = "the PATH's ";

    private readonly ExternalMethod method;
    private readonly FileHashes hashes = new();
    private readonly Lazy<List<InputFile>> declared;
    private readonly Lazy<string> hashOfDeclared;
    private readonly Lazy<List<InputFile>> inNamedFolders;
    private readonly Lazy<InputFile?> programOnPath;

    public InputFiles(ExternalMethod method)
    {
        this.method = method;
        declared = new(() => Hashed(FilesIn(method.DependsOn ?? [])));
        hashOfDeclared = new(() => Names.Hash(string.Join('\0', Declared)));
        inNamedFolders = new(() => Hashed(FilesIn(NamedFolders())));
        programOnPath = new(FindProgram);
    }

    /// <summary>What <c>depends-on</c> names.</summary>
    public List<InputFile> Declared => declared.Value;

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

    /// <summary>Those in a folder within the method's own that its command names, as in <c>--model weights</c>.</summary>
    public List<InputFile> InNamedFolders => inNamedFolders.Value;

    /// <summary>
    /// Tells one project's <c>python -m mine</c> from another's. A Slurm task is given that of its run, as a node may
    /// have other paths, and other tasks may have written into a named folder.
    /// </summary>
    public string Surroundings
    {
        get => field ??= method.IsStored ? "stored" : HashOfSurroundings();
        set;
    }

    public static string AfterEqualsSign(string word) => word[(word.IndexOf('=', StringComparison.Ordinal) + 1)..];

    /// <summary>A command may name a file in order to write it. Were that an input, each call would change the next.</summary>
    private static bool IsLog(string path) => Path.GetExtension(path).Equals(".log", StringComparison.OrdinalIgnoreCase);

    /// <summary>Each word of one call that is a file, or that ends in one as <c>--script=v.py</c> does.</summary>
    public List<InputFile> Named(string dataset, ParameterValues? parameter)
    {
        var words = method.Fill(method.ValuesFor(dataset, parameter));
        if (method.IsStored)
        {
            return Hashed([.. words, NpyFormat.NamesFileOf(words[0])]);
        }

        // On Windows, ./mine may start mine.exe.
        var programs = ExternalProgram.Spellings(words[0], ExternalProgram.PathExtensions);
        return Hashed([.. words, .. words.Select(AfterEqualsSign), .. programs]);
    }

    /// <summary>All that is known of what the method's result on one graph at one value depends on, but for its words.</summary>
    public string Identity(string dataset, ParameterValues? parameter) =>
        string.Join('\0', [Surroundings, hashOfDeclared.Value, .. Named(dataset, parameter).Select(file => $"{file}")]);

    /// <summary>Otherwise one table would mix the results of two contents, under the hash of the first.</summary>
    public void RequireUnchanged(string dataset, ParameterValues? parameter)
    {
        var watched = Named(dataset, parameter).Concat(Declared);
        if (watched.FirstOrDefault(file => hashes.HasChanged(PathOf(file.Name))) is { } changed)
        {
            throw new ExternalException(
                $"{changed.Name} changed during the run, so the result is not kept. Start the run again."
                    + (method.IsStored ? "" : " If the program itself writes that file, end its name in .log.")
            );
        }
    }

    private string PathOf(string name) => Folders.FullPath(name, method.Folder);

    private IEnumerable<string> FilesIn(IEnumerable<string> paths) =>
        from path in paths
        from file in Directory.Exists(path) ? FolderSearch.AllFiles(path) : [path]
        select Path.GetRelativePath(method.Folder, file).Replace(Path.DirectorySeparatorChar, '/');

    private IEnumerable<string> NamedFolders() =>
        from word in method.Words.Skip(1)
        let path = Path.TrimEndingDirectorySeparator(PathOf(AfterEqualsSign(word)))
        where Directory.Exists(path) && path != method.Folder && Folders.Holds(method.Folder, path)
        select path;

    /// <summary>A program may write into a named folder, which must not keep its own run from resuming.</summary>
    private string HashOfSurroundings()
    {
        var inFolders = method.IsUndeclared ? [] : InNamedFolders;
        return Names.Hash(string.Join('\0', [Folders.RealPath(method.Folder), ProgramOnPath, .. inFolders]));
    }

    private List<InputFile> Hashed(IEnumerable<string> names)
    {
        var files = new List<InputFile>();
        foreach (var name in names.Distinct())
        {
            var isInput = method.IsStored || !IsLog(name) || method.DependsOn?.Contains(PathOf(name)) == true;
            if (isInput && hashes.Of(PathOf(name)) is { } hash)
            {
                files.Add(new InputFile(name, hash));
            }
        }

        return files;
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
