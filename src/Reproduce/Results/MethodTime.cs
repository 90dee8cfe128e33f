using GraphDistances.Formats;
using GraphDistances.Formats.Text;
using MathNet.Numerics.Statistics;

namespace Reproduce.Results;

/// <summary>What a method took for one matrix: a row of <c>times.csv</c>.</summary>
internal sealed record MethodTime(string Dataset, string Method, ParameterValues? Parameter, double Seconds)
{
    private static readonly string[] Header = ["dataset", "method", "parameter", "seconds"];

    /// <summary>One for each dataset, method and value. Tuning, evaluation, repeats and draws may each have timed it.</summary>
    public static List<MethodTime> Medians(IEnumerable<MethodTime> times)
    {
        var alike = times.GroupBy(time => time with { Seconds = 0 }, time => time.Seconds);
        return [.. alike.Select(seconds => seconds.Key with { Seconds = seconds.Median() })];
    }

    public static string ToCsv(IEnumerable<MethodTime> times) =>
        Csv.Text(Header, times.Select(time => new[] { time.Dataset, time.Method, $"{time.Parameter}", $"{time.Seconds:G4}" }));

    public static List<MethodTime> FromCsv(SourceFile file)
    {
        var times = new List<MethodTime>();
        foreach (var (number, line) in file.Lines().Skip(1))
        {
            var fields = Csv.Fields(line);
            if (fields.Length != Header.Length || NumberReader.Parse(fields[3]) is not { } seconds)
            {
                throw file.Error(number, Trial.NotARowOf(Header));
            }

            times.Add(new MethodTime(fields[0], fields[1], ParameterValues.Parse(fields[2]), seconds));
        }

        return times;
    }
}
