using System.Text.RegularExpressions;

namespace Reproduce.Tests.Reports;

public class TerminalTests : Sandbox
{
    [Fact]
    public void A_report_fits_the_window_has_every_score_and_says_each_thing_once()
    {
        var label = new string('x', 70);
        var methods = Enumerable.Range(1, 12).Select(i => $"m{i}: {{ method: fe, values: {i}, label: {label}{i} }}");
        var manifest = Tiny.Replace("[ct]", $"{{ {string.Join(", ", methods)} }}");

        var text = Run("out", Write("a.yaml", manifest), Write("b.yaml", manifest)).Expect(0).Output;

        Assert.All(text.TrimEnd().Split('\n').SkipLast(1), line => Assert.True(line.Length <= 100, line));
        Assert.Equal(24, Regex.Count(text, @"\d ± \d"));
        Assert.Equal(1, Regex.Count(text, @"Bold:"));
    }
}
