using Reproduce.Machine;

namespace Reproduce;

/// <summary>Where a setting was written: a file, or an option of the command line, which has no lines.</summary>
internal readonly record struct SourceLocation(string Source, long Line = 0, long Column = 0)
{
    /// <summary>Whether no user wrote it: it is a default, or stands in a manifest that a run stored.</summary>
    public bool IsWrittenByTool { get; init; }

    public bool IsOption => Line == 0 && !IsWrittenByTool;

    /// <summary>What relative paths written here start from.</summary>
    public string Folder => Line > 0 ? Path.GetDirectoryName(Path.GetFullPath(Source))! : Environment.CurrentDirectory;

    /// <summary>The tool writes its own paths so that they lead from the folder's name, whatever links lie in it.</summary>
    public string FullPath(string path) => IsWrittenByTool ? Path.GetFullPath(path, Folder) : Folders.FullPath(path, Folder);

    public BadInputException Error(string message) => new($"{this}: {message}");

    public override string ToString() => Line > 0 ? $"{Source}:{Line}:{Column}" : Source;
}
