namespace Reproduce;

/// <summary>Numbers for people to read.</summary>
internal static class Numbers
{
    /// <summary>At most this many significant digits, with no exponent unless it is far from 1.</summary>
    public static string Short(double value, int digits = 4) =>
        Math.Abs(value) switch
        {
            0 => "0",
            >= 0.99999e-4 and < 1e7 => double.Parse(value.ToString($"G{digits}")).ToString("0.############"),
            _ => value.ToString($"0.{new string('#', digits - 1)}e0"),
        };

    /// <summary>With the digits of a pattern such as 0.0. What rounds to zero has no minus sign.</summary>
    public static string Fixed(double value, string pattern) => value.ToString($"{pattern};-{pattern};{pattern}");

    public static string Spread(double mean, double deviation) => $"{Fixed(mean, "0.0")} ± {deviation:0.00}";

    public static string Probability(double p) => p < 0.001 ? "< 0.001" : p.ToString("0.000");

    public static string Bytes(double count) =>
        count switch
        {
            < 1e6 => $"{count / 1e3:0} kB",
            < 1e9 => $"{count / 1e6:0.#} MB",
            _ => $"{count / 1e9:0.#} GB",
        };

    public static string Duration(double seconds) =>
        seconds switch
        {
            < 1 => "under 1 s",
            < 120 => $"{Short(seconds, 2)} s",
            < 2 * 3600 => $"{Short(seconds / 60, 2)} min",
            < 48 * 3600 => $"{Short(seconds / 3600, 2)} hours",
            _ => $"{Short(seconds / (24 * 3600), 2)} days",
        };

    public static string Count(int count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>To about nine digits, so that the errors of a computation do not break ties.</summary>
    public static double ToNineDigits(double value)
    {
        const long DroppedBits = (1L << 22) - 1;
        return BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(value) + (DroppedBits / 2)) & ~DroppedBits);
    }
}
