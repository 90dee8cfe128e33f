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

    /// <summary>Those of these labels that are no class. Unless two classes are left, a doubtful one is a class too.</summary>
    public static HashSet<string> Among(HashSet<string> labels, RawGraph raw)
    {
        var stated = raw.Options.MissingLabels?.Select(Spelling.PlainNumber).ToList();
        bool IsStated(string label) => stated is not null && stated.Contains(Spelling.PlainNumber(label));
        var missing = labels.Where(label => Certain.Contains(label) || IsStated(label)).ToList();
        List<string> classes = [.. labels.Except(missing)];
        List<string> several = stated is [] ? [] : SeveralClasses(classes);
        bool IsSign(string label) => label == "-" && labels.Contains("+");
        var usual = classes.FindAll(label => stated is not [] && IsUsual(label) && !IsSign(label));
        classes = [.. classes.Except(several).Except(usual)];
        missing.AddRange(classes.Count > 1 ? usual : []);
        missing.AddRange(stated is [] ? [] : NegativeCode(classes, raw));
        raw.Note(missing.Where(label => label != "").Select(Wording.Quote), list => $"{list} read as no label");
        if (several.Count > 0)
        {
            raw.Warnings.Add(
                $"a node with a label such as {Wording.Quote(several[0])} is in several classes, so it was left unlabelled. "
                    + "If each such label is one class, say `missing-label: []`."
            );
        }

        return [.. missing, .. several];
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

    /// <summary>−1, or a code such as −100. It is a class beside one other class, in a scale, or with other negatives.</summary>
    private static List<string> NegativeCode(List<string> classes, RawGraph raw)
    {
        static double? Value(string label) => NumberReader.Parse(Spelling.PlainNumber(label.Replace('−', '-')));
        var negatives = classes.FindAll(label => Value(label) < 0);
        var others = classes.Except(negatives).DistinctBy(label => Spelling.PlainNumber(label).TrimStart('+')).ToList();
        var code = negatives.Select(Value).Distinct().ToList() is [var only] ? only : null;
        if (others.Count < 2 || code is not (-1 or -99 or -100 or -999 or -9999))
        {
            return [];
        }

        if (others.Select(Value).Order().SequenceEqual([0, -code]))
        {
            var remedy = $"If it means no label, say `missing-label: {code}`.";
            raw.Warnings.Add($"the label {code} was read as a class, beside 0 and {-code}. {remedy}");
            return [];
        }

        return negatives;
    }
}
