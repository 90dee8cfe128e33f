using Reproduce.Reports;

namespace Reproduce.Tests.Reports;

public class NumberTests
{
    [Theory]
    [InlineData(-0.04, "0.0 ± 1.00", "-0.04")]
    [InlineData(-0.00001, "0.0 ± 1.00", "0")]
    [InlineData(-0.06, "-0.1 ± 1.00", "-0.06")]
    public void What_rounds_to_zero_has_no_minus_sign(double mean, string shown, string inCsv)
    {
        var cell = Cell.Mean(new Score(mean, 1), isBold: false);
        Assert.Equal((shown, inCsv), (cell.Text, cell.Parts![0].Value));
    }
}
