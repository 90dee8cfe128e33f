using Reproduce.Machine;
using Reproduce.Results;

namespace Reproduce.Running.Slurm;

/// <summary>One job array's folder under <c>slurm/</c>: its script, and each task's list of units and log.</summary>
internal sealed class JobFiles
{
    private readonly GeneratedFiles files;
    private readonly string name;
    private readonly string folder;

    /// <summary>Takes the next free number.</summary>
    public JobFiles(GeneratedFiles files)
    {
        var number = 1;
        while (Path.Exists(files.At($"slurm/array-{number}")))
        {
            number++;
        }

        this.files = files;
        name = $"slurm/array-{number}";
        folder = Path.GetFullPath(files.At(name));
    }

    public string Script => Path.Combine(folder, "job.sh");

    /// <summary>
    /// For sbatch's --output, where % starts a pattern, unless the name has a backslash, which turns patterns off.
    /// </summary>
    public string LogPattern => folder.Contains('\\') ? "/dev/null" : Path.Combine(folder.Replace("%", "%%"), "task-%a.log");

    public string Units(int task) => Path.Combine(folder, $"task-{task}.units");

    public string Log(int task) => Path.Combine(folder, $"task-{task}.log");

    public void WriteUnits(int task, IEnumerable<ListedUnit> units)
    {
        AtomicFile.Write(files.Reserve($"{name}/task-{task}.units"), Csv.Text(units.Select(unit => unit.ToRow())));
        files.Reserve($"{name}/task-{task}.log");
        files.Reserve($"{name}/task-{task}.ended");
    }

    /// <summary>Each task runs this very tool, on this very runtime, with these arguments and its list of units.</summary>
    public void WriteScript(IEnumerable<string> arguments)
    {
        string[] command = [.. Installation.Command, .. arguments];
        var script = $"""
            #!/bin/sh
            task={Names.ForShell(folder)}/task-$SLURM_ARRAY_TASK_ID
            # NFS may deny for a while that the new folder exists.
            for _ in $(seq {SharedFiles.LongestLag.TotalSeconds}); do [ -e "$task.units" ] && break; sleep 1; done
            exec {Names.CommandLine(command)} --units "$task.units" >>"$task.log" 2>&1

            """;
        AtomicFile.Write(files.Reserve($"{name}/job.sh"), script);
    }
}
