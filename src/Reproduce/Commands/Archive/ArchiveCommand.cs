using System.CommandLine;
using System.IO.Compression;
using Reproduce.Commands.Options;
using Reproduce.Experiments;
using Reproduce.Machine;
using Reproduce.Reports;
using Reproduce.Results;

namespace Reproduce.Commands.Archive;

internal sealed class ArchiveCommand : Command
{
    private readonly Argument<string> run = new("run") { Description = "A results folder." };
    private readonly Option<string> output = OptionValues.Named("--out", "FILE.zip", "The archive to write.");
    private readonly Option<bool> overwrite = new("--overwrite") { Description = "Replace that file if it exists." };
    private readonly DataOptions data;
    private readonly Terminal terminal;

    public ArchiveCommand(Terminal terminal)
        : base("archive", "Pack a run with your graphs and scripts, so that it can be repeated anywhere.")
    {
        this.terminal = terminal;
        output.Required = true;
        Add(run);
        this.AddAll(output, overwrite);
        data = new(this);
        SetAction(Pack);
    }

    private static RunReport OpenRepeatable(ResultsFolder folder)
    {
        var report = RunAnalysis.Open(folder);
        if (report.Run.Status != RunRecord.Finished)
        {
            throw RunAnalysis.Unfinished(folder, report.Run);
        }

        foreach (var experiment in report.Experiments)
        {
            BadInputException.ThrowUnless(experiment.EditWarning is null, experiment.EditWarning ?? "");
            BadInputException.ThrowUnless(
                !experiment.Manifest.Resolved.LacksItsParts,
                $"{experiment.Name} kept no copies of the manifests that it ran. Run it again, and archive that."
            );
        }

        return report;
    }

    private void Pack(ParseResult parsed)
    {
        var zip = parsed.GetRequiredValue(output);
        BadInputException.ThrowUnless(!Directory.Exists(zip), $"{zip} is a folder. Name a file, as in --out paper.zip.");
        BadInputException.ThrowUnless(
            !File.Exists(zip) || parsed.GetValue(overwrite),
            $"{zip} exists already. Name another file, or add --overwrite."
        );
        var report = OpenRepeatable(new ResultsFolder(parsed.GetRequiredValue(run)));
        var scratch = new ResultsFolder(Directory.CreateTempSubdirectory("reproduce-").FullName);
        try
        {
            var archive = new ArchiveFolder(report, data.Open(parsed, terminal.Log), scratch);
            archive.Fill();
            var catalog = data.OwnCatalog(parsed);
            if (catalog is not null)
            {
                File.Copy(catalog, scratch.At(ArchiveReadme.CatalogFile));
            }

            File.WriteAllText(scratch.At("README.md"), ArchiveReadme.Text(report, archive, catalog is not null));
            AtomicFile.Write(Folders.RealPath(zip), stream => ZipFile.CreateFromDirectory(scratch.Path, stream));
            List(archive, report);
            terminal.Output.WriteLine($"\nWrote {zip}. In the folder where it is unpacked, this repeats the run:");
            terminal.Output.WriteLine($"    {ArchiveReadme.Command(report, catalog is not null)}");
        }
        finally
        {
            Directory.Delete(scratch.Path, recursive: true);
        }
    }

    private void List(ArchiveFolder archive, RunReport report)
    {
        void Print(string heading, IEnumerable<string> names) =>
            terminal.Output.Write(names.Any() ? $"{heading}\n  {string.Join("\n  ", names)}\n" : "");

        var results = $"run.json, and {Numbers.Count(archive.Results.Count, "file")} of results";
        Print("Packed:", ["README.md", results, .. archive.Inputs]);
        Print("Named by address and hash, and not copied:", archive.CatalogGraphs.Select(entry => entry.Name));
        Print("Left out, as they hold those graphs' edges or classes:", archive.LeftOut);
        var methods = report.Experiments.SelectMany(experiment => experiment.Manifest.AllMethods);
        var programs = methods.Where(method => method.IsProgram).Select(method => method.External!).ToList();
        Print("To be installed:", programs.Where(ArchiveInputs.IsInstalled).Select(method => method.Words[0]).Distinct());
        if (programs.Count > 0)
        {
            terminal.Output.WriteLine("Any other file that a script needs is packed only if `depends-on` names it.");
        }
    }
}
