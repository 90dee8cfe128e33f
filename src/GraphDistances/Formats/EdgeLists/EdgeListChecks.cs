using GraphDistances.Formats.Matrices;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.EdgeLists;

/// <summary>Refuses a table that could be read as edges, but shows signs of being something else.</summary>
internal sealed class EdgeListChecks(RawGraph raw, Table table, Row? header, List<Row> body)
{
    private static readonly char[] Punctuation = "()[]{}<>;,:.'\"\\|".ToCharArray();

    private int Line => header?.Line ?? body[0].Line;

    /// <summary>No row may have more fields than the header names, or than an edge has without one.</summary>
    public void CheckWidths(bool areEndsNamed)
    {
        var ignoresRest = raw.Options.WeightFrom is not null || areEndsNamed;
        var hasAttributes = body.Exists(row => row.Fields[^1].StartsWith('{'));
        var wide = body.Find(row => row.Fields.Length > (header?.Fields.Length ?? 3));
        if (wide is null)
        {
            return;
        }

        if (header is not null)
        {
            throw raw.File.Error(
                wide.Line,
                $"the row has {wide.Fields.Length} fields, but the header on line {header.Line} has {header.Fields.Length}. "
                    + "Name every column, and put quotes round names and decimal commas that hold the separator."
            );
        }

        var hasMoreWords = body.Exists(row =>
            !NumberReader.IsNumber(row[0]) && row.Fields.Length > 3 && !NumberReader.IsNumber(row[2])
        );
        var isRagged = body.Exists(row => row.Fields.Length != wide.Fields.Length);
        var mayHoldBlanks = table.Separator == DelimitedText.Blanks && hasMoreWords && !areEndsNamed;
        if (mayHoldBlanks && (hasAttributes || isRagged || !ignoresRest))
        {
            throw raw.File.Error(
                wide.Line,
                "the row has more words than an edge has ends, as with names that hold blanks. Put quotes round the names, "
                    + "save the file with tabs or commas between them, or add a header that names the columns."
            );
        }

        if (!ignoresRest && !hasAttributes)
        {
            throw raw.File.Error(
                wide.Line,
                $"the row has {wide.Fields.Length} fields, but an edge has at most 3 (source, target, weight), "
                    + $"and the {body.Count:N0} rows form no square matrix. "
                    + $"If these are edges, say which two columns hold the ends with {EndColumns.HowToName}. "
                    + "Put quotes round names and decimal commas that hold the separator."
            );
        }
    }

    /// <summary>A table of numbers whose first two columns are no names of nodes.</summary>
    public void RefuseOtherTableOfNumbers(ColumnPair ends, int width)
    {
        var cells = width - 1;
        var namesWeights = header is not null && header.Fields.Any(EdgeFields.IsKnown);
        if (cells < (header is null ? 3 : 2) || namesWeights || !body.TrueForAll(row => row.Fields.Skip(1).All(Cells.IsValue)))
        {
            return;
        }

        var hasZerosAndOnes = ends.Target.Values.Contains("0") && ends.Target.Values.Count <= 2;
        var hasRowNames = ends.Source.Index == 0 && ends.Source.IsDistinct && (!ends.Source.HasNumbers || hasZerosAndOnes);
        var hasMeasures =
            ends.Target.HasBlanks || !ends.Target.IsWholeNumbers || (body.Count > 2 && 4 * ends.Loops() > body.Count);
        if (!hasRowNames && (cells < 3 || !hasMeasures))
        {
            return;
        }

        var columns = hasRowNames || ends.Source.Index > 0 ? cells : width;
        var fault =
            header is not null && body.Count == columns
                ? "the names above the columns are not those beside the rows, as in a two-mode table"
                : $"the table of numbers is not square ({body.Count:N0} rows × {columns:N0} columns), so it is two-mode or cut short";
        throw raw.File.Error(
            Line,
            $"{fault}. A graph's matrix has a row and a column of the same name for each node. "
                + "Save a two-mode table as an edge list: row, column, weight."
        );
    }

    public void RefuseOtherLists(ColumnPair ends)
    {
        if (ends.SharesAName() || body.Count < 3)
        {
            return;
        }

        var fractions = ends.Source.HasFractions ? ends.Source : ends.Target;
        if (fractions.HasFractions && fractions.Values.Count > 1 && raw.Options.Format != GraphFormat.Edges)
        {
            throw raw.File.Error(
                Line,
                $"{fractions.Shown} holds fractions, which are hardly names of nodes. "
                    + $"If these are edges, name the ends with {EndColumns.HowToName}."
            );
        }

        var classes = ends.Target.Values.Count;
        if (ends.Source.IsDistinct && classes > 1 && 2 * classes <= body.Count && raw.Options.Format != GraphFormat.Edges)
        {
            throw raw.File.Error(
                Line,
                $"this looks like a list of labels, not of edges: each name in {ends.Source.Shown} comes once, "
                    + $"with one of {classes} others. "
                    + "Name the graph's file here, and this one as `labels-file` in a manifest."
            );
        }
    }

    /// <summary>A mark on every name of one column, and on none of the other, splits each node in two.</summary>
    public void RefuseMarkedNames(ColumnPair ends)
    {
        if (ends.SharesAName())
        {
            return;
        }

        foreach (var (column, other) in new[] { (ends.Source, ends.Target), (ends.Target, ends.Source) })
        {
            var marked = column.Values.Where(name => WithoutMarks(name) != name).ToList();
            if (2 * marked.Count <= column.Values.Count)
            {
                continue;
            }

            var others = other.Values.Select(WithoutMarks).ToHashSet();
            if (marked.Find(name => others.Contains(WithoutMarks(name))) is { } split)
            {
                throw raw.File.Error(
                    body.Find(row => row[column.Index] == split)!.Line,
                    $"punctuation sticks to the names, as in {Wording.Quote(split)}, so one node would become two. "
                        + "Leave only the separator between the fields."
                );
            }
        }
    }

    /// <summary>NA may be a missing value or a country. As a node, it would join all those whose partner is not known.</summary>
    public void SettleMissingEnds(ColumnPair ends)
    {
        // Na is sodium, and Nan a person.
        var skips = raw.Options.SkipMissingEnds;
        bool IsMissing(string name) =>
            name == "" || (skips != false && name is not ("Na" or "Nan") && (Words.IsMissing(name) || name is "?" or "-"));
        bool LacksAnEnd(Row row) => IsMissing(row[ends.Source.Index]) || IsMissing(row[ends.Target.Index]);
        if (body.Find(LacksAnEnd) is not { } first)
        {
            return;
        }

        if (skips == true)
        {
            raw.Note(body.RemoveAll(LacksAnEnd), "rows with a missing end skipped");
            BadInputException.ThrowUnless(body.Count > 0, $"{raw.File.Name}: no row names two nodes. Check the separator.");
            return;
        }

        var end = IsMissing(first[ends.Source.Index]) ? first[ends.Source.Index] : first[ends.Target.Index];
        throw raw.File.Error(
            first.Line,
            end == ""
                ? "the row does not name two nodes. Give each edge as source, target and perhaps weight, with the same "
                    + $"separator throughout; or skip such rows with {Wording.Option("missing-ends", "skip")}."
                : $"'{end}' could be a missing value, or a node. {Wording.Ask("missing-ends", "skip", "keep")}"
        );
    }

    /// <summary>A row that was passed over must not be an edge between nodes of the graph.</summary>
    public void CheckSkipped(List<Row> titles, ColumnPair ends)
    {
        foreach (var title in titles.Where(title => title.Fields.Length == table.UsualWidth && raw.Options.Header is null))
        {
            if (raw.Find(title[ends.Source.Index]) is not null && raw.Find(title[ends.Target.Index]) is not null)
            {
                throw raw.File.Error(
                    title.Line,
                    "this line looks like an edge, but stands above the header. Put the header first."
                );
            }
        }
    }

    /// <summary>A header that is read as an edge is a component of its own, which a graph that is kept whole hides.</summary>
    public void RefuseLoneFirstRow()
    {
        var first = body[0];
        var isWords = header is null && first.Fields.All(name => name.Length > 1 && !name.Any(char.IsDigit));
        var isOpen = raw.Options is { AllComponents: true, Header: null };
        if (isWords && isOpen && body.Count > 1 && raw.Edges.Skip(1).All(edge => Math.Min(edge.From, edge.To) > 1))
        {
            throw raw.File.Error(first.Line, $"this could be a header, or two nodes with no other edge. {Wording.AskIfHeader}");
        }
    }

    private static string WithoutMarks(string name) => name.Trim(Punctuation);
}
