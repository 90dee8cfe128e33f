using System.Text.Json;
using GraphDistances.Formats;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Tests.Results;

public class ParameterValuesTests
{
    public static TheoryData<string, string, string> Forms =>
        new() { { "1E-05", "1E-05", "FE, β = 1e-5" }, { "p=2 q=0.5", "\"p=2 q=0.5\"", "FE, p = 2, q = 0.5" } };

    [Theory]
    [MemberData(nameof(Forms))]
    public void They_come_back_from_CSV_and_JSON(string text, string json, string label)
    {
        ParameterValues values = text.Contains('=') ? new(("p", 2), ("q", 0.5)) : new(("β", 1e-5));
        Assert.Equal(label, new GridPoint(MethodRegistry.Get("fe"), values).Label);

        var trial = new Trial("tuning", "g", "fe", values, "", 0, "nmi", 1);
        using var writer = new StringWriter();
        ResultFiles.Trials.Write(writer, new[] { trial });
        var csv = writer.ToString();
        Assert.Contains($",fe,{text},", csv);
        Assert.Equal([trial], ResultFiles.Trials.Read(new SourceFile("t", System.Text.Encoding.UTF8.GetBytes(csv))).Cast<Trial>());

        Assert.Equal(json, JsonSerializer.Serialize(values));
        Assert.Equal(values, JsonSerializer.Deserialize<ParameterValues>(json));
    }

    [Theory]
    [InlineData("clusters=3", "clusters")]
    [InlineData("walk length=0.5 clusters=3", "walk length")]
    [InlineData("a=b=1E-05 clusters=3", "a=b")]
    public void A_name_may_stand_alone_and_may_be_any_symbol(string text, string first)
    {
        var values = ParameterValues.Parse(text)!;
        Assert.Equal((text, first, 3), ($"{values}", values.All[0].Name, values.All[^1].Value));
    }

    [Theory]
    [InlineData("")]
    [InlineData("p=2 q")]
    [InlineData("p=two")]
    public void Other_text_is_none(string text) => Assert.Null(ParameterValues.Parse(text));
}
