using Reproduce.Manifests;
using Reproduce.Methods;

namespace Reproduce.Reports;

/// <summary>Gives each method one colour and marker for all of a run's figures, and no two the same pair.</summary>
internal static class MethodStyles
{
    /// <summary>Readers know the first colours as those of the paper's methods, so others take them last.</summary>
    private const int PapersMethods = 6;

    public static Manifest[] Assign(Manifest[] manifests)
    {
        var all = manifests.SelectMany(manifest => manifest.Common.Methods).Select(grid => grid.Method).ToList();
        var chosen = all.Where(method => method.Colour is not null).ToLookup(method => method.Name, method => method.Colour!);
        var takenColours = chosen.SelectMany(colours => colours).ToHashSet();
        var numbers = new Dictionary<string, int>();
        var takenStyles = new HashSet<Style>();
        Style StyleOf(string name, int number) =>
            Style.Numbered(number) with { Colour = chosen[name].FirstOrDefault() ?? Style.Numbered(number).Colour };

        // A built-in method looks the same in every run, unless an earlier one has its colour.
        var builtIn = all.OfType<BuiltInMethod>().Where(method => method.Name == method.BuiltInName);
        foreach (var method in builtIn.DistinctBy(method => method.Name).OrderBy(method => method.StyleNumber))
        {
            var style = StyleOf(method.Name, method.StyleNumber);
            if ((chosen.Contains(method.Name) || takenColours.Add(style.Colour)) && takenStyles.Add(style))
            {
                numbers[method.Name] = method.StyleNumber;
            }
        }

        foreach (var name in all.Select(method => method.Name).Except(numbers.Keys).ToList())
        {
            var preferred = Enumerable.Range(PapersMethods, Style.ColourCount - PapersMethods);
            numbers[name] = preferred
                .Concat(Enumerable.Range(0, Style.Count))
                .OrderBy(number => takenStyles.Contains(StyleOf(name, number)))
                .ThenBy(number => takenColours.Contains(Style.Numbered(number).Colour))
                .ThenBy(numbers.ContainsValue)
                .First();
            takenStyles.Add(StyleOf(name, numbers[name]));
            takenColours.Add(StyleOf(name, numbers[name]).Colour);
        }

        Method Styled(Method method) =>
            method with { StyleNumber = numbers[method.Name], Colour = method.Colour ?? chosen[method.Name].FirstOrDefault() };
        return Array.ConvertAll(manifests, manifest => manifest.Resolved.Read(manifest.Name, Styled));
    }
}
