using System.Runtime.InteropServices;
using System.Text;
using Reproduce.Commands;
using Reproduce.Machine;

// On Windows the code page belongs to the console, and outlasts this program.
var encodingBefore = Console.OutputEncoding;
AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.OutputEncoding = encodingBefore;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var terminal = new Terminal(Console.Out, Console.Error, !Console.IsOutputRedirected, !Console.IsErrorRedirected);
using var stop = new CancellationTokenSource();

// Only a run and an archive have something to tidy up, and a second signal ends even that at once.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = args is ["run" or "archive", ..] && !stop.IsCancellationRequested;
    stop.Cancel();
}

using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);
using var quit = PosixSignalRegistration.Create(PosixSignal.SIGQUIT, Stop);
return Cli.Run(args, terminal, stop.Token);
