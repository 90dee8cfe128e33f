using Reproduce.Results;

namespace Reproduce.Analysis.Claims;

/// <summary>How far a method is ahead of one that was published as the better.</summary>
internal sealed record Lead(Sample Ahead, Sample Behind)
{
    public double Gap => Ahead.ShownMean - Behind.ShownMean;

    /// <summary>The gap that may be chance.</summary>
    public double Chance => SamplingError.OfDifference(Ahead, Behind);

    public double Excess => Gap - Chance;

    public override string ToString() => $"{Ahead.Method} is {Numbers.Short(Gap, 3)} above {Behind.Method}";
}
