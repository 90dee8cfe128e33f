namespace Reproduce.Manifests;

/// <summary>A number as a paper printed it. Its digits say how far it may have been rounded.</summary>
internal sealed record PrintedNumber(string Text)
{
    public double Value => double.Parse(Text);

    /// <summary>Half a unit of the last printed digit.</summary>
    public double Rounding
    {
        get
        {
            var parts = Text.ToLowerInvariant().Split('e');
            var exponent = parts.Length > 1 ? double.Parse(parts[1]) : 0;
            var point = parts[0].IndexOf('.');
            var decimals = point < 0 ? 0 : parts[0].Length - point - 1;
            return 0.5 * Math.Pow(10, exponent - decimals);
        }
    }
}
