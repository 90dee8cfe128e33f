using GraphDistances.Distances;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests.Keys;

/// <summary>The types that keys are made of.</summary>
internal static class Types
{
    public static SettingType<string> Text { get; } = new TextType();

    public static SettingType<bool> Flag { get; } = new FlagType();

    /// <summary>A file, relative to the manifest. It is read as an absolute path.</summary>
    public static SettingType<string> File { get; } = Text.Then(FindFile);

    public static SettingType<string> Folder { get; } = Text.Then(FindFolder);

    public static SettingType<string> FileOrFolder { get; } = Text.Then(FindFileOrFolder);

    /// <summary>A file if it has an extension, and otherwise a name.</summary>
    public static SettingType<string> FileOrName { get; } =
        Text.Then((value, scope) => Path.HasExtension(value.Text) ? FindFile(value, scope) : value);

    /// <summary>It is read as #RRGGBB.</summary>
    public static SettingType<string> Colour { get; } =
        Text.Expecting("a colour, such as navy or \"#0072B2\" with its quotes")
            .Unless(text => HexOf(text) is null ? $"'{text}' is no colour. Write a name such as navy, or \"#0072B2\"." : null)
            .As(text => HexOf(text)!);

    public static SettingType<double> AnyNumber { get; } =
        new NumberType("a number", double.NegativeInfinity, double.PositiveInfinity);

    public static SettingType<double> Positive { get; } =
        new NumberType("a number above 0", 0, double.PositiveInfinity, includesEnds: false);

    public static SettingType<int> Whole(int low, int high = int.MaxValue)
    {
        var expected = high == int.MaxValue ? $"a whole number from {low}" : $"a whole number from {low} to {high:N0}";
        return new NumberType(expected, low, high) { IsWhole = true }.As(number => (int)number);
    }

    public static SettingType<double> Between(double low, double high) =>
        new NumberType($"a number from {low} to {high}", low, high);

    public static SettingType<double> Inside(string expected, double low, double high) =>
        new NumberType(expected, low, high, includesEnds: false);

    public static SettingType<double> ValueOf(Parameter parameter) =>
        parameter.IsWhole
            ? Whole((int)parameter.Low, (int)parameter.High).As(number => (double)number)
            : new NumberType(parameter.Range, parameter.Low, parameter.High, parameter.IncludesEnds);

    public static SettingType<string> Choice(string what, params string[] choices) => new ChoiceType(what, choices);

    /// <summary>An entry of a registry, by its name.</summary>
    public static SettingType<T> Choice<T>(string what, IReadOnlyList<T> entries, Func<T, string> nameOf) =>
        Choice(what, [.. entries.Select(nameOf)]).As(name => entries.First(entry => nameOf(entry) == name));

    /// <summary>A member of an enumeration, by its name in lower case.</summary>
    public static SettingType<T> Choice<T>(string what)
        where T : struct, Enum => Choice(what, Enum.GetValues<T>(), member => $"{member}".ToLowerInvariant());

    public static SettingType<T[]> ListOf<T>(SettingType<T> item, int least = 1, int most = int.MaxValue) =>
        new ListType<T>(item, least, most);

    /// <summary>A single value is short for a list of one.</summary>
    public static SettingType<T[]> OneOrListOf<T>(SettingType<T> item) => Either(item.As(one => new[] { one }), ListOf(item));

    public static SettingType<Written<T>[]> MapOf<T>(SettingType<T> item) => new MapType<T>(item);

    public static SettingType<T> Either<T>(params SettingType<T>[] types) => new EitherType<T>(types);

    public static SettingType<Fields> FieldsOf(params Key[] keys) => new FieldsType(keys);

    /// <summary>A list in which nothing is given twice.</summary>
    public static SettingType<T[]> WithoutRepeats<T>(this SettingType<T[]> list, Func<T, string> identity)
    {
        string? Fault(T[] items)
        {
            var repeated = items.CountBy(identity).FirstOrDefault(count => count.Value > 1).Key;
            return repeated is null ? null : $"'{repeated}' is in this list twice. Keep one, or name them apart.";
        }

        return list.Unless(Fault);
    }

    private static string? HexOf(string colour)
    {
        var digits = colour.TrimStart('#').ToUpperInvariant();
        if (digits.Length is 3 or 6 && digits.All(char.IsAsciiHexDigit))
        {
            return "#" + (digits.Length == 6 ? digits : string.Concat(digits.Select(digit => $"{digit}{digit}")));
        }

        var named = System.Drawing.Color.FromName(colour.Replace("grey", "gray", StringComparison.OrdinalIgnoreCase));
        return named is { IsKnownColor: true, IsSystemColor: false, A: 255 } ? $"#{named.R:X2}{named.G:X2}{named.B:X2}" : null;
    }

    private static Scalar FindFileOrFolder(YamlValue value, Scope scope) =>
        Directory.Exists(value.Location.FullPath(value.Text))
            ? FindFolder(value, scope)
            : FindFile(value, scope);

    private static Scalar FindFolder(YamlValue value, Scope scope)
    {
        var path = Path.TrimEndingDirectorySeparator(value.Location.FullPath(value.Text));
        if (scope.NeedsInputs && !Directory.Exists(path))
        {
            scope.Problems.Add(value.Location, $"there is no folder '{value.Text}'. Correct the path.");
        }

        return new Scalar(value.Location, path, IsPath: true);
    }

    private static Scalar FindFile(YamlValue value, Scope scope)
    {
        var path = value.Location.FullPath(value.Text);
        if (scope.NeedsInputs && !System.IO.File.Exists(path))
        {
            var start = value.Location.Line > 0 ? "the manifest's" : "the working";
            scope.Problems.Add(value.Location, $"there is no file '{value.Text}'. Paths start from {start} folder.");
        }

        return new Scalar(value.Location, path, IsPath: true);
    }
}
