using System.Text;

namespace Reproduce.Machine;

/// <summary>Reads what a program prints, and keeps only the end, as progress lines can run to gigabytes.</summary>
internal sealed class OutputTail
{
    private const int KeptCharacters = 1 << 20;

    private readonly Lock gate = new();
    private readonly StringBuilder text = new();
    private readonly Thread reader;

    public OutputTail(StreamReader output)
    {
        reader = new Thread(() => ReadToEnd(output)) { IsBackground = true };
        reader.Start();
    }

    /// <summary>For a program that has ended. A process that it left running may hold the pipe open for ever.</summary>
    public string Text(TimeSpan longestWait)
    {
        reader.Join(longestWait);
        lock (gate)
        {
            return text.ToString().Trim();
        }
    }

    private void ReadToEnd(StreamReader output)
    {
        using var pipe = output;
        var block = new char[1 << 14];
        for (var count = pipe.Read(block); count > 0; count = pipe.Read(block))
        {
            lock (gate)
            {
                text.Append(block, 0, count);
                if (text.Length > 2 * KeptCharacters)
                {
                    text.Remove(0, text.Length - KeptCharacters);
                }
            }
        }
    }
}
