using System.CommandLine;
using Reproduce.Machine;

namespace Reproduce.Commands;

internal sealed class TryBackendCommand : Command
{
    public TryBackendCommand()
        : base(BackendTrial.CommandName, "Call a native library, for a run that is about to load it.")
    {
        var library = new Argument<string>("library");
        Hidden = true;
        Add(library);
        SetAction(parsed => BackendTrial.RunHere(parsed.GetRequiredValue(library)));
    }
}
