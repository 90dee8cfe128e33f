using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Labels;

/// <summary>Tells the labels that are no class: the ways of writing "no label", and lists of several classes.</summary>
internal static class NoClass
{
    /// <summary>What R, pandas and spreadsheets write for a missing value.</summary>
    private static readonly string[] Certain = ["", "NA", "NaN", "nan", "#N/A", "[]"];

    private static readonly string[] Usual = (
        @"? - -- – — . \n n.a. nil missing undefined unknown unlabelled unlabeled unassigned unclassified "
        + "nolabel noclass notavailable notapplicable"
    ).Split(' ');

    /// <summary>Those of these labels that are no class. One that could be either is refused, unless the user has said.</summary>
    public static HashSet<string> Among(HashSet<string> labels, RawGraph raw)
    {
        var options = raw.Options;
        List<string> missing = [.. labels.Where(label => label == "" || IsIn(options.MissingLabels, label))];
        List<string> rest = [.. labels.Except(missing)];

        // Each group of suspects is settled as one, so that the user need name only one of its labels.
        void Settle(List<string> suspects, bool couldBeAClass, string meaning = "no label")
        {
            if (suspects.Count == 0 || suspects.Exists(label => IsIn(options.NotMissing, label)))
            {
                return;
            }

            if (couldBeAClass && !suspects.Exists(missing.Contains))
            {
                throw raw.LabelsError(
                    $"the label {Wording.Quote(suspects[0])} could mean {meaning}, or be a class of its own. Say which with "
                        + $"`missing-label: {Wording.Typed(suspects[0])}`, or `not-missing: {Wording.Typed(suspects[0])}`."
                );
            }

            missing.AddRange(suspects.Except(missing).ToList());
        }

        // NA is North America beside EU and AS.
        var hasCodes = rest.Exists(label => label.Length > 1 && label.All(char.IsAsciiLetterUpper) && !IsUsual(label));
        rest.FindAll(Certain.Contains).ForEach(label => Settle([label], label == "NA" && hasCodes));
        if (options.MissingLabels is not [])
        {
            var several = SeveralClasses([.. labels.Except(Certain)]);
            Settle(several, several.Exists(CouldBeOneName), "several classes");
            var usual = rest.Except(Certain).Where(label => IsUsual(label) && !(label == "-" && labels.Contains("+"))).ToList();
            List<string> classes = [.. rest.Except(missing).Except(usual)];

            // Unless two classes are left, such a word can only be a class. None is often the lowest of a scale of words.
            var kept = usual.Count(label => IsIn(options.NotMissing, label));
            foreach (var label in classes.Count + kept > 1 ? usual : [])
            {
                Settle([label], label.ToLowerInvariant() is "none" or "nil" && !classes.TrueForAll(NumberReader.IsNumber));
            }

            var (codes, couldBeAScale) = NegativeCode(classes);
            Settle(codes, couldBeAScale);
        }

        raw.Note(missing.Where(label => label != "").Select(Wording.Quote), list => $"{list} read as no label");
        return [.. missing];
    }

    /// <summary>"2 3", "wet;dry" or "[2, 3]", where the parts are numbers or classes themselves.</summary>
    public static List<string> SeveralClasses(List<string> labels)
    {
        static string Bare(string text) => text.Trim(' ', '[', ']', '{', '}', '(', ')', '\'', '"');
        var classes = labels.Select(Bare).ToHashSet();
        var areNumbered = classes.Any(label => !label.Contains(',') && Spelling.WholeNumber(label) is not null);
        bool IsList(string label, char mark)
        {
            // A comma between digits may be a decimal one.
            var parts = Bare(label).Split(mark, StringSplitOptions.RemoveEmptyEntries);
            bool IsNumbered(string part) => Spelling.WholeNumber(part) is not null && (areNumbered || mark != ',');
            return parts.Length > 1 && parts.All(part => classes.Contains(Bare(part)) || IsNumbered(part));
        }

        return labels.FindAll(label => ";|, \t".Any(mark => IsList(label, mark)));
    }

    /// <summary>Na is sodium.</summary>
    public static bool IsUsual(string label)
    {
        var word = label.Trim('(', ')', '[', ']', '<', '>').Replace(" ", "").Replace("_", "");
        return label != "Na" && (Words.IsMissing(word) || Usual.Contains(word.ToLowerInvariant()));
    }

    private static bool IsIn(IReadOnlyList<string>? stated, string label) =>
        stated is not null && stated.Any(one => Spelling.PlainNumber(one) == Spelling.PlainNumber(label));

    /// <summary>"Blue Green" or "1,5", unlike "2 3", "wet;dry" or "[2, 3]".</summary>
    private static bool CouldBeOneName(string label) =>
        !label.AsSpan().ContainsAny(";|[{(") && (label.Any(char.IsLetter) || NumberReader.IsNumber(label));

    /// <summary>
    /// The spellings of −1, or of a code such as −100. It is a class beside one other class, or other negatives.
    /// </summary>
    private static (List<string> Spellings, bool CouldBeAScale) NegativeCode(List<string> classes)
    {
        static double? Value(string label) => NumberReader.Parse(Spelling.PlainNumber(label.Replace('−', '-')));
        var negatives = classes.FindAll(label => Value(label) < 0);
        var others = classes.Except(negatives).DistinctBy(label => Spelling.PlainNumber(label).TrimStart('+')).ToList();
        var code = negatives.Select(Value).Distinct().ToList() is [var only] ? only : null;
        var isCode = others.Count > 1 && code is -1 or -99 or -100 or -999 or -9999;
        return (isCode ? negatives : [], others.Select(Value).Order().SequenceEqual([0, -code]));
    }
}
