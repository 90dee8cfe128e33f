namespace GraphDistances.Formats.Text;

/// <summary>
/// Compares names exactly, but hashes a whole number to itself. Large graphs number their nodes, and mostly list near numbers
/// together. These then lie together in a table too, where a random hash would miss the cache at every name.
/// </summary>
internal sealed class NameComparer : IEqualityComparer<string>
{
    private const int MostDigits = 7;

    public static NameComparer Instance { get; } = new();

    public bool Equals(string? x, string? y) => x == y;

    public int GetHashCode(string name)
    {
        var number = 0;
        foreach (var letter in name)
        {
            if (!char.IsAsciiDigit(letter) || name.Length > MostDigits)
            {
                return name.GetHashCode();
            }

            number = (10 * number) + (letter - '0');
        }

        return number;
    }
}
