using System.IO.Compression;

namespace Reproduce.Tests.Commands;

public class ArchiveTests : Sandbox
{
    private const string Edges = "a,b\nb,c\nc,a\nc,d\nd,e\ne,f\nf,d\n";
    private const string Clusters = "0\n0\n0\n1\n1\n1\n";

    public ArchiveTests()
    {
        Write("home/data/my graph.csv", Edges);
        Write("home/data/labels.csv", "node,class\na,x\nb,x\nc,x\nd,y\ne,y\nf,y\n");
        Write("home/data/split.csv", "node,split\na,train\nf,train\nb,test\nc,test\nd,test\ne,test\n");
        Write("home/data/private.csv", "not needed");
        Write("home/project/stored/g.csv", Clusters);
        Write("home/project/model/clusters.txt", Clusters);
        Write("home/project/packages.lock", "numpy==2");
        Write("home/project/lib/helper.sh", "answer() { cat \"$1/clusters.txt\" >\"$2\"; }");
        var script = WriteScript("home/project/mine.sh", ". ./lib/helper.sh; answer \"$1\" \"$2\"");
        string Quoted(string path) => $"'{path.Replace("'", "''")}'";
        const string Graph = "name: g, file: ../data/my graph.csv, labels: ../data/labels.csv";
        Write(
            "home/project/inputs.yaml",
            $$"""
            kind: clustering
            methods:
              fe: 1
              direct: { command: [./mine.sh, model, "{out}"], returns: clusters, depends-on: [packages.lock] }
              rooted: { command: [{{Quoted(Program("sh"))}}, {{Quoted(script)}}, model, "{out}"], returns: clusters }
              child: { method: rooted }
              stored: { matrix: {{Quoted(At("home/project/stored/{dataset}.csv"))}}, returns: clusters }
            datasets: [{ {{Graph}} }]
            repeats: 2
            """
        );
        Write(
            "home/project/split.yaml",
            $"kind: classification\nmethods: [sp]\nsplits: given\ndatasets: [{{ {Graph}, split: ../data/split.csv }}]"
        );
        Write("home/project/sweep.yaml", "kind: seed-sweep\nmanifests: [split.yaml]\nseeds: 2");
        Run("home/project/out", At("home/project")).Expect(0);
    }

    [Fact]
    public void An_archive_repeats_its_run_elsewhere_after_the_project_is_gone()
    {
        var sh = RunJson("home/project/out")["experiments"]![0]!["programs"]![1]!;
        Assert.Equal((Program("sh"), Names.Hash(File.ReadAllBytes(Program("sh")))), ((string)sh["path"]!, (string)sh["sha256"]!));
        var trials = Files("home/project/out").Where(file => file.Key.EndsWith("trials.csv")).ToList();

        var listed = Archive().Expect(0, "home/data/my graph.csv", "packages.lock", "lib/helper.sh", "To be installed").Output;
        Assert.DoesNotContain("private", listed);
        Directory.Delete(At("home"), recursive: true);
        Directory.Delete(At("cache"), recursive: true);
        using (var zip = ZipFile.OpenRead(At("run.zip")))
        {
            Assert.All(zip.Entries, entry => Assert.DoesNotMatch(@"^/|\.\./|\\|:", entry.FullName));
            zip.ExtractToDirectory(At("."));
        }

        Assert.DoesNotContain("edited", Tool("report", At(".")).Expect(0).Output);
        var command = Read("README.md").Split('\n').Single(line => line.StartsWith("    reproduce "));
        var again = Finish(Start(command.Trim().Split(' ')[1..])).Expect(0, " 0 from the cache");
        Assert.DoesNotContain("Warning", again.Errors);
        Assert.Equal(3, trials.Count);
        Assert.Equal(trials, Files("again").Where(file => file.Key.EndsWith("trials.csv")));
    }

    [Fact]
    public void A_script_brings_the_sources_beside_it_though_it_depends_only_on_a_lock_file()
    {
        const string Manifest = """
            kind: clustering
            methods: { mine: { command: [./mine.sh, model, "{out}"], returns: clusters, depends-on: [packages.lock] } }
            datasets: [{ file: ../data/my graph.csv, labels: ../data/labels.csv }]
            """;
        Run("home/project/out", Write("home/project/alone.yaml", Manifest), "--overwrite").Expect(0);

        Archive().Expect(0, "lib/helper.sh");
    }

    [Fact]
    public void A_file_that_has_changed_or_is_gone_or_has_an_unsafe_name_is_refused()
    {
        (string File, string? Text, string Reason)[] faults =
        [
            ("data/my graph.csv", Edges + "a,e\n", "the graph or the labels of g have changed"),
            ("data/split.csv", "node,split\nb,train\nf,train\na,test\n", "the splits of g have changed"),
            ("data/labels.csv", null, "there is no file"),
            ("project/lib/helper.sh", null, "lib/helper.sh of rooted has changed, or is gone"),
            ("project/packages.lock", "numpy==3", "packages.lock of direct has changed"),
            ("project/out/split/trials.csv", Read("home/project/out/split/trials.csv") + "\n\n", "edited"),
        ];
        foreach (var (file, text, reason) in faults)
        {
            File.Move(At($"home/{file}"), At("kept"));
            _ = text is null ? "" : Write($"home/{file}", text);
            Archive().Expect(2, reason);
            File.Move(At("kept"), At($"home/{file}"), overwrite: true);
        }

        File.WriteAllText(At("home/project/model") + @"/a\..\..\x", "");
        Archive().Expect(2, "not safe to unpack");
        Assert.False(File.Exists(At("run.zip")));
    }

    private Outcome Archive() => Tool("archive", At("home/project/out"), "--out", At("run.zip"));
}
