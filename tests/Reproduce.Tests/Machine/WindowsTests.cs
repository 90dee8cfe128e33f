using System.IO.Compression;

namespace Reproduce.Tests.Machine;

/// <summary>What only Windows has. <c>.ci/other-systems</c> runs these under Wine.</summary>
public class WindowsTests : Sandbox
{
    private const string Clustering = """
        kind: clustering
        datasets: [{ edges: [[a, b], [b, c], [c, d]], labels: { a: x, b: x, c: y, d: y } }]
        repeats: 2

        """;

    public WindowsTests()
    {
        Assert.SkipUnless(OperatingSystem.IsWindows(), "This is not Windows.");

        // A cluster for each node scores the same in whatever order a program gets the nodes.
        Write("mon modèle/clusters.txt", "0\r\n1\r\n2\r\n3\r\n");
    }

    [Fact]
    public void A_batch_file_in_a_folder_with_blanks_and_accents_is_a_method_and_is_packed()
    {
        Write("mon modèle/méthode.cmd", "@copy /y \"%~1\" \"%~2\" >nul\r\n");
        const string Method = """{ command: ['mon modèle\méthode', 'mon modèle\clusters.txt', "{out}"], returns: clusters }""";
        Run("sortie é", Write("e.yaml", $"{Clustering}methods: {{ mine: {Method} }}")).Expect(0);
        Assert.Equal(Math.Sqrt(0.5), ResultsIn("sortie é").Where("evaluation", "nmi")[0].Values[0], 1e-12);
        Tool("archive", At("sortie é"), "--out", At("run.zip"), "--allow-commands")
            .Expect(0, "inputs/programs/mon modèle/méthode.cmd");
    }

    [Fact]
    public void A_program_that_is_named_without_its_extension_is_run_again_once_it_has_changed()
    {
        const string Method = @"{ command: [./mine, 'mon modèle\clusters.txt', '{out}'], returns: clusters, depends-on: [] }";
        var manifest = Write("e.yaml", $"{Clustering}methods: {{ mine: {Method} }}");
        Write("mine.cmd", "@copy /y \"%~1\" \"%~2\" >nul\r\n");
        Run("first", manifest).Expect(0);
        Write("mine.cmd", "@exit /b 1\r\n");
        Run("second", manifest).Expect(3);
    }

    [Fact]
    public void A_program_that_fails_is_quoted_in_its_own_letters_and_for_this_shell()
    {
        Write("mon modèle/message.txt", "échec à β");
        Write("fail.cmd", "@type \"%~1\" 1>&2\r\n@exit /b 1\r\n");
        const string Method = """{ command: ['.\fail.cmd', 'mon modèle\message.txt', "{out}"], returns: clusters }""";
        Run("out", Write("e.yaml", $"{Clustering}methods: {{ mine: {Method} }}"))
            .Expect(3, """`.\fail.cmd "mon modèle\message.txt" """, "échec à β");
    }

    [Fact]
    public void An_archive_has_paths_that_Linux_can_follow()
    {
        const string Method = @"{ matrix: 'mon modèle\clusters.txt', returns: clusters }";
        Run("out", Write("e.yaml", $"{Clustering}methods: {{ mine: {Method} }}")).Expect(0);
        Tool("archive", At("out"), "--out", At("run.zip")).Expect(0);
        ZipFile.ExtractToDirectory(At("run.zip"), At("unpacked"));
        Assert.DoesNotContain(@"\", Read("unpacked/e/manifest.yaml"));
    }

    [Fact]
    public void Distances_can_be_written_to_the_null_device() =>
        Tool("distances", Write("g.csv", "a,b\nb,c"), "--method", "sp", "--out", "NUL").Expect(0);
}
