using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using GraphDistances.Formats;
using GraphDistances.Formats.Text;

namespace Reproduce.Results;

/// <summary>A file of an experiment's own results, as opposed to a table or a figure that is drawn from them.</summary>
internal abstract class ResultFile(string name)
{
    public string Name => name;

    /// <summary>Whether reports are made from it. It is then hashed, so that an edit is noticed.</summary>
    public abstract bool IsReadBack { get; }

    /// <summary>Whether it holds a graph's edges or classes, which an archive must not copy from the catalog.</summary>
    public bool CopiesGraph { get; init; }

    public abstract void Write(TextWriter writer, IEnumerable rows);

    public abstract IEnumerable Read(SourceFile file);
}

internal abstract class ResultFile<TRow>(string name) : ResultFile(name);

internal sealed class CsvFile<TRow>(string name, params (string Title, Func<TRow, object?> Value)[] columns)
    : ResultFile<TRow>(name)
{
    private readonly string[] titles = Array.ConvertAll(columns, column => column.Title);

    /// <summary>Null if it is never read back.</summary>
    public Func<CsvRow, TRow>? FromRow { get; init; }

    public override bool IsReadBack => FromRow is not null;

    public override void Write(TextWriter writer, IEnumerable rows)
    {
        string[] FieldsOf(TRow row) => Array.ConvertAll(columns, column => column.Value(row)?.ToString() ?? "");
        Csv.Write(writer, rows.Cast<TRow>().Select(FieldsOf).Prepend(titles));
    }

    public override IEnumerable Read(SourceFile file) =>
        Csv.Rows(file.Text).Skip(1).Select(row => FromRow!(new CsvRow(file, row.Line, titles, row.Fields))).ToList();
}

/// <summary>The fields of one line, by the titles of their columns.</summary>
internal sealed class CsvRow(SourceFile file, int line, string[] titles, string[] fields)
{
    public string this[string title] => fields.Length == titles.Length ? fields[Array.IndexOf(titles, title)] : throw Damaged();

    public double Number(string title) => NumberReader.Parse(this[title]) ?? throw Damaged();

    public int Whole(string title) => int.TryParse(this[title], out var number) ? number : throw Damaged();

    public ParameterValues? Values(string title) =>
        this[title] == "" ? null : ParameterValues.Parse(this[title]) ?? throw Damaged();

    private BadInputException Damaged() =>
        file.Error(line, $"this is not a row of {string.Join(',', titles)}. Restore the file, or run the experiment again.");
}

internal sealed class JsonFile<TRow>(string name, Func<JsonTypeInfo<List<TRow>>> type) : ResultFile<TRow>(name)
{
    public override bool IsReadBack => true;

    public override void Write(TextWriter writer, IEnumerable rows) =>
        writer.Write(JsonSerializer.Serialize([.. rows.Cast<TRow>()], type()) + "\n");

    public override IEnumerable Read(SourceFile file) =>
        ResultsFolder.ReadJson(file, text => JsonSerializer.Deserialize(text, type()) ?? []);
}
