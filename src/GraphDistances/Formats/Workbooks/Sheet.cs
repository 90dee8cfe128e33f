using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Workbooks;

/// <summary>One sheet of a workbook. Its fault, such as a cell that holds an error, matters only if it is the one to read.</summary>
internal sealed record Sheet(string Name, Table Table, bool IsHidden, string? Fault)
{
    public string Shown => IsHidden ? $"'{Name}' (hidden)" : $"'{Name}'";

    public Table Checked(SourceFile file) => Fault is null ? Table : throw file.Error($"in the sheet '{Name}', {Fault}");
}
