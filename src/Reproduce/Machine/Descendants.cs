using System.Diagnostics;
using System.Text;

namespace Reproduce.Machine;

/// <summary>
/// All that one program started. A process whose parent has ended is in no tree, but it still has the environment that it
/// inherited. So the program gets a variable of its own, by which they are found where the system shows it, as Linux does.
/// </summary>
internal sealed class Descendants
{
    /// <summary>A process may start another while it is looked for.</summary>
    private const int MostRounds = 10;

    public string Variable { get; } = $"REPRODUCE_CALL_{Guid.NewGuid():N}";

    /// <summary>A process that has ended meanwhile, or that became another user's, is passed over.</summary>
    public static void KillTree(int processId)
    {
        try
        {
            using var process = Process.GetProcessById(processId);
            process.Kill(entireProcessTree: true);
        }
        catch (Exception error) when (error is SystemException or AggregateException)
        {
            return;
        }
    }

    public void Kill()
    {
        for (var round = 0; round < MostRounds && Find() is { Count: > 0 } found; round++)
        {
            found.ForEach(KillTree);
        }
    }

    private List<int> Find()
    {
        var found = new List<int>();
        foreach (var folder in OperatingSystem.IsLinux() ? Directory.GetDirectories("/proc") : [])
        {
            if (int.TryParse(Path.GetFileName(folder), out var processId) && HasVariable(folder))
            {
                found.Add(processId);
            }
        }

        return found;
    }

    private bool HasVariable(string processFolder)
    {
        try
        {
            var environment = File.ReadAllBytes(Path.Combine(processFolder, "environ"));
            return environment.AsSpan().IndexOf(Encoding.ASCII.GetBytes($"{Variable}=")) >= 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
