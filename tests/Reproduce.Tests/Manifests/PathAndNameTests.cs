namespace Reproduce.Tests.Manifests;

public class PathAndNameTests : Sandbox
{
    private const string Dotted = """
        kind: triangle-inequality
        methods: [sp]
        datasets:
          - { name: mu0, edges: [[a, b], [b, c]] }
          - { name: mu0.3, edges: [[a, b], [b, c], [c, d], [x, y]], largest-component: true }
        """;

    [Fact]
    public void Two_dots_after_a_linked_folder_lead_where_a_shell_would_go()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows cuts the two dots out of the text.");
        Write("g.csv", "a,b\nb,c");
        Write("far/g.csv", "a,b\nb,c\nc,d");
        Write("far/deep/er/e.yaml", "kind: triangle-inequality\nmethods: [sp]\ndatasets: [../../g.csv]");
        Directory.CreateSymbolicLink(At("link"), At("far/deep"));

        Tool("distances", At("link/../g.csv"), "--method", "sp", $"--out={At("link/er/../../d.csv")}").Expect(0, "4 nodes");
        Assert.True(File.Exists(At("far/d.csv")));
        Run("out", At("link/er/e.yaml")).Expect(0, "4 nodes");
        Run("again", At("out")).Expect(0, "4 nodes");
    }

    [Theory]
    [InlineData("datasets.mu0.3.title=Mixed", 0, "4 nodes")]
    [InlineData("e.v2.datasets.mu0.3.edges=[[a, b]]", 0, "2 nodes")]
    [InlineData("datasets.mu0.edges=[[a, b]]", 0, "2 nodes")]
    [InlineData("datasets.mu0.3.largest-component=", 2, "the graph has 2 components")]
    [InlineData("datasets.1.largest-componet=", 2, "there is no 'largest-componet' to remove. Did you mean 'largest-component'?")]
    public void Set_reaches_a_name_with_a_dot_and_removes_a_key(string change, int code, string message) =>
        Tool("validate", Write("e.v2.yaml", Dotted), "--set", change).Expect(code, message);
}
