using System.Text.RegularExpressions;
using Reproduce.Machine;
using Reproduce.Methods.External;

namespace Reproduce.Commands.Archive;

/// <summary>Tells what belongs to the system or to an environment, and so is never packed.</summary>
internal static partial class Installed
{
    /// <param name="path">The full path of a file or folder that the method names.</param>
    /// <param name="method">The project itself may lie inside an environment.</param>
    public static bool Is(string path, ExternalMethod method)
    {
        var folder = Path.GetDirectoryName(path);
        var isOfSystem = method.Words.Contains(path) && Path.GetFileName(folder) == "bin" && !Folders.Holds(method.Folder, path);
        if (ExternalProgram.CanStart(path) && (isOfSystem || IsInterpreter(path) || IsInterpreter(Folders.RealPath(path))))
        {
            return true;
        }

        for (folder = path; folder is not null && !Folders.Holds(folder, method.Folder); folder = Path.GetDirectoryName(folder))
        {
            if (FolderSearch.IsEnvironment(folder))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The installed program to which a word of the command is a path; null if it is none.</summary>
    public static string? ProgramIn(string word, ExternalMethod method)
    {
        var path = method.IsStored || Path.GetFileName(word) == word ? null : ExternalProgram.Find(word, method.Folder)!.FullPath;
        return path is not null && ExternalProgram.CanStart(path) && Is(path, method) ? path : null;
    }

    private static bool IsInterpreter(string path) => InterpreterName().IsMatch(Path.GetFileName(path));

    [GeneratedRegex(
        @"^(pythonw?|pypy|Rscript|R|julia|matlab|octave|node|perl|ruby|lua|java|dotnet|(ba|da|z|pw)?sh|[gm]?awk|env|uv|conda)"
            + @"(-cli|-?[0-9.]+t?)?(\.exe)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex InterpreterName();
}
