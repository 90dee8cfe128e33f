using System.IO.Compression;
using Reproduce.Machine;

namespace Reproduce.Tests.Commands;

/// <summary>Every name and every cell that must stay out of an archive has the word "secret".</summary>
public class ArchiveTests : Sandbox
{
    private const string Project = "secret-home/secret-project";
    private const string Data = "secret-home/secret-data";
    private const string Edges = "a,b\nb,c\nc,a\nc,d\nd,e\ne,f\nf,d\n";
    private const string Clusters = "0\n0\n0\n1\n1\n1\n";
    private const string Graph = "name: g, file: ../secret-data/my graph.csv, labels: class, labels-file: ../secret-data/nodes.csv";

    public ArchiveTests()
    {
        Write($"{Data}/my graph.csv", Edges);
        Write($"{Data}/nodes.csv", """
            # a secret title
            node,secret,class,split
            a,secret-1,x,train
            b,secret-2,x,test
            c,secret-3,x,test
            d,secret-4,y,test
            e,secret-5,y,test
            f,secret-6,y,train
            """);
        Write($"{Data}/unused.csv", "secret");
        Write($"{Project}/unused.sh", "echo secret");
        Write($"{Project}/model/clusters.txt", Clusters);
        Write($"{Project}/packages.lock", "numpy==2");
        Write("secret-home/lib/helper.sh", "answer() { cat \"$1/clusters.txt\" >\"$2\"; echo >written-by-a-call; }");
        WriteScript($"{Project}/mine.sh", ". ../lib/helper.sh; answer \"$1\" \"$2\"");
    }

    [SlowFact]
    public void An_archive_shows_nothing_private_and_repeats_its_run_after_the_project_is_gone()
    {
        Write($"{Data}/notes.csv", "source,target,weight,secret\nf,d,2,secret\nc,d,1,secret\n" + "a,b,3,x\nb,c,1,x\nc,a,1,x\nd,e,1,x\n");
        Write($"{Data}/left-out.csv", "secret,a\na,b");
        Write($"{Project}/secret-results/g.csv", Clusters);
        Write($"{Project}/secret-results/notes.csv", Clusters);
        Write($"{Project}/secret-environment/pyvenv.cfg", "");
        WriteScript($"{Project}/secret-environment/bin/sh", $"exec {Program("sh")} \"$@\" # secret");
        var log = Quoted($"--log={At($"{Data}/calls.log")}");
        Write($"{Project}/inputs.yaml", $$"""
            kind: clustering
            methods:
              fe: 1
              direct: { command: [./mine.sh, model, "{out}"], returns: clusters, depends-on: [packages.lock, ../lib] }
              rooted:
                command: [secret-environment/bin/sh, {{Quoted(At($"{Project}/mine.sh"))}}, model, "{out}", {{log}}]
                returns: clusters
                depends-on: [../lib/helper.sh, secret-environment]
              child: { method: rooted }
              stored: { matrix: {{Quoted(At($"{Project}/secret-results/{{dataset}}.csv"))}}, returns: clusters }
            datasets:
              - { {{Graph}} }
              - { file: ../secret-data/notes.csv, labels: class, labels-file: ../secret-data/nodes.csv }
              - ../secret-data/left-out.csv
            only: { datasets: [g, notes] }
            repeats: 2
            """);
        var withSplit = $"{Graph}, split: ../secret-data/nodes.csv";
        Write($"{Project}/split.yaml", $"kind: classification\nmethods: [sp]\nsplits: given\ndatasets: [{{ {withSplit} }}]");
        Write($"{Project}/drawn.yaml", $"kind: embedding\nmethods: [sp]\ndatasets: [{{ {Graph} }}]");
        Write($"{Project}/sweep.yaml", "kind: seed-sweep\nmanifests: [split.yaml]\nseeds: 2");
        Run($"{Project}/out", At(Project)).Expect(0);
        var trials = Files($"{Project}/out").Where(file => file.Key.EndsWith("trials.csv")).ToList();

        Tool("archive", At($"{Project}/out"), "--out", At("run.zip")).Expect(2, "./mine.sh model", "--allow-commands");
        Archive().Expect(0, "packages.lock", "lib/helper.sh", "To be installed: sh");
        Directory.Delete(At("secret-home"), recursive: true);
        Directory.Delete(At("cache"), recursive: true);
        ZipFile.ExtractToDirectory(At("run.zip"), At("."));
        File.Delete(At("run.zip"));
        AssertNowhereIn("", "secret", "100% test", "/reproduce-", Program("sh"));
        Assert.DoesNotContain(Files("").Keys, name => name.Contains("written-by-a-call"));

        Assert.DoesNotContain("edited", Tool("report", At(".")).Expect(0).Output);
        var command = Read("README.md").Split('\n').Single(line => line.StartsWith("    reproduce "));
        var again = Finish(Start(command.Trim().Split(' ')[1..])).Expect(0, " 0 from the cache");
        Assert.DoesNotContain("Warning", again.Errors);
        Assert.Equal(4, trials.Count);
        Assert.Equal(trials, Files("again").Where(file => file.Key.EndsWith("trials.csv")));
    }

    [Fact]
    public void The_readme_says_how_to_get_the_tool_and_its_line_restores_the_run_bit()
    {
        WriteScript($"{Project}/it's mine.sh", "cat model/clusters.txt >\"$1\"");
        const string Method = """{ command: ["./it's mine.sh", "{out}"], returns: clusters, depends-on: [model] }""";
        Write($"{Project}/e.yaml", $"kind: clustering\nmethods: {{ mine: {Method} }}\ndatasets: [{{ {Graph} }}]\nrepeats: 2");
        Run($"{Project}/out", At(Project)).Expect(0);
        Archive().Expect(0);
        ZipFile.ExtractToDirectory(At("run.zip"), At("unpacked"));
        var readme = Read("unpacked/README.md");
        var version = Installation.Version;
        Assert.Matches($"(?s)made with reproduce {version}.*Without the .NET SDK.*tag v{version}", readme);

        var shell = new ExternalProgram(Program("sh"));
        Assert.True(shell.Run(["-c", "chmod -x inputs/programs/*.sh"], At("unpacked")).Succeeded);
        Run("failed", At("unpacked"), "--allow-commands", "--no-cache").Expect(3, "Let it run with `chmod +x");
        Assert.True(shell.Run(["-c", readme.Split('\n').Single(line => line.StartsWith("    chmod"))], At("unpacked")).Succeeded);
        Run("again", At("unpacked"), "--allow-commands", "--no-cache").Expect(0);
    }

    [Theory]
    [InlineData("source,target,cost,note\nz,y,0.3,secret\ny,x,7,secret\nx,z,0.7,secret", "")]
    [InlineData("source,target,note\nz,y,secret\ny,x,secret\nx,z,secret\ny,z,secret", "directed: true")]
    [InlineData("source,target,weight,note\nz,y,1,secret\ny,z,4,secret\nx,z,2,secret", "symmetrise: mean")]
    [InlineData("source,target,weight,note\nz,y,0,secret\nx,y,1,secret\nx,z,2,secret\nsecret,w,1,secret", "largest-component: true")]
    [InlineData("source,target,note\n\"#1\",=2,secret\n=2,\"a, \"\"b\"\"\",secret\n007,\"#1\",secret", "")]
    [InlineData("to_id,from_id,note\nz,Z,secret\nZ,NA,secret\nNA,z,secret", "lookalike-nodes: different, missing-ends: keep")]
    public void An_edge_list_with_further_columns_is_packed_as_the_same_graph_without_them(string edges, string keys)
    {
        Write($"{Project}/g.csv", edges);
        RunProject($"kind: triangle-inequality\nmethods: {{ rsp: 1 }}\ndatasets: [{{ file: g.csv, {keys} }}]");
        Archive().Expect(0);
        ZipFile.ExtractToDirectory(At("run.zip"), At("unpacked"));
        AssertNowhereIn("unpacked", "secret");
        Run("again", At("unpacked")).Expect(0, "0 units computed");
    }

    [Fact]
    public void A_file_for_each_set_is_packed_as_one_table_with_its_unlabelled_test_node()
    {
        Write($"{Project}/g.csv", Edges);
        Write($"{Project}/classes.csv", "a,x\nb,x\nd,y\ne,y\nf,y");
        Write($"{Project}/train.txt", "# secret\na\nf");
        Write($"{Project}/test.txt", "b\nc\ne");
        const string Dataset = "file: g.csv, labels: classes.csv, split: { train: train.txt, test: test.txt }";
        RunProject($"kind: classification\nsplits: given\nmethods: [sp]\ndatasets: [{{ {Dataset} }}]");
        Archive().Expect(0);
        ZipFile.ExtractToDirectory(At("run.zip"), At("unpacked"));
        AssertNowhereIn("unpacked", "secret");
        Run("again", At("unpacked")).Expect(0, "0 units computed", "Without a label");
    }

    [Fact]
    public void A_file_that_has_changed_or_is_gone_is_refused_and_so_is_any_edited_result()
    {
        RunMine("[packages.lock, ../lib]");
        (string File, string? Text, string Reason)[] faults =
        [
            ($"{Data}/my graph.csv", Edges + "a,e\n", "the graph or the labels of g have changed"),
            ($"{Data}/nodes.csv", null, "there is no file"),
            ("secret-home/lib/helper.sh", null, "lib/helper.sh of mine has changed, or is gone"),
            ($"{Project}/packages.lock", "numpy==3", "packages.lock of mine has changed"),
            ($"{Project}/out/e/trials.csv", Read($"{Project}/out/e/trials.csv") + "\n\n", "edited"),
            ($"{Project}/out/e/nmi-scores.tex", "better numbers", "e/nmi-scores.tex was changed"),
            ($"{Project}/out/e/nodes.csv", null, "e/nodes.csv was deleted"),
            ($"{Project}/out/own-files.txt", null, "has no own-files.txt"),
        ];
        foreach (var (file, text, reason) in faults)
        {
            File.Move(At(file), At("kept"));
            _ = text is null ? "" : Write(file, text);
            Archive().Expect(2, reason);
            File.Move(At("kept"), At(file), overwrite: true);
        }

        Assert.False(File.Exists(At("run.zip")));
        Archive().Expect(0);
    }

    [Fact]
    public void A_program_that_fails_from_the_packed_copy_is_refused_with_its_error()
    {
        RunMine("[packages.lock]");
        Archive().Expect(2, "mine fails from the packed copy", "helper.sh", "name that in its `depends-on`");
        Assert.False(File.Exists(At("run.zip")));
    }

    [Fact]
    public void A_script_that_has_a_path_of_this_machine_is_refused()
    {
        File.AppendAllText(At($"{Project}/mine.sh"), $"# . {At(Project)}/unused.sh");
        RunMine("[../lib]");
        Archive().Expect(2, "would show the path", "line 3 of inputs/programs/folder-1/mine.sh");
    }

    [Theory]
    [InlineData("a:b")]
    [InlineData(@"a\..\..\x")]
    [InlineData("aux.txt")]
    [InlineData("dot.")]
    [InlineData("Clusters.txt")]
    public void A_programs_file_that_Windows_or_macOS_could_not_unpack_is_refused(string name)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux can have such a file.");
        File.WriteAllText($"{At(Project)}/model/{name}", "");
        RunMine("[../lib]");
        Archive().Expect(2, "not safe to unpack");
    }

    [Fact]
    public void Graphs_get_names_that_every_system_can_unpack()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux can have such files.");
        string[] names = ["a:b.csv", "aux.csv", "g.csv", "G.csv"];
        Array.ForEach(names, name => Write($"{Project}/{name}", Edges));
        var datasets = names.Select((name, i) => $"{{ name: g{i}, file: '{name}' }}");
        RunProject($"kind: degree-limit\nmethods: [sp]\ndatasets: [{string.Join(", ", datasets)}]");
        Assert.Matches("graphs/2-G.csv.*graphs/a-b-.*graphs/aux-.*graphs/g.csv", Archive().Expect(0).Output.Replace('\n', ' '));
    }

    [Fact]
    public void An_archive_writes_nothing_into_the_results_and_takes_files_that_are_write_protected()
    {
        RunMine("[../lib]");
        var entries = new DirectoryInfo(At("secret-home")).GetFileSystemInfos("*", SearchOption.AllDirectories);
        Array.ForEach(entries, entry => entry.Attributes |= FileAttributes.ReadOnly);
        var times = entries.Select(entry => File.GetLastWriteTimeUtc(entry.FullName)).ToList();
        var outcome = Archive();

        // Permissions do not bind root, but the time of a folder shows even a file that came and went.
        Assert.Equal(times, entries.Select(entry => File.GetLastWriteTimeUtc(entry.FullName)));
        Array.ForEach(entries, entry => entry.Attributes &= ~FileAttributes.ReadOnly);
        outcome.Expect(0);
        ZipFile.ExtractToDirectory(At("run.zip"), At("unpacked"));
        Assert.DoesNotContain(new DirectoryInfo(At("unpacked")).GetFiles("*", SearchOption.AllDirectories), file => file.IsReadOnly);
    }

    [SlowFact]
    public void Ctrl_C_leaves_no_copy_of_the_inputs()
    {
        File.AppendAllText(At($"{Project}/mine.sh"), "[ -z \"$MARK\" ] || { touch \"$MARK\"; sleep 60; }");
        RunMine("[../lib]");
        var temporary = Directory.CreateDirectory(At("temporary")).FullName;
        string[] arguments = ["archive", At($"{Project}/out"), "--out", At("run.zip"), "--allow-commands"];
        var path = PathWith(Directory.CreateDirectory(At("bin")).FullName, "cat", "touch", "sleep");
        var process = Start(arguments, path, ("TMPDIR", temporary), ("MARK", At("waiting")));
        WaitUntil(() => File.Exists(At("waiting")));
        Assert.Single(Directory.GetFiles(temporary, "mine.sh", SearchOption.AllDirectories));
        Signal(process, "INT");
        Finish(process).Expect(130, "No archive was written");
        Assert.Empty(Directory.GetFileSystemEntries(temporary));
        Assert.False(File.Exists(At("run.zip")));
    }

    private static string Quoted(string path) => $"'{path.Replace("'", "''")}'";

    private void RunProject(string manifest) => Run($"{Project}/out", Write($"{Project}/e.yaml", manifest)).Expect(0);

    private void RunMine(string dependsOn) =>
        RunProject($$"""
            kind: clustering
            methods: { mine: { command: [./mine.sh, model, "{out}"], returns: clusters, depends-on: {{dependsOn}} } }
            datasets: [{ {{Graph}} }]
            repeats: 2
            """);

    private Outcome Archive() => Tool("archive", At($"{Project}/out"), "--out", At("run.zip"), "--allow-commands");
}
