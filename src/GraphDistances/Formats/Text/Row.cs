namespace GraphDistances.Formats.Text;

/// <summary>A line's fields, without the empty ones at its end.</summary>
internal sealed record Row(int Line, string[] Fields)
{
    public string this[int column] => column < Fields.Length ? Fields[column] : "";
}
