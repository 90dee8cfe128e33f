using System.Text;
using GraphDistances.Formats;
using GraphDistances.Tests.Formats.RandomFiles;

namespace GraphDistances.Tests.Formats;

/// <summary>Reads a file that a test has in memory.</summary>
public static class Reading
{
    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static GraphFile Read(string text, ReadOptions? options = null) => Read(Utf8(text), options);

    public static GraphFile Read(byte[] bytes, ReadOptions? options = null) =>
        GraphFile.Read(new SourceFile("g.txt", bytes), options ?? new());

    public static string Refusal(string text, ReadOptions? options = null) => Refusal(Utf8(text), options);

    public static string Refusal(byte[] bytes, ReadOptions? options = null) =>
        Assert.Throws<BadInputException>(() => Read(bytes, options)).Message;

    /// <summary>Each edge as <c>a-b weight</c>.</summary>
    public static string Describe(GraphFile file)
    {
        var names = file.Graph.Names;
        return string.Join(
            ' ',
            file.Graph.Edges.Select(edge => $"{names[edge.From]}-{names[edge.To]} {Sample.Text(edge.Affinity)}")
        );
    }
}
