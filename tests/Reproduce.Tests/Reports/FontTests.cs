using System.Text.RegularExpressions;
using SkiaSharp;

namespace Reproduce.Tests.Reports;

public class FontTests : Sandbox
{
    private const string Manifest = """
        kind: clustering
        datasets: [karate]
        tune-on: karate
        methods: {rsp: {values: [0.1, 1], label: LABEL}}
        """;

    [Fact]
    public void An_SVG_carries_Inter_with_its_own_letters_and_names_those_that_it_lacks()
    {
        Draw(label: "Ж名").Expect(0, "letters that the font Inter lacks, such as 名. Set REPRODUCE_FONT");
        var embedded = Regex.Match(Read("out/e/tuning-curves.svg"), "font-family:'Inter';src:url.data:font/ttf;base64,([^)]+)");
        using var font = SKTypeface.FromData(SKData.CreateCopy(Convert.FromBase64String(embedded.Groups[1].Value)));
        Assert.True(font.ContainsGlyphs("βЖ"));
        Assert.False(font.ContainsGlyphs("Ω"));
    }

    [SlowTheory]
    [InlineData("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", "DejaVuSans", "Results are in")]
    [InlineData("/usr/share/texmf/fonts/opentype/public/lm-math/latinmodern-math.otf", "Inter", "hold as a Type 3 font")]
    [InlineData("/dev/null", "Inter", "is no font with Greek letters. The figures are in Inter.")]
    public void A_named_font_is_embedded_as_TrueType_or_passed_over(string file, string embedded, string message)
    {
        Assert.SkipUnless(File.Exists(file), $"{file} is absent.");
        Draw(label: "RSP", ("REPRODUCE_FONT", file)).Expect(0, message);
        var pdf = Read("out/e/tuning-curves.pdf");
        Assert.Matches($@"(?s)/BaseFont /(\w+\+)?{embedded}.*/CIDFontType2", pdf);
        Assert.DoesNotContain("/Type3", pdf);
    }

    /// <summary>A process chooses its font once.</summary>
    private Outcome Draw(string label, params (string, string?)[] variables) =>
        Finish(Start(RunArguments("out", Write("e.yaml", Manifest.Replace("LABEL", label))), [.. variables, ("PATH", "")]));
}
