using System.Text;
using Serilog;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting.Display;
using Spectre.Console;

namespace Reproduce.Machine;

/// <summary>
/// Results go to standard output. Progress and logs go to standard error, and to <c>run.log</c> once there is a folder
/// for it.
/// </summary>
internal sealed class Terminal : ILogEventSink
{
    private const int PipeWidth = 10_000;
    private const int UsualWidth = 100;

    private static readonly MessageTemplateTextFormatter OnScreen = new("{Message:l}\n");
    private static readonly MessageTemplateTextFormatter InFile =
        new("{Timestamp:yyyy-MM-dd HH:mm:ss.fff} {Level:u3} {Message:l}\n");

    private readonly StringBuilder notInFile = new();

    public Terminal(TextWriter output, TextWriter errors, bool outputIsScreen = false, bool errorsAreScreen = false)
    {
        Output = output;
        Errors = errors;
        Screen = Open(output, outputIsScreen);
        var hasColumns = int.TryParse(Installation.Variable("COLUMNS"), out var columns) && columns >= 20;
        Window = Open(output, outputIsScreen, hasColumns ? columns : UsualWidth);
        ErrorScreen = Open(errors, errorsAreScreen);
        Log = new LoggerConfiguration().MinimumLevel.Debug().WriteTo.Sink(this).CreateLogger();
    }

    public TextWriter Output { get; }

    public TextWriter Errors { get; }

    public IAnsiConsole Screen { get; }

    /// <summary>The same, but its lines wrap in a pipe too. It is for reports, which end up in logs and pagers.</summary>
    public IAnsiConsole Window { get; }

    public IAnsiConsole ErrorScreen { get; }

    public ILogger Log { get; }

    public bool ShowsBars => ErrorScreen.Profile.Capabilities is { Interactive: true, Ansi: true };

    /// <summary>It also gets what was logged before it was set.</summary>
    public string? LogFile { get; set; }

    /// <summary>Serilog's own sinks can neither write above a progress bar, nor wait for a file's name.</summary>
    public void Emit(LogEvent logEvent)
    {
        if (logEvent.Level > LogEventLevel.Debug)
        {
            var line = new StringBuilder(logEvent.Level == LogEventLevel.Warning ? "Warning: " : "");
            OnScreen.Format(logEvent, new StringWriter(line));
            var colour = logEvent.Level > LogEventLevel.Information ? Color.DarkOrange : Color.Grey;
            ErrorScreen.Write(new Text($"{line}", new Style(colour)));
        }

        lock (notInFile)
        {
            InFile.Format(logEvent, new StringWriter(notInFile));
            if (LogFile is not null)
            {
                File.AppendAllText(LogFile, $"{notInFile}");
                notInFile.Clear();
            }
        }
    }

    private static IAnsiConsole Open(TextWriter writer, bool isScreen, int widthOfPipe = PipeWidth)
    {
        var console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(writer),
                Ansi = isScreen ? AnsiSupport.Detect : AnsiSupport.No,
                Interactive = isScreen ? InteractionSupport.Yes : InteractionSupport.No,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );
        if (!isScreen)
        {
            console.Profile.Width = widthOfPipe;
        }

        return console;
    }
}
