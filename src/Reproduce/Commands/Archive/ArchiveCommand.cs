using System.CommandLine;
using System.IO.Compression;
using Reproduce.Commands.Options;
using Reproduce.Commands.Output;
using Reproduce.Machine;
using Reproduce.Methods.External;
using Reproduce.Reports;
using Reproduce.Results;

namespace Reproduce.Commands.Archive;

internal sealed class ArchiveCommand : Command
{
    private readonly Argument<string> run = new("run") { Description = "A results folder." };
    private readonly Option<string> output = OptionValues.Named("--out", "FILE.zip", "The archive to write.");
    private readonly Option<bool> overwrite = new("--overwrite") { Description = "Replace that file if it exists." };
    private readonly Option<bool> allowCommands = new(ExternalMethod.AllowOption)
    {
        Description = "Let it start the run's programs, to try each once from the packed copy.",
    };

    private readonly DataOptions data;
    private readonly Terminal terminal;

    public ArchiveCommand(Terminal terminal, CancellationToken stop)
        : base("archive", "Pack a run with your graphs and scripts, so that it can be repeated anywhere.")
    {
        this.terminal = terminal;
        output.Required = true;
        Add(run);
        this.AddAll(output, overwrite, allowCommands);
        data = new(this);
        SetAction(parsed => Run(parsed, stop));
    }

    private int Run(ParseResult parsed, CancellationToken stop)
    {
        var zip = parsed.GetRequiredValue(output);
        BadInputException.ThrowUnless(!Directory.Exists(zip), $"{zip} is a folder. Name a file, as in --out paper.zip.");
        BadInputException.ThrowUnless(
            !File.Exists(zip) || parsed.GetValue(overwrite),
            $"{zip} exists already. Name another file, or add --overwrite."
        );
        var report = ArchiveSource.OpenUnedited(new ResultsFolder(parsed.GetRequiredValue(run)));
        if (!parsed.GetValue(allowCommands))
        {
            Rerun.RefuseCommands(report.Experiments.Select(experiment => experiment.Manifest));
        }

        var scratch = Directory.CreateTempSubdirectory("reproduce-").FullName;
        try
        {
            Pack(report, scratch, parsed, stop);
            return ExitCode.Success;
        }
        catch (OperationCanceledException)
        {
            terminal.Errors.WriteLine("Stopped. No archive was written.");
            return ExitCode.Interrupted;
        }
        finally
        {
            Directory.Delete(scratch, recursive: true);
        }
    }

    private void Pack(RunReport report, string scratch, ParseResult parsed, CancellationToken stop)
    {
        var folder = new ResultsFolder(Directory.CreateDirectory(Path.Combine(scratch, "archive")).FullName);
        var catalog = data.OwnCatalog(parsed);
        var command = ArchiveReadme.Command(report, catalog is not null);
        var archive = new ArchiveFolder(report, data.Open(parsed, terminal.Log), folder);
        var packed = archive.PackInputs(stop);
        stop.ThrowIfCancellationRequested();
        var redrawn = archive.PackResults(packed, command, data.IsOffline(parsed), terminal.Log);
        if (catalog is not null)
        {
            ArchiveFiles.Copy(catalog, folder.At(ArchiveReadme.CatalogFile));
        }

        var inputs = archive.Inputs.ToList();
        var runnable = inputs.FindAll(name => !OperatingSystem.IsWindows() && ExternalProgram.CanStart(folder.At(name)));
        File.WriteAllText(folder.At("README.md"), ArchiveReadme.Text(redrawn, archive.CatalogGraphs, runnable));
        archive.RequireFitToPublish();

        // The programs are tried after zipping, so that nothing that they write gets into the archive.
        var draft = Path.Combine(scratch, "archive.zip");
        ZipFile.CreateFromDirectoryAsync(folder.Path, draft, stop).GetAwaiter().GetResult();
        var host = new ProgramHost(words => terminal.Log.Information("Trying {Command}", words), stop);
        ProgramTrial.Run(archive.Original, packed, host);

        var zip = parsed.GetRequiredValue(output);
        using var zipped = File.OpenRead(draft);
        AtomicFile.Write(Folders.RealPath(zip), stream => zipped.CopyToAsync(stream, stop).GetAwaiter().GetResult());
        List(archive, inputs, packed);
        terminal.Output.WriteLine($"\nWrote {zip}. In the folder where it is unpacked, this repeats the run:\n    {command}");
    }

    private void List(ArchiveFolder archive, List<string> inputs, LoadedRun packed)
    {
        void Print(string heading, IEnumerable<string> names) =>
            terminal.Output.Write(names.Any() ? $"{heading}\n  {string.Join("\n  ", names)}\n" : "");

        Print("Packed:", ["README.md, and the results", .. inputs]);
        Print("Named by address and hash, and not copied:", archive.CatalogGraphs.Select(entry => entry.Name));
        Print("Left out, as they hold those graphs' edges or classes:", archive.LeftOut);
        var programs = packed.Parts.SelectMany(part => part.Manifest.Externals).Where(method => method.IsProgram);
        var firstWords = programs.Select(method => method.Words[0]);
        Print("To be installed:", firstWords.Where(word => Path.GetFileName(word) == word).Distinct());
    }
}
