using Serilog;
using Serilog.Core;
using Serilog.Events;
using Spectre.Console;

namespace Reproduce.Machine;

/// <summary>
/// Results go to standard output. Progress and logs go to standard error, and to <c>run.log</c> once there is a folder
/// for it.
/// </summary>
internal sealed class Terminal : ILogEventSink, IDisposable
{
    private const int PipeWidth = 10_000;
    private const int UsualWidth = 100;

    private readonly Lock gate = new();
    private readonly List<LogEvent> early = [];
    private Logger? file;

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

    public void AlsoLogTo(string path)
    {
        lock (gate)
        {
            file = new LoggerConfiguration()
                .MinimumLevel.Debug()
                .WriteTo.File(path, outputTemplate: "{Timestamp:yyyy-MM-dd HH:mm:ss.fff} {Level:u3} {Message:l}\n")
                .CreateLogger();
            early.ForEach(file.Write);
        }
    }

    public void Emit(LogEvent logEvent)
    {
        lock (gate)
        {
            if (file is null)
            {
                early.Add(logEvent);
            }
            else
            {
                file.Write(logEvent);
            }
        }

        if (logEvent.Level > LogEventLevel.Debug)
        {
            using var line = new StringWriter();
            new Serilog.Formatting.Display.MessageTemplateTextFormatter("{Message:l}").Format(logEvent, line);
            var prefix = logEvent.Level == LogEventLevel.Warning ? "Warning: " : "";
            var colour = logEvent.Level > LogEventLevel.Information ? Color.DarkOrange : Color.Grey;
            ErrorScreen.Write(new Text($"{prefix}{line}\n", new Style(colour)));
        }
    }

    /// <summary>Windows moves no file that is open.</summary>
    public void CloseLogFile()
    {
        lock (gate)
        {
            try
            {
                file?.Dispose();
            }
            catch (IOException)
            {
                // A full disk loses the log's last lines. Writing any result reports it.
            }

            file = null;
            early.Clear();
        }
    }

    public void Dispose() => CloseLogFile();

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
