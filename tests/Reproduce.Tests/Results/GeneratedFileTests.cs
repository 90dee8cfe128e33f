using Reproduce.Commands.Output;
using Reproduce.Machine;
using Serilog.Core;

namespace Reproduce.Tests.Results;

/// <summary>The tool replaces and removes only what it wrote.</summary>
public class GeneratedFileTests : Sandbox
{
    private static readonly string[] UsersFiles =
    [
        "notes.txt",
        "draft.partial",
        "e/analysis.ipynb",
        "e/mine.csv",
        "e/plots/mine.png",
        "slurm/submit.sh",
        "slurm/array-1/notes.txt",
        ".work/mine.txt",
        ".lock",
    ];

    [Fact]
    public void An_earlier_run_is_replaced_only_when_asked()
    {
        Run("out", Write("e.yaml", Tiny)).Expect(0);
        var before = Files("out");
        Run("out", At("e.yaml")).Expect(0, "left as it is");
        Run("out", At("e.yaml"), "--seed", "2").Expect(2, "--overwrite");
        Assert.Equal(before, Files("out"));

        Run("out", Write("other.yaml", Tiny), "--overwrite").Expect(0);
        Assert.Equal(["other"], Directory.GetDirectories(At("out")).Select(Path.GetFileName));
        Run("", At("e.yaml"), "--overwrite").Expect(2, "holds other files");
    }

    /// <summary>Without its list, a folder is as earlier releases wrote it.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Overwriting_removes_all_of_the_old_run_and_nothing_else(bool hasList)
    {
        Run("out", Write("e.yaml", Small)).Expect(0);
        if (!hasList)
        {
            File.Delete(At("out/own-files.txt"));
            Array.ForEach(["nodes", "partitions"], later => File.Delete(At($"out/e/{later}.csv")));
            Array.ForEach(Directory.GetFiles(At("out/e"), "agreement.*"), File.Delete);
            Write("out/slurm/array-1/task-0.log", "done");
        }

        Array.ForEach(UsersFiles, file => Write($"out/{file}", "mine"));
        Write("out/e/graph.csv", "a,b\nb,c");
        var manifest = Write("other.yaml", "kind: degree-limit\nmethods: [sp]\ndatasets: [out/e/graph.csv]");
        Run("out", manifest, "--overwrite", "--no-cache").Expect(0);
        Run("fresh", manifest).Expect(0);

        string[] expected = [.. Files("fresh").Keys, .. UsersFiles, "e/graph.csv"];
        Assert.Equal(expected.Order(StringComparer.Ordinal), Files("out").Keys);
        Assert.All(UsersFiles, file => Assert.Equal("mine", Read($"out/{file}")));
    }

    [Theory]
    [InlineData("other/nmi-scores.csv")]
    [InlineData("other/nmi-scores.csv/inside.txt")]
    [InlineData("other")]
    public void A_users_file_under_a_name_that_the_run_needs_is_named_and_left(string file)
    {
        Run("out", Write("e.yaml", Tiny)).Expect(0);
        Write($"out/{file}", "mine");
        var before = Files("out");
        Run("out", Write("other.yaml", Tiny), "--overwrite").Expect(2, "did not write what is there");
        Assert.Equal(before, Files("out").Where(file => !file.Key.StartsWith(".new-run/")));

        File.Move(At($"out/{file}"), At("moved"));
        Array.ForEach(Directory.GetDirectories(At("out"), "*.csv", SearchOption.AllDirectories), Directory.Delete);
        Run("out", At("other.yaml"), "--overwrite").Expect(0, "0 units computed");
    }

    [Fact]
    public void An_edited_file_is_kept_beside_the_one_that_replaces_it()
    {
        Run("out", Write("e.yaml", Tiny)).Expect(0);
        var table = Read("out/e/nmi-scores.tex");
        Write("out/e/nmi-scores.tex", "first");
        Tool("report", At("out")).Expect(0, "kept as nmi-scores.edited.tex");
        Write("out/e/nmi-scores.tex", "second");
        Run("out", At("e.yaml"), "--overwrite").Expect(0, "kept as nmi-scores.edited-2.tex");
        Assert.Equal(table, Read("out/e/nmi-scores.tex"));
        Assert.Equal(("first", "second"), (Read("out/e/nmi-scores.edited.tex"), Read("out/e/nmi-scores.edited-2.tex")));
    }

    [Fact]
    public void A_table_of_the_earlier_run_is_not_removed_while_it_is_an_input()
    {
        Run("out", Write("e.yaml", Tiny)).Expect(0);
        Write("out/e/nmi-scores.csv", "a,b\nb,c");
        var manifest = Write("other.yaml", "kind: degree-limit\nmethods: [sp]\ndatasets: [out/e/nmi-scores.csv]");
        Run("out", manifest, "--overwrite").Expect(2, "this input is part of the run");
    }

    [Fact]
    public void A_list_leads_to_nothing_outside_its_folder()
    {
        Run("out", Write("e.yaml", Tiny)).Expect(0);
        File.AppendAllText(At("out/own-files.txt"), $"-  ../e.yaml\n-  {At("e.yaml")}\n");
        Run("out", At("e.yaml"), "--overwrite").Expect(0);
        Assert.Equal(Tiny, Read("e.yaml"));
    }

    [Fact]
    public void The_names_beside_an_array_replace_only_earlier_names()
    {
        Outcome Distances(string edges) => Tool("distances", Write("g.edges", edges), "--method", "sp", "--out", At("club.npy"));
        Write("club.nodes.csv", "node\nmine\n");
        Distances("a b").Expect(2, "club.nodes.csv", "did not write what is there");
        Assert.Equal(["club.nodes.csv", "g.edges"], Files("").Keys);

        File.Delete(At("club.nodes.csv"));
        Distances("a b").Expect(0);
        Distances("c d").Expect(0);
        Assert.Equal("node\nc\nd\n", Read("club.nodes.csv"));

        Write("club.nodes.csv", "node,age\nc,1\nd,2\n");
        Distances("c d").Expect(0, "kept as club.nodes.edited.csv");
        Assert.Contains("age", Read("club.nodes.edited.csv"));
    }

    [Fact]
    public void Distances_do_not_replace_their_graph_under_any_name()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        File.CreateSymbolicLink(At("link.csv"), Write("data/g.csv", "a,b"));
        Directory.CreateSymbolicLink(At("also"), "data");
        Assert.All(["data/g.csv", "also/g.csv", "link.csv"], target =>
            Tool("distances", At("link.csv"), "--method", "sp", "--out", At(target)).Expect(2, "the graph itself")
        );
    }

    [Fact]
    public async Task Distances_go_through_a_link_and_into_a_pipe()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        Outcome Distances(string target) => Tool("distances", Write("g.edges", "a b"), "--method", "sp", "--out", At(target));
        const string Matrix = ",a,b\na,0,1\nb,1,0\n";

        var link = File.CreateSymbolicLink(At("link.csv"), Write("data/old.csv", "old"));
        Distances("link.csv").Expect(0);
        Assert.Equal((At("data/old.csv"), Matrix), (link.LinkTarget, Read("data/old.csv")));

        Assert.True(new ExternalProgram(Program("mkfifo")).Run([At("pipe.csv")]).Succeeded);
        var reader = Task.Run(() => new ExternalProgram(Program("cat")).Run([At("pipe.csv")], seconds: 20));
        Distances("pipe.csv").Expect(0);
        Assert.Equal(Matrix.Trim(), (await reader).Output);
        Assert.Equal(0, new FileInfo(At("pipe.csv")).Length);
    }

    [Fact]
    public void Runs_that_start_together_get_a_folder_each()
    {
        var claims = new OutputFolder[16];
        Parallel.For(0, claims.Length, i => claims[i] = OutputFolder.ClaimNew(new(At("noon")), Logger.None));
        Array.ForEach(claims, claim => claim.Dispose());
        Assert.Equal(claims.Length, claims.DistinctBy(claim => claim.Folder.Path).Count());
    }

    [Fact]
    public void A_folder_is_empty_if_it_looks_so_to_its_user()
    {
        Array.ForEach([".DS_Store", "Thumbs.db", ".gitkeep"], file => Write($"out/{file}", "x"));
        Run("out", Write("e.yaml", Tiny)).Expect(0);
        Assert.Equal("x", Read("out/.DS_Store"));

        Write("other/thesis.partial", "mine");
        Run("other", At("e.yaml")).Expect(2, "such as thesis.partial");
        Assert.Equal(["thesis.partial"], Files("other").Keys);
    }
}
